import { LARGEST_GLYPH } from '../analyse/font.js';
import { Bitmap } from '../draw/bitmap.js';
import { RicError } from '../errors.js';
import type { DrawnGlyph } from '../image/drawn-glyph.js';
import { LIMITS } from '../limits.js';
import { unicodeFrom } from './bdf-charset.js';
import type { Typeface } from './typeface.js';

export function isBdf(text: string): boolean {
  return /^\s*STARTFONT\b/.test(text);
}

/** Reads these Unicode characters of a font in X11's Glyph Bitmap Distribution Format. */
export function readBdf(text: string, codes: readonly number[]): Typeface {
  const [header = '', ...characters] = text.split(/^[ \t]*STARTCHAR\b/m, LIMITS.fontGlyphs + 2);
  if (characters.length > LIMITS.fontGlyphs)
    throw new RicError(
      'work-limit',
      `This BDF font has more glyphs than the glyph limit of ${LIMITS.fontGlyphs}.`,
    );
  // Many fonts lack ENDFONT, so a whole last glyph will do.
  if (!/^[ \t]*END(FONT|CHAR)\b/m.test(characters.at(-1) ?? header)) throw damaged('it is cut off');
  const [, boxHeight = 0, , boxBottom = 0] = numbersAfter('FONTBOUNDINGBOX', header);
  const [ascent = boxHeight + boxBottom] = numbersAfter('FONT_ASCENT', header);
  const [descent = -boxBottom] = numbersAfter('FONT_DESCENT', header);
  if (!(Math.abs(ascent) + Math.abs(descent) <= LARGEST_GLYPH)) throw tooLarge();
  const [usualAdvance] = numbersAfter('DWIDTH', header);
  const charset = ['CHARSET_REGISTRY', 'CHARSET_ENCODING'].map((keyword) => lineAfter(keyword, header));
  const unicodeOf = unicodeFrom(
    (charset[0] ? charset : (lineAfter('FONT', header)?.split('-').slice(-2) ?? []))
      .join('-')
      .replaceAll('"', ''),
  );

  const texts = new Map(characters.map((each) => [unicodeOf(numbersAfter('ENCODING', each)[0] ?? -1), each]));
  const glyphs = new Map<number, DrawnGlyph>();
  for (const code of codes)
    if (texts.has(code)) glyphs.set(code, readGlyph(texts.get(code)!, code, usualAdvance));
  return { glyphs, ascent, descent, has: (point) => texts.has(point) };
}

function readGlyph(text: string, code: number, usualAdvance?: number): DrawnGlyph {
  const [width = NaN, height = NaN, left = NaN, bottom = NaN] = numbersAfter('BBX', text);
  const [advance = usualAdvance ?? width] = numbersAfter('DWIDTH', text);
  const numbers = [width, height, left, bottom, advance];
  if (!numbers.every(Number.isInteger) || width < 0 || height < 0)
    throw damaged(`character ${code} has no proper size`);
  if (numbers.some((value) => Math.abs(value) > LARGEST_GLYPH)) throw tooLarge();

  const ink = new Bitmap({ left, bottom, width, height });
  const body = text.split(/^[ \t]*(?:BITMAP|ENDCHAR)\b/m, 2)[1]?.trim();
  const rows = body ? body.split(/\s+/, height) : [];
  if (width > 0 && (rows.length < height || rows.some((row) => !/^[\da-f]+$/i.test(row))))
    throw damaged(`the rows of character ${code} are wrong`);
  for (const [row, digits] of rows.entries()) {
    for (let x = 0; x < width; x++)
      ink.set(
        left + x,
        bottom + height - 1 - row,
        (parseInt(digits[x >> 2] ?? '0', 16) & (8 >> (x & 3))) !== 0,
      );
  }
  return { ink, advance: Math.max(advance, 0) };
}

function lineAfter(keyword: string, text: string): string | undefined {
  return new RegExp(`^[ \\t]*${keyword}[ \\t]+(.{0,300})`, 'm').exec(text)?.[1]!.trim();
}

function numbersAfter(keyword: string, text: string): number[] {
  return lineAfter(keyword, text)?.split(/\s+/).map(Number) ?? [];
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
