import { LARGEST_GLYPH } from '../analyse/font.js';
import { guessFormat, isPictureGuess } from '../analyse/identify.js';
import type { Cell } from '../convert/sheet-cells.js';
import type { FontDocument } from '../document/document.js';
import { writeFont } from '../document/write-font.js';
import { hasInk, inkBounds, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, union, type Rect } from '../draw/rect.js';
import { requireInteger, RicError } from '../errors.js';
import { LAST_CODE } from '../format/metadata-varmaps.js';
import type { ImageEngine } from '../image/engine.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { plural } from '../wording.js';
import { isBdf, readBdf } from './bdf.js';
import { LAST_CODE_POINT, PRINTABLE_ASCII } from './characters.js';
import { assignCodes, checkAskedFor } from './codes.js';
import { FONT_WEIGHTS, type FontWeight } from './font-weight.js';
import { readOpenType } from './open-type.js';
import { isSfnt } from './sfnt.js';
import { decodeSheet, readSheet } from './sheet.js';
import { respaced } from './spacing.js';
import { FONT_SIZES, type Typeface } from './typeface.js';
import { whyNoFont } from './unsupported-formats.js';
import { isWoff2 } from './woff2.js';

export interface FontOptions {
  /** Called for outlines and for a sheet. */
  readonly engine: () => Promise<ImageEngine>;
  /** For a TTF or OTF: the em, in pixels, from 4 to 96. Defaults to a pixel font's own size, or else 12. */
  readonly size?: number;
  /** For a variable font: from 1 to 1000, where 700 is Bold. Defaults to Regular, 400. The nearest that it has is used. */
  readonly weight?: number;
  /** Unicode code points. Those beyond 255 get free codes, which the file remembers. Defaults to printable ASCII. */
  readonly codes?: readonly number[];
  /** For a sheet of glyphs, which needs it. */
  readonly cell?: Cell;
  /** Defaults to the font's own. */
  readonly spacing?: 'fixed' | 'proportional';
}

export interface MadeFont {
  readonly bytes: Uint8Array;
  readonly source: 'outlines' | 'bdf' | 'sheet';
  /** The em that was used, in pixels. A BDF and a sheet have none. */
  readonly size?: number;
  /** Set for a variable font whose weight can be chosen. */
  readonly weight?: FontWeight;
  readonly warnings: readonly string[];
}

const SPACE = 32;
/** The numbers that Unicode leaves free, as far as icon fonts use them. */
const ICON_AREAS = [
  { first: 0xe000, length: 0x1900 },
  { first: 0xf0000, length: 0x4000 },
];

/** A RIC font of a TTF, OTF, TTC, WOFF, WOFF2, OTB or BDF file, or of an image with a glyph in each cell. */
export async function makeFont(file: Uint8Array, options: FontOptions): Promise<MadeFont> {
  const { codes = PRINTABLE_ASCII, spacing } = options;
  for (const code of codes) requireInteger('A character code', code, 0, LAST_CODE_POINT);
  checkAskedFor(codes);
  const [source, typeface] = await readTypeface(file, codes, options);
  if (![...typeface.glyphs.values()].some(({ ink }) => hasInk(ink)))
    throw new RicError(
      'bad-source',
      `This font draws none of the chosen characters.${whereIconsAre(typeface)}`,
    );
  const missing = codes.filter((code) => !typeface.glyphs.has(code)).length;
  const warnings =
    missing > 0 ? [`It lacks ${missing} of the ${plural(codes.length, 'character')}, which draw blank.`] : [];
  const font = fontOf(spacing ? respaced(typeface, spacing) : typeface, codes);
  return {
    bytes: writeFont(font),
    source,
    size: typeface.size,
    ...(typeface.weight && { weight: typeface.weight }),
    warnings: [...(typeface.warnings ?? []), ...weightWarnings(typeface, options.weight), ...warnings],
  };
}

