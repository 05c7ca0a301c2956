import fc from 'fast-check';
import {
  arg,
  Bitmap,
  builtInFont,
  createRic,
  op,
  parseRic,
  readDocument,
  SCREEN,
  type Op,
  type RicFile,
} from 'ric-core';
import * as edit from 'ric-core/edit/internal';
import { describe, expect, it } from 'vitest';
import { anyBytes, SEEDED } from '../../support/arbitraries';
import { oldFile, reopened, screensOf, screensOfCode, written } from '../../support/documents';
import { bytesOf, corpusFiles, fromBase64, hasCorpus, recordedScreens } from '../../support/fixtures';

const FAR = [-(2 ** 31), -1, 255, 256, 257, 300, 1000, 65_536, 2 ** 31 - 1];
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);
const between = (min: number, max: number) => fc.integer({ min, max });

/** Four cells of 8×2, side by side or one above the other. Blank ones may go unused without hiding ink. */
const cells = fc.array(
  fc.oneof(fc.constant([0, 0]), fc.array(between(0, 255), { minLength: 2, maxLength: 2 })),
  { minLength: 4, maxLength: 4 },
);
const spriteOf = (bytes: number[], height: number) =>
  op.sprite(1, { height, stride: bytes.length / height, bits: Uint8Array.from(bytes) });
const tableOf = (id: number, first: number, ranges: number[]) =>
  op.varmap(
    id,
    ranges.map((range, at) => [first + at, range]),
  );
const sometimes = <T>(usual: T, odd: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, odd);
const picks = fc.array(between(0, 3), { minLength: 2, maxLength: 12 });
const wildTable = (id: number) =>
  fc
    .array(fc.tuple(fc.oneof(between(0, 12), between(250, 300)), between(0, 8)), {
      minLength: 2,
      maxLength: 4,
    })
    .map((points): Op[] => [op.varmap(id, points)]);

// Files as other tools might write them, and near misses.
const animations = fc
  .tuple(
    cells,
    picks,
    sometimes([], wildTable(2)),
    between(1, 8),
    between(0, 95),
    sometimes(0, between(0, 63)),
    sometimes(0, between(0, 17)),
  )
  .map(([rows, order, wild, width, x, options, index]) =>
    createRic([
      spriteOf(rows.flat(), 8),
      ...(wild.length > 0
        ? wild
        : [
            tableOf(
              2,
              0,
              order.map((cell) => cell * 2),
            ),
          ]),
      op.copybits({ options, spriteId: 1, srcY: arg(index, 2), width, height: 2, x, y: x % 7 }),
    ]),
  );
const fonts = fc
  .tuple(
    cells,
    picks,
    fc.constantFrom(0, 1, 65, 250),
    fc.array(sometimes(8, between(0, 8)), { minLength: 2, maxLength: 12 }),
    sometimes([], wildTable(5)),
    between(0, 3),
  )
  .map(([rows, order, first, widths, wild, lineHeight]) =>
    createRic([
      spriteOf(
        [0, 1].flatMap((y) => rows.map((cell) => cell[y])),
        2,
      ),
      tableOf(
        2,
        first,
        order.map((cell) => cell * 8),
      ),
      tableOf(3, 0, [0, 0]),
      tableOf(4, first, widths),
      ...(wild.length > 0 ? wild : [tableOf(5, 0, [2, 2])]),
      op.font(8, lineHeight),
    ]),
  );

/** Checks both properties, and returns what the file opened as. */
function check(file: RicFile, pick: number) {
  const document = readDocument(file);
  if (document.kind === 'records') return 'records';
  const again = written(document);
  expect(JSON.stringify(readDocument(again))).toBe(JSON.stringify(document));
  expect(screensOf(again, { args: [] })).toBe(screensOf(file, { args: [] }));

  if (document.kind === 'animation') {
    const { frames } = document;
    const index = pick % frames.length;
    const flipped = new Bitmap(frames[index].bitmap, frames[index].bitmap.bits.slice());
    flipped.set(flipped.left, flipped.bottom, !flipped.get(flipped.left, flipped.bottom));
    const edited = reopened(edit.paintFrame(document, index, flipped));
    expect(JSON.stringify(edited.frames)).toBe(
      JSON.stringify(frames.with(index, { ...frames[index], bitmap: flipped })),
    );

    const shown = (each: RicFile) =>
      [...upTo(frames.length + 1), ...FAR].map((frame) =>
        screensOf(each, { args: [frame, ...upTo(20)], x: -(frame & 3), y: frame & 1 }),
      );
    expect(shown(again)).toEqual(shown(file));
    return frames.length > 1 ? 'animation' : 'picture';
  }

  const { letters } = document;
  const codes = [...new Set([0, 1, ...letters.flatMap(({ code }) => [code - 1, code, code + 1]), ...FAR])];
  const before = codes.map((code) => screensOfCode(file, code));
  const changedIn = (other: RicFile) => codes.filter((code, at) => screensOfCode(other, code) !== before[at]);
  expect(changedIn(again)).toEqual([]);
  const wrapped = { args: upTo(200).map((at) => letters[at % letters.length].code), options: 0x200, y: 40 };
  expect(screensOf(again, wrapped)).toBe(screensOf(file, wrapped));

  const black = new Bitmap({ ...SCREEN, width: 30 });
  for (const x of upTo(30)) black.set(x, 0, true);
  for (const { code } of [letters[0], letters[pick % letters.length], letters.at(-1)!]) {
    const edited = edit.paintLetter(document, code, black);
    expect(changedIn(written(edited))).toEqual([code]);
    expect(reopened(edited).letters.map((letter) => letter.code)).toEqual(
      letters.map((letter) => letter.code),
    );
  }
  if (letters.length > 1)
    expect(changedIn(written(edit.removeLetter(document, letters[0].code)))).toEqual([letters[0].code]);
  return 'font';
}

function tally(files: RicFile[]) {
  const counts = { picture: 0, animation: 0, font: 0, records: 0 };
  for (const [at, file] of files.entries()) counts[check(file, at)]++;
  return counts;
}

describe('writing a document draws the same, and an edit of one frame or letter changes no other', () => {
  it('in generated animations', () => {
    const { animation, records } = tally(fc.sample(animations, { ...SEEDED, numRuns: 200 }));
    expect(Math.min(animation, records)).toBeGreaterThan(40);
  });

  it('in generated fonts', () => {
    const { font, records } = tally(fc.sample(fonts, { ...SEEDED, numRuns: 100 }));
    expect(Math.min(font, records)).toBeGreaterThan(20);
  });

  it('in our own fonts', () => {
    expect(tally([builtInFont, oldFile('a-c-x-z')]).font).toBe(2);
  });

  it('in any bytes, and the conformance files', () => {
    const bytes = [
      ...fc.sample(anyBytes, SEEDED),
      ...recordedScreens('conformance').map(({ ric }) => fromBase64(ric)),
    ];
    expect(tally(bytes.map((each) => parseRic(each))).records).toBeGreaterThan(0);
  });

  it.skipIf(!hasCorpus)('in the corpus', () => {
    const counts = tally(corpusFiles().map((path) => parseRic(bytesOf(path))));
    expect(counts).toMatchObject({ picture: 62, font: 3 });
  });
});
