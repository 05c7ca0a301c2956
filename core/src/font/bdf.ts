import { LARGEST_GLYPH } from '../analyse/font.js';
import { Bitmap } from '../draw/bitmap.js';
import { RicError } from '../errors.js';
import type { DrawnGlyph } from '../image/glyph.js';
import type { Typeface } from './typeface.js';

export function isBdf(text: string): boolean {
  return /^\s*STARTFONT\b/.test(text);
}

/** Reads X11's Glyph Bitmap Distribution Format, as far as these codes go. */
export function readBdf(text: string, codes: readonly number[]): Typeface {
  const [header = '', ...characters] = text.split(/^[ \t]*STARTCHAR\b/m);
  if (!/^\s*ENDFONT\b/m.test(characters.at(-1) ?? header)) throw damaged('it is cut off');
  const [, boxHeight = 0, , boxBottom = 0] = numbersAfter('FONTBOUNDINGBOX', header);
  const [ascent = boxHeight + boxBottom] = numbersAfter('FONT_ASCENT', header);
  const [descent = -boxBottom] = numbersAfter('FONT_DESCENT', header);
  if (!(Math.abs(ascent) + Math.abs(descent) <= LARGEST_GLYPH)) throw tooLarge();

  const glyphs = new Map<number, DrawnGlyph>();
  for (const character of characters) {
    const [code = -1] = numbersAfter('ENCODING', character);
    if (codes.includes(code)) glyphs.set(code, readGlyph(character, code, header));
  }
  return { glyphs, ascent, descent };
}

function readGlyph(text: string, code: number, header: string): DrawnGlyph {
  const [width = NaN, height = NaN, left = NaN, bottom = NaN] = numbersAfter('BBX', text);
  const [advance = width] = [...numbersAfter('DWIDTH', text), ...numbersAfter('DWIDTH', header)];
  const numbers = [width, height, left, bottom, advance];
  if (!numbers.every(Number.isInteger) || width < 0 || height < 0)
    throw damaged(`character ${code} has no proper size`);
  if (numbers.some((value) => Math.abs(value) > LARGEST_GLYPH)) throw tooLarge();

  const ink = new Bitmap({ left, bottom, width, height });
  const rows = /^\s*BITMAP\b([^]*?)^\s*ENDCHAR/m.exec(text)?.[1]!.match(/\S+/g) ?? [];
  if (width > 0 && (rows.length < height || rows.some((row) => !/^[\da-f]+$/i.test(row))))
    throw damaged(`the rows of character ${code} are wrong`);
  for (const [row, digits] of rows.slice(0, height).entries()) {
    for (let x = 0; x < width; x++)
      ink.set(
        left + x,
        bottom + height - 1 - row,
        (parseInt(digits[x >> 2] ?? '0', 16) & (8 >> (x & 3))) !== 0,
      );
  }
  return { ink, advance: Math.max(advance, 0) };
}

function numbersAfter(keyword: string, text: string): number[] {
  return (
    new RegExp(`^[ \\t]*${keyword}[ \\t]+(.*)`, 'm').exec(text)?.[1]!.trim().split(/\s+/).map(Number) ?? []
  );
}

function damaged(why: string): RicError {
  return new RicError('bad-source', `This BDF font is damaged: ${why}.`);
}

function tooLarge(): RicError {
  return new RicError(
    'picture-size-limit',
    `This BDF font has glyphs of over ${LARGEST_GLYPH} pixels, which no brick can show.`,
  );
}