export async function readTypeface(
  file: Uint8Array,
  codes: readonly number[],
  options: FontOptions,
): Promise<[MadeFont['source'], Typeface]> {
  const { engine, cell, size, weight } = options;
  checkFileSize(file.length, LIMITS.sourceBytes);
  if (isSfnt(file) || isWoff2(file)) {
    if (size !== undefined) requireInteger('size', size, FONT_SIZES.least, FONT_SIZES.most);
    if (weight !== undefined) requireInteger('weight', weight, FONT_WEIGHTS.least, FONT_WEIGHTS.most);
    return ['outlines', await readOpenType(file, codes, options)];
  }
  if (isPictureGuess(guessFormat(file))) {
    if (!cell)
      throw new RicError('invalid-argument', 'A sheet of glyphs needs the size of its cells, such as 6x8.');
    for (const side of [cell.width, cell.height]) requireInteger("A cell's side", side, 1, LARGEST_GLYPH);
    return ['sheet', readSheet(decodeSheet(await engine(), file), cell, codes)];
  }
  if (isBdf(decodeText(file.subarray(0, 512)))) return ['bdf', readBdf(decodeText(file), codes)];
  throw new RicError('bad-source', whyNoFont(file));
}

function weightWarnings({ weight }: Typeface, wanted?: number): string[] {
  if (!weight || wanted === undefined || wanted === weight.value) return [];
  return [`Its weights are from ${weight.least} to ${weight.most}, so ${weight.value} was used.`];
}

/** Names the numbers that an icon font uses, since the user cannot guess them. */
function whereIconsAre({ has = () => false }: Typeface): string {
  const icons = ICON_AREAS.flatMap(({ first, length }) =>
    Array.from({ length }, (_, index) => first + index),
  ).filter(has);
  if (icons.length === 0) return '';
  const [first, last, some] = [
    icons[0]!,
    icons.at(-1)!,
    icons.findLast((point) => point < icons[0]! + 64)!,
  ].map((point) => `0x${point.toString(16).toUpperCase()}`);
  return ` Its icons have numbers from ${first} to ${last}. Try the characters ${first}-${some}.`;
}

/** Each letter is as high as the line, so they share a baseline. Codes between the chosen ones are blank. */
function fontOf({ glyphs, ascent, descent }: Typeface, codes: readonly number[]): FontDocument {
  const line: Rect = { left: 0, bottom: -descent, width: 1, height: ascent + descent };
  const { bottom, height } = [...glyphs.values()].map(({ ink }) => inkBounds(ink)).reduce(union, line);
  // A brick cannot overlap glyphs, so one that leans out of its cell gets a wider cell.
  const cellOf = (code: number): Bitmap | undefined => {
    const glyph = glyphs.get(code);
    const cell = glyph && union({ left: 0, bottom, width: glyph.advance, height }, inkBounds(glyph.ink));
    return cell && reframe(glyph.ink, { ...cell, bottom, height });
  };
  // Code 0 ends a brick's text, so it can hold no letter.
  const cells = new Map(
    codes.flatMap((point) => {
      const cell = point > 0 && cellOf(point);
      return cell ? [[point, new Bitmap({ ...EMPTY_RECT, width: cell.width, height }, cell.bits)]] : [];
    }),
  );
  const widths = [...cells.values()].map(({ width }) => width);
  const widest = Math.max(...widths);
  const blankWidth =
    cells.get(SPACE)?.width ?? (widths.every((width) => width === widest) ? widest : Math.ceil(widest / 3));
  const blank = new Bitmap({ ...EMPTY_RECT, width: blankWidth, height });
  if (codes.includes(SPACE) && !cells.has(SPACE)) cells.set(SPACE, blank);

  const pointAt = assignCodes([...cells].flatMap(([point, { width }]) => (width > 0 ? point : [])));
  const letters = Array.from(pointAt, ([code, point]) => ({
    code,
    character: String.fromCodePoint(point),
    bitmap: cells.get(point)!,
  }));
  const gaps = codesAcross(codes).filter((code) => !pointAt.has(code) && !cells.has(code));
  const standIns = new Map(blankWidth > 0 ? gaps.map((code) => [code, blank]) : []);
  return { kind: 'font', letters, standIns, lineHeight: height, columnWidth: widest };
}

/** Every code from the lowest to the highest of the chosen characters that have a code of their own. */
function codesAcross(points: readonly number[]): number[] {
  const own = points.filter((point) => point > 0 && point <= LAST_CODE);
  const [first, last] = [Math.min(...own), Math.max(...own)];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
