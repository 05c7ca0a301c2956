import { writeForBrick } from '../analyse/brick-fit.js';
import { charactersOf } from '../analyse/font.js';
import { paste } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, isEmptyRect } from '../draw/rect.js';
import { requireInteger, RicError } from '../errors.js';
import { op } from '../format/build.js';
import { lookUpTable } from '../format/look-up-table.js';
import { charactersNote, LAST_CODE } from '../format/metadata-varmaps.js';
import type { VarmapOp } from '../format/ops.js';
import { FONT_SLOTS } from '../format/words.js';
import { LARGEST_SPRITE_BYTES } from '../format/write.js';
import { LIMITS } from '../limits.js';
import { distinctBitmaps } from './bitmaps.js';
import type { FontDocument, Letter } from './document.js';

/** The codes of letters, and one more at each end for all the numbers beyond. */
export const ALL_CODES: readonly number[] = Array.from({ length: LAST_CODE + 2 }, (_, code) => code);

interface Layout {
  /** What each of `ALL_CODES` draws, and where that starts in the sprite. */
  readonly glyphs: readonly Bitmap[];
  readonly lefts: readonly number[];
  readonly width: number;
  readonly height: number;
}

/** The glyphs stand side by side in one sprite, equal ones once. Throws if the font cannot be written. */
export function layOutFont({ letters, standIns, lineHeight }: FontDocument): Layout {
  checkLetters(letters);
  // A code without a letter has no width. It still has a height, by which it advances vertical text.
  const nothing = new Bitmap({ ...EMPTY_RECT, height: lineHeight });
  const glyphs = ALL_CODES.map((code) => standIns?.get(code) ?? nothing);
  for (const { code, bitmap } of letters) glyphs[code] = bitmap;

  const { stored, places } = distinctBitmaps(glyphs);
  let [width, height] = [0, 0];
  const starts = stored.map((glyph) => {
    if (isEmptyRect(glyph)) return undefined;
    height = Math.max(height, glyph.height);
    return (width += glyph.width) - glyph.width;
  });
  if (Math.ceil(width / 8) * height > LARGEST_SPRITE_BYTES || width > LIMITS.pictureSide)
    throw new RicError(
      'picture-size-limit',
      'These letters are too much for one font. Choose a smaller size, or fewer characters.',
    );
  // An empty glyph may start anywhere, and repeating its neighbour keeps the table short.
  let left = 0;
  return { glyphs, lefts: places.map((place) => (left = starts[place] ?? left)), width, height };
}

function checkLetters(letters: readonly Letter[]): void {
  if (letters.length === 0) throw new RicError('invalid-argument', 'A font needs at least one letter.');
  for (const [at, { code, character, bitmap }] of letters.entries()) {
    requireInteger("A letter's code, in rising order,", code, (letters[at - 1]?.code ?? 0) + 1, LAST_CODE);
    if (!/^[^\0]$/u.test(character) || isEmptyRect(bitmap))
      throw new RicError(
        'invalid-argument',
        `The letter with the code ${code} needs one character and at least one pixel.`,
      );
  }
}

export function writeFont(font: FontDocument): Uint8Array {
  const { glyphs, lefts, width, height } = layOutFont(font);
  const sprite = new Bitmap({ ...EMPTY_RECT, width, height });
  for (const [code, glyph] of glyphs.entries()) paste(sprite, glyph, lefts[code]!, 0);

  const tables = [
    codeTable(FONT_SLOTS.x, lefts),
    codeTable(
      FONT_SLOTS.y,
      glyphs.map(() => 0),
    ),
    codeTable(
      FONT_SLOTS.width,
      glyphs.map((glyph) => glyph.width),
    ),
    codeTable(
      FONT_SLOTS.height,
      glyphs.map((glyph) => glyph.height),
    ),
  ];
  const characters = new Map(font.letters.map(({ code, character }) => [code, character]));
  const implied = charactersOf(tables);
  const needsNote = ALL_CODES.some((code) => characters.get(code) !== implied.get(code));
  return writeForBrick([
    op.sprite(FONT_SLOTS.sprite, sprite),
    ...tables,
    ...(needsNote ? [charactersNote(characters)] : []),
    op.font(font.columnWidth, font.lineHeight),
    ...(font.firstLetterCopy ? [font.firstLetterCopy] : []),
  ]);
}

/** A varmap repeats its ends, so level stretches there need no points. */
function codeTable(slot: number, values: readonly number[]): VarmapOp {
  const first = Math.max(values.findIndex((value) => value !== values[0]) - 1, 0);
  const last = values.findLastIndex((value) => value !== values.at(-1)) + 1;
  return lookUpTable(slot, first, values.slice(first, last + 1));
}
