import { importImages } from '../convert/import-image.js';
import { countInk, hasInk, inkBounds, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { isEmptyRect } from '../draw/rect.js';
import { RicError } from '../errors.js';
import type { DecodedImage, ImageEngine } from '../image/engine.js';
import type { DrawnGlyph } from '../image/glyph.js';
import type { Typeface } from './typeface.js';

export interface Cell {
  readonly width: number;
  readonly height: number;
}

export function isOutlineFont(bytes: Uint8Array): boolean {
  return ['\0\x01\0\0', 'OTTO', 'true', 'ttcf'].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}

/** No font has a glyph for this, so it shows what the font draws for one that it lacks. */
const NO_CHARACTER = '\uFDD0';

export function readOutlines(
  engine: ImageEngine,
  font: Uint8Array,
  size: number,
  codes: readonly number[],
): Typeface {
  const describe = ({ ink, advance }: DrawnGlyph): string =>
    [advance, ink.left, ink.bottom, ink.width, ink.bits].join();
  const missing = engine.drawCharacter(font, size, NO_CHARACTER);
  const glyphs = new Map<number, DrawnGlyph>();
  for (const code of codes.filter((each) => !/\p{Cc}/u.test(String.fromCharCode(each)))) {
    const glyph = engine.drawCharacter(font, size, String.fromCharCode(code));
    if (describe(glyph) !== describe(missing) || (code === 32 && !hasInk(glyph.ink))) glyphs.set(code, glyph);
  }
  return { glyphs, ascent: 0, descent: 0 };
}

/** The cells stand for `codes` in order, row by row. Whichever of dark and light there is less of is the ink. */
export function readSheet(image: DecodedImage, { width, height }: Cell, codes: readonly number[]): Typeface {
  const inBlack = (invert: boolean): Bitmap =>
    importImages([image], { size: 'keep', threshold: 'auto', invert }).bitmaps[0]!;
  const dark = inBlack(false);
  const sheet = countInk(dark) * 2 > dark.width * dark.height ? inBlack(true) : dark;
  const [columns, rows] = [Math.floor(sheet.width / width), Math.floor(sheet.height / height)];
  if (columns * rows === 0)
    throw new RicError(
      'invalid-argument',
      `A cell of ${width}×${height} is larger than the sheet of ${sheet.width}×${sheet.height}.`,
    );

  const glyphs = codes.slice(0, columns * rows).map((code, index): [number, DrawnGlyph] => {
    const cell = {
      left: (index % columns) * width,
      bottom: sheet.height - (Math.floor(index / columns) + 1) * height,
      width,
      height,
    };
    return [
      code,
      { ink: new Bitmap({ ...cell, left: 0, bottom: 0 }, reframe(sheet, cell).bits), advance: width },
    ];
  });
  return { glyphs: new Map(glyphs), ascent: height, descent: 0 };
}

/** Each glyph as wide as its ink and one column more, or with `fixed`, all as wide as the widest. */
export function respaced(typeface: Typeface, spacing: 'fixed' | 'proportional'): Typeface {
  const all = [...typeface.glyphs.values()];
  const isFixed = all.every(({ advance }) => advance === all[0]!.advance);
  if (isFixed === (spacing === 'fixed')) return typeface;
  const widest = Math.max(...all.map(({ ink, advance }) => Math.max(advance, inkBounds(ink).width)));
  const respace = ({ ink, advance }: DrawnGlyph): DrawnGlyph => {
    const bounds = inkBounds(ink);
    const left = isFixed ? 0 : (widest - bounds.width) >> 1;
    const narrow = isEmptyRect(bounds) ? Math.ceil(advance / 2) : bounds.width + 1;
    return {
      ink: new Bitmap({ ...bounds, left }, reframe(ink, bounds).bits),
      advance: isFixed ? narrow : widest,
    };
  };
  return {
    ...typeface,
    glyphs: new Map([...typeface.glyphs].map(([code, glyph]) => [code, respace(glyph)])),
  };
}
