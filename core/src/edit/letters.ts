// Each edit returns the same font if nothing changes, and leaves what every other code draws as it was.
import { LARGEST_GLYPH } from '../analyse/font.js';
import { isSameBitmap } from '../document/bitmaps.js';
import type { FontDocument, Letter } from '../document/document.js';
import { SPARE_CODES } from '../document/spare-codes.js';
import { asTyped } from '../document/text-to-font-codes.js';
import { layOutFont } from '../document/write-font.js';
import { inkBounds, paste, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { intersection, rectOf, union } from '../draw/rect.js';
import { requireInteger, RicError } from '../errors.js';
import { LAST_CODE } from '../format/metadata-varmaps.js';

/** Lays `painted`, of any rectangle, over a letter. Ink to its right widens it; its height stays. */
export function paintLetter(font: FontDocument, code: number, painted: Bitmap): FontDocument {
  const letter = letterAt(font, code);
  const room = { ...rectOf(letter.bitmap), width: LARGEST_GLYPH };
  const ink = inkBounds(reframe(painted, intersection(painted, room)));
  const bitmap = reframe(letter.bitmap, union(letter.bitmap, ink));
  paste(bitmap, painted, painted.left, painted.bottom);
  return withBitmap(font, letter, bitmap);
}

/** Adds or cuts off columns at the right. */
export function resizeLetter(font: FontDocument, code: number, width: number): FontDocument {
  const letter = letterAt(font, code);
  requireInteger("A letter's width", width, 1, Math.max(LARGEST_GLYPH, letter.bitmap.width));
  return withBitmap(font, letter, reframe(letter.bitmap, { ...rectOf(letter.bitmap), width }));
}

/** A blank letter of the font's usual size. It gets its own code if it has one that is free, or else a spare one. */
export function addLetter(font: FontDocument, typed: string): FontDocument {
  const character = asTyped(typed);
  if (!/^[^\p{Cc}\p{Cs}]$/u.test(character))
    throw new RicError('invalid-argument', 'Type one letter, digit or sign.');
  if (font.letters.some((letter) => letter.character === character))
    throw new RicError('invalid-argument', `This font already has “${character}”.`);

  const taken = new Set(font.letters.map(({ code }) => code));
  const code = [character.codePointAt(0)!, ...SPARE_CODES].find(
    (each) => each <= LAST_CODE && !taken.has(each),
  );
  if (code === undefined)
    throw new RicError('invalid-argument', `A font can have ${LAST_CODE} letters at most. Remove one first.`);

  const median = (side: 'width' | 'height'): number =>
    font.letters.map(({ bitmap }) => bitmap[side]).sort((a, b) => a - b)[font.letters.length >> 1]!;
  const bitmap = new Bitmap({ left: 0, bottom: 0, width: median('width'), height: median('height') });
  return withLetters(
    font,
    [...font.letters, { code, character, bitmap }].sort((a, b) => a.code - b.code),
  );
}

/** Afterwards its code draws nothing, and takes no room in a line. */
export function removeLetter(font: FontDocument, code: number): FontDocument {
  const letter = letterAt(font, code);
  if (font.letters.length === 1) throw new RicError('invalid-argument', 'The only letter cannot be removed.');
  const standIns = new Map(font.standIns);
  const rest = font.letters.filter((each) => each !== letter);
  return withLetters(standIns.delete(code) ? { ...font, standIns } : font, rest);
}

function letterAt({ letters }: FontDocument, code: number): Letter {
  const letter = letters.find((each) => each.code === code);
  if (!letter) throw new RicError('invalid-argument', `This font has no letter with the code ${code}.`);
  return letter;
}

function withBitmap(font: FontDocument, letter: Letter, bitmap: Bitmap): FontDocument {
  if (isSameBitmap(bitmap, letter.bitmap)) return font;
  return withLetters(
    font,
    font.letters.map((each) => (each === letter ? { ...letter, bitmap } : each)),
  );
}

/** Refuses an edit whose result could not be saved. */
function withLetters(font: FontDocument, letters: readonly Letter[]): FontDocument {
  const edited = { ...font, letters };
  layOutFont(edited);
  return edited;
}
