import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parseRic } from 'ric-core';
import { isPlayer, playListOf, writePlayer, type PlayEntry } from 'ric-core/brick';
import { expect, it } from 'vitest';
import { MOST_PLAY_ENTRIES } from '../../../core/src/brick/player';
import { lettered } from '../../support/animations';
import { SEEDED } from '../../support/arbitraries';
import { bytesOf, report, ROOT } from '../../support/fixtures';
import { layoutFor } from '../../support/simulated-flash';
import { scratch, tool } from '../../support/system';

const SOURCE = readFileSync(join(ROOT, 'test/fixtures/brick/player.nbc'), 'utf8');
const STILL = { name: 'a.ric', first: 0, count: 1, ms: 100 };
const listOf = (length: number) => Array.from({ length }, (_, ms) => ({ ...STILL, ms }));

function compiledByNbc(entries: PlayEntry[]) {
  const defaults = {
    pictures: [entries.length],
    names: entries.flatMap(({ name }) => [...Buffer.from(name.padEnd(20, '\0'), 'latin1')]),
    firsts: entries.map(({ first }) => first),
    counts: entries.map(({ count }) => count),
    times: entries.map(({ ms }) => ms),
  };
  const source = Object.entries(defaults).reduce(
    (text, [name, values]) =>
      text.replace(new RegExp(`^(  ${name} \\S+) .*`, 'm'), `$1 ${values.join(', ')}`),
    SOURCE,
  );
  const folder = scratch({ 'player.nbc': source });
  tool('nbc', ['-v=105', '-n', 'player.nbc', '-O=player.rxe'], folder);
  return bytesOf(join(folder, 'player.rxe'));
}

it('writes the bytes that nbc makes of the same list', { tags: ['nbc'] }, () => {
  const entry = fc.record({
    name: fc.stringMatching(/^[ -~]{1,15}\.ric$/),
    first: fc.integer(),
    count: fc.integer({ min: 1 }),
    ms: fc.nat(),
  });
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 40, size: 'max' }), (entries) => {
      expect(writePlayer(entries)).toEqual(compiledByNbc(entries));
    }),
    { ...SEEDED, numRuns: 15, examples: [[[STILL]], [listOf(MOST_PLAY_ENTRIES)]] },
  );
});

it('never has a size that the firmware stores wrongly', () => {
  const [one, two] = [1, 2].map((length) => writePlayer(listOf(length)).length);
  for (let length = 1; length <= MOST_PLAY_ENTRIES; length++) {
    const { wanted, taken, isDamaged } = layoutFor(one + (two - one) * (length - 1));
    expect([taken, isDamaged]).toEqual([wanted, false]);
  }
});

it.each([
  [[], 'at least one picture'],
  [listOf(901), '901 steps, and a player holds 900'],
  [listOf(3000), '3,000 steps'],
  [[{ ...STILL, name: 'sixteen letters!.ric' }], 'No file on a brick can be named'],
  [[{ ...STILL, name: 'кот.ric' }], 'No file on a brick can be named'],
  [[{ ...STILL, count: 0 }], 'The count of frames'],
  [[{ ...STILL, ms: 0.5 }], 'The time of a frame'],
])('refuses a list that it cannot hold (%#)', (entries, message) => {
  expect(() => writePlayer(entries)).toThrow(message);
});

it('knows a player by every byte but those of its list', () => {
  const bytes = writePlayer(listOf(2));
  const free = [...bytes.keys()].filter((at) => isPlayer(bytes.with(at, bytes[at] ^ 1)));
  expect(free).toEqual(Array.from({ length: 64 }, (_, at) => Buffer.from(bytes).indexOf('a.ric') - 16 + at));
  expect([bytes, bytes.subarray(32), new Uint8Array(0)].map(isPlayer)).toEqual([true, false, false]);
});

it('lists each run of equal times, and gives `ms` only to what has no time', () => {
  const pictures = [
    { name: 'timed.ric', file: parseRic(lettered('ABCD', [80, 80, 500, 80]).bytes) },
    { name: 'untimed.ric', file: parseRic(lettered('ABC', [150, 150, 150]).bytes) },
    { name: 'still.ric', file: report('offscreen') },
  ];
  const rows = (ms?: number) => playListOf(pictures, ms).map((entry) => Object.values(entry).join(' '));
  const timed = ['timed.ric 0 2 80', 'timed.ric 2 1 500', 'timed.ric 3 1 80'];
  expect(rows()).toEqual([...timed, 'untimed.ric 0 3 150', 'still.ric 0 1 2000']);
  expect(rows(40)).toEqual([...timed, 'untimed.ric 0 3 40', 'still.ric 0 1 40']);
});
