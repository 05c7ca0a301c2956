import { join } from 'node:path';
import {
  Bitmap,
  parseRic,
  readDocument,
  renderScreen,
  SCREEN,
  writeDocument,
  type Animation,
  type Call,
  type FontDocument,
  type RicDocument,
  type RicFile,
} from 'ric-core';
import { Budget } from '../../core/src/limits';
import { checkCall } from '../../core/src/draw/call';
import { paint } from '../../core/src/draw/render';
import { bytesOf, ROOT, toBase64 } from './fixtures';

/** What `ric` 0.2.0 wrote for frames made by `numbered`, and for a small BDF font. These files are never edited. */
export const oldFile = (name: string) =>
  parseRic(bytesOf(join(ROOT, 'test/fixtures/made-by-0.2.0', `${name}.ric`)));

/** A frame with a number's bits along its bottom row, and a dot in its top right corner. */
export function numbered(number: number, width = 12, height = 4) {
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let x = 0; x < 12; x++) bitmap.set(x, 0, ((number >> x) & 1) === 1);
  bitmap.set(width - 1, height - 1, true);
  return bitmap;
}

/** Rows of `#` and `.`, top first. */
export function drawn(rows: string[], left = 0, bottom = 0) {
  const bitmap = new Bitmap({ left, bottom, width: rows[0].length, height: rows.length });
  for (const [row, text] of rows.entries())
    for (const { index } of text.matchAll(/#/g))
      bitmap.set(left + index, bottom + rows.length - 1 - row, true);
  return bitmap;
}

export const written = (document: RicDocument) => parseRic(writeDocument(document));
export const reopened = <Kind extends RicDocument>(document: Kind) => readDocument(written(document)) as Kind;
export const animationIn = (file: RicFile) => readDocument(file) as Animation;
export const fontIn = (file: RicFile) => readDocument(file) as FontDocument;

/** What a call shows on both firmwares, over white and over black, so that opaque white counts too. */
export function screensOf(file: RicFile, call: Call) {
  return (['enhanced', 'lego'] as const)
    .flatMap((firmware) => {
      const black = new Bitmap(SCREEN);
      black.bits.fill(0xff);
      const overBlack = paint(file, checkCall({ ...call, firmware }), 'screen', black, new Budget());
      return [renderScreen(file, { ...call, firmware }), overBlack].map(({ bits }) => toBase64(bits));
    })
    .join();
}

/** A code twice, across and upward, so that its advance shows too. */
export const screensOfCode = (file: RicFile, code: number) =>
  [0, 4 << 6].map((options) => screensOf(file, { args: [code, code, 0], options, x: 3, y: 2 })).join();
