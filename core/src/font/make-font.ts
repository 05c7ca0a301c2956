import { writeForBrick } from '../analyse/brick-fit.js';
import { guessFormat, isPictureGuess } from '../analyse/identify.js';
import { hasInk, inkBounds, paste, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, union, type Rect } from '../draw/rect.js';
import { requireInteger, RicError } from '../errors.js';
import { op } from '../format/build.js';
import { lookUpTable } from '../format/look-up-table.js';
import { FONT_SLOTS } from '../format/words.js';
import { LARGEST_SPRITE_BYTES } from '../format/write.js';
import type { ImageEngine } from '../image/engine.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { plural } from '../wording.js';
import { isBdf, readBdf } from './bdf.js';
import { PRINTABLE_ASCII } from './characters.js';
import { isOutlineFont, readOutlines, readSheet, respaced, type Cell } from './sources.js';
import { LARGEST_GLYPH, type Typeface } from './typeface.js';

export interface FontOptions {
  /** Called for outlines and for a sheet. */
  readonly engine: () => Promise<ImageEngine>;
  /** For a TTF or OTF: the em, in pixels, from 4 to 96. Defaults to 12. */
  readonly size?: number;
  /** Defaults to printable ASCII. */
  readonly codes?: readonly number[];
  /** For a sheet of glyphs, which needs it. */
  readonly cell?: Cell;
  /** Defaults to the font's own. */
  readonly spacing?: 'fixed' | 'proportional';
}

export interface MadeFont {
  readonly bytes: Uint8Array;
  readonly source: 'outlines' | 'bdf' | 'sheet';
  readonly warnings: readonly string[];
}

export const FONT_SIZES = { least: 4, usual: 12, most: 96 } as const;

/** A RIC font of a TTF, OTF or BDF file, or of an image with a glyph in each cell. */
export async function makeFont(file: Uint8Array, options: FontOptions): Promise<MadeFont> {
  const { codes = PRINTABLE_ASCII, spacing } = options;
  for (const code of codes) requireInteger('A character code', code, 1, 255);
  const [source, typeface] = await readTypeface(file, codes, options);
  if (![...typeface.glyphs.values()].some(({ ink }) => hasInk(ink)))
    throw new RicError('bad-source', 'This font draws none of the chosen characters.');
  const missing = codes.filter((code) => !typeface.glyphs.has(code)).length;
  const warnings =
    missing > 0 ? [`It lacks ${missing} of the ${plural(codes.length, 'character')}, which draw blank.`] : [];
  return { bytes: toRic(spacing ? respaced(typeface, spacing) : typeface, codes), source, warnings };
}

async function readTypeface(
  file: Uint8Array,
  codes: readonly number[],
  options: FontOptions,
): Promise<[MadeFont['source'], Typeface]> {
  const { engine, cell, size = FONT_SIZES.usual } = options;
  checkFileSize(file.length, LIMITS.sourceBytes);
  if (isOutlineFont(file))
    return [
      'outlines',
      readOutlines(
        await engine(),
        file,
        requireInteger('size', size, FONT_SIZES.least, FONT_SIZES.most),
        codes,
      ),
    ];
  if (isPictureGuess(guessFormat(file))) {
    if (!cell)
      throw new RicError('invalid-argument', 'A sheet of glyphs needs the size of its cells, such as 6x8.');
    for (const side of [cell.width, cell.height]) requireInteger("A cell's side", side, 1, LARGEST_GLYPH);
    return ['sheet', readSheet((await engine()).decode(file), cell, codes)];
  }
  if (isBdf(decodeText(file.subarray(0, 512)))) return ['bdf', readBdf(decodeText(file), codes)];
  throw new RicError('bad-source', 'This is not a TTF, OTF or BDF font, nor an image of glyphs.');
}

/** The glyphs stand side by side in one sprite, each as high as the line, so they share a baseline. */
function toRic({ glyphs, ascent, descent }: Typeface, codes: readonly number[]): Uint8Array {
  const line: Rect = { left: 0, bottom: -descent, width: 1, height: ascent + descent };
  const { bottom, height } = [...glyphs.values()].map(({ ink }) => inkBounds(ink)).reduce(union, line);
  // A brick cannot overlap glyphs, so one that leans out of its cell gets a wider cell.
  const cellOf = (code: number): Bitmap | undefined => {
    const glyph = glyphs.get(code);
    const cell = glyph && union({ left: 0, bottom, width: glyph.advance, height }, inkBounds(glyph.ink));
    return cell && reframe(glyph.ink, { ...cell, bottom, height });
  };
  const [first, last] = [Math.min(...codes), Math.max(...codes)];
  const cells = Array.from({ length: last - first + 1 }, (_, index) => cellOf(first + index));
  const widths = cells.flatMap((cell) => cell?.width ?? []);
  const widest = Math.max(...widths);
  const blankWidth =
    cellOf(32)?.width ?? (widths.every((width) => width === widest) ? widest : Math.ceil(widest / 3));

  const width = widths.reduce((sum, each) => sum + each, cells.includes(undefined) ? blankWidth : 0);
  if (Math.ceil(width / 8) * height > LARGEST_SPRITE_BYTES || width > LIMITS.pictureSide)
    throw new RicError(
      'picture-size-limit',
      'These glyphs are too much for one font. Choose a smaller size, or fewer characters.',
    );
  const sheet = new Bitmap({ ...EMPTY_RECT, width, height });
  let x = 0;
  const lefts = cells.map((cell) => {
    if (!cell) return width - blankWidth;
    paste(sheet, cell, x, 0);
    return (x += cell.width) - cell.width;
  });

  // A code outside a varmap would repeat its first or last glyph, so those are given no width.
  return writeForBrick([
    op.sprite(FONT_SLOTS.sprite, sheet),
    lookUpTable(FONT_SLOTS.x, first, lefts),
    lookUpTable(FONT_SLOTS.y, first, [0]),
    lookUpTable(FONT_SLOTS.width, first - 1, [0, ...cells.map((cell) => cell?.width ?? blankWidth), 0]),
    lookUpTable(FONT_SLOTS.height, first, [height]),
    op.font(widest, height),
  ]);
}
