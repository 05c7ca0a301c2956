import { readFont } from '../analyse/font.js';
import { hasInk } from '../draw/bitmap-tools.js';
import { builtInFont } from '../draw/built-in-font.js';
import type { RicFile } from '../format/ops.js';

export interface Spelling {
  /** For `drawText` and `textCall`. */
  readonly codes: string;
  /** Each once. */
  readonly lacking: { character: string; instead?: string }[];
}

/** Plain forms that Unicode's decomposition does not give. */
// prettier-ignore
const PLAIN_FORMS: Partial<Record<string, string>> = {
  ß: 'ss', ẞ: 'SS', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ð: 'd', Ð: 'D',
  þ: 'th', Þ: 'Th', ħ: 'h', Ħ: 'H', ı: 'i', '‘': "'", '’': "'", '“': '"', '”': '"', '„': '"', '–': '-', '—': '-', '⁄': '/',
};

/**
 * The codes that write `text` in a font. A character that it lacks falls back to its unaccented form. One that has
 * none is left out, unless `keepsLacking` passes it on, to show what a brick would make of it.
 */
export function spell(text: string, font: RicFile = builtInFont, { keepsLacking = false } = {}): Spelling {
  // Fonts fill the gaps between their letters with blanks, which write nothing but a space.
  const glyphs = (readFont(font)?.glyphs ?? []).filter(
    ({ character, bitmap }) => hasInk(bitmap) || /\s/.test(character),
  );
  const codeOf = new Map(glyphs.map(({ character, code }) => [character, String.fromCharCode(code)]));
  const lacking = new Map<string, Spelling['lacking'][number]>();
  const codes = Array.from(asTyped(text), (character) => {
    if (codeOf.has(character)) return codeOf.get(character);
    const plain = plainFormOf(character);
    const canStandIn = plain.length > 0 && plain.every((each) => codeOf.has(each));
    lacking.set(character, { character, ...(canStandIn && { instead: plain.join('') }) });
    return canStandIn ? plain.map((each) => codeOf.get(each)).join('') : keepsLacking ? character : '';
  });
  return { codes: codes.join(''), lacking: [...lacking.values()] };
}

/** Accents joined to their letters, and without the invisible marks that keyboards add to symbols such as ❤. */
export function asTyped(text: string): string {
  return text.normalize('NFC').replace(/\p{Variation_Selector}/gu, '');
}

function plainFormOf(character: string): string[] {
  const bare = character.normalize('NFKD').replace(/\p{M}/gu, '');
  return Array.from(bare).flatMap((each) => Array.from(PLAIN_FORMS[each] ?? each));
}
