// Runs each line of `test/fixtures/making/*/cases.jsonl` through the command. Its keys:
//   file, files  the input, or several in this order
//   args         more arguments for `ric convert`
//   font         run `ric font` with these arguments instead
//   text         the check is about this text as the font draws it, cut to its ink
//   picture      the result has exactly the ink of this PBM
//   ink          it has between half and 2.5 times as much
//   spans        its ink reaches over 80% of that one's width and height
//   frames       with `--frames`, each frame has exactly the ink of its PBM
//   glyphs       some code draws each of these PBMs
//   count        converting into a folder writes so many files
//   says         the messages hold these words
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawText, parseRic, renderPicture, type Bitmap } from 'ric-core';
import { expect, it } from 'vitest';
import { bytesOf, ROOT } from '../../support/fixtures';
import { art, pbmArt } from '../../support/pictures';
import { ricInProcess, scratch } from '../../support/system';

const MAKING = join(ROOT, 'test/fixtures/making');
const cases = readdirSync(MAKING, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .flatMap(({ name }) =>
    readFileSync(join(MAKING, name, 'cases.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => ({ ...JSON.parse(line), kind: name })),
  );

type Ink = number[][];

const inkOfArt = (rows: string[], left = 0, bottom = 0): Ink =>
  rows.flatMap((row, down) =>
    [...row].flatMap((pixel, x) => (pixel === '#' ? [[left + x, bottom + rows.length - 1 - down]] : [])),
  );
const inkOf = (bitmap: Bitmap) => inkOfArt(art(bitmap), bitmap.left, bitmap.bottom);
const least = (ink: Ink, axis: number) => Math.min(...ink.map((point) => point[axis]));
const reach = (ink: Ink, axis: number) => Math.max(...ink.map((point) => point[axis])) - least(ink, axis) + 1;

function cut(ink: Ink) {
  const [left, bottom] = [least(ink, 0), least(ink, 1)];
  return ink.map(([x, y]) => [x - left, y - bottom]);
}

it.each(cases)('makes $kind', async (given) => {
  const at = (name: string) => join(MAKING, given.kind, name);
  const wanted = (name: string) => inkOfArt(pbmArt(at(name)));
  const folder = scratch();
  const output = join(folder, 'out.ric');
  const { status, err } = await ricInProcess([
    given.font ? 'font' : 'convert',
    ...(given.files ?? [given.file]).map(at),
    ...(given.count ? ['-o', folder, '--to', 'ric'] : ['-o', output]),
    ...(given.frames ? ['--frames'] : []),
    ...(given.font ?? given.args ?? []),
  ]);
  if (given.says) return expect(err.replaceAll(MAKING, '')).toContain(given.says);
  expect(status, err).toBe(0);
  if (given.count) return expect(readdirSync(folder)).toHaveLength(given.count);

  const file = parseRic(bytesOf(output));
  const drawn = (text: string) => cut(inkOf(drawText(text, { font: file })));
  if (given.glyphs) {
    const all = Array.from({ length: 255 }, (_, index) => drawn(String.fromCharCode(index + 1)));
    for (const name of given.glyphs) expect(all).toContainEqual(wanted(name));
    return;
  }
  if (given.frames) {
    for (const [frame, name] of given.frames.entries())
      expect(inkOf(renderPicture(file, { args: [frame] })), name).toEqual(wanted(name));
    return;
  }
  const got = given.text ? drawn(given.text) : inkOf(renderPicture(file));
  const want = wanted(given.picture ?? given.ink ?? given.spans);
  if (given.picture) return expect(got).toEqual(want);
  if (given.ink) {
    expect(got.length).toBeGreaterThanOrEqual(want.length / 2);
    return expect(got.length).toBeLessThanOrEqual(want.length * 2.5);
  }
  for (const axis of [0, 1]) expect(reach(got, axis)).toBeGreaterThanOrEqual(0.8 * reach(want, axis));
});
