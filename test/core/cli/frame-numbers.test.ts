import { join } from 'node:path';
import { arg, createRic, frameTimesOf, op, parseRic, renderPicture, writeRic } from 'ric-core';
import { writePlayer } from 'ric-core/brick';
import { expect, it } from 'vitest';
import { bytesOf } from '../../support/fixtures';
import { art } from '../../support/pictures';
import { ricInProcess, scratch } from '../../support/system';

const rowsOf = (count: number) =>
  Array.from({ length: count }, (_, at) => '#'.repeat(at + 1).padEnd(16, '.'));

/** What both commands make of a file in which parameter 0, from `first` on, picks one of `count` rows. */
async function convertedAndPlayed(first: number, count: number) {
  const file = createRic([
    op.sprite(1, rowsOf(count).toReversed()),
    op.varmap(2, [
      [first, 0],
      [first + count - 1, count - 1],
    ]),
    op.copybits({ spriteId: 1, srcY: arg(0, 2), width: 16, height: 1 }),
  ]);
  const folder = scratch({ 'a.ric': writeRic(file) });
  const [input, joined, player] = ['a.ric', 'b.ric', 'a.rxe'].map((name) => join(folder, name));
  await ricInProcess(['convert', input, '--frames', '-o', joined]);
  const { err } = await ricInProcess(['player', input, '-o', player]);
  const result = parseRic(bytesOf(joined));
  const frames = (frameTimesOf(result) ?? [0]).flatMap((_, at) => art(renderPicture(result, { args: [at] })));
  return { file, frames, player: [...bytesOf(player)], err };
}

it.each([0, 1, 2000])('converts and plays three frames that are numbered from %i', async (first) => {
  const { file, frames, player, err } = await convertedAndPlayed(first, 3);
  expect(frames).toEqual(rowsOf(3));
  expect(player).toEqual([...writePlayer([{ name: 'a.ric', first, count: 3, ms: 150 }])]);
  expect(err).not.toContain('still');
  // Its callers pass a time's index as parameter 0.
  expect(frameTimesOf(file)).toEqual(first === 0 ? [150, 150, 150] : undefined);
});

it('takes the ten digits of a font without a marker for a still in both', async () => {
  const { frames, player } = await convertedAndPlayed(48, 10);
  expect(frames).toEqual(rowsOf(1));
  expect(player).toEqual([...writePlayer([{ name: 'a.ric', first: 0, count: 1, ms: 2000 }])]);
});
