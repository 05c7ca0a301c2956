import { LONGEST_BRICK_STEM, UniqueNames } from '../io/file-names.js';

/** Cyrillic from U+0430, and Greek from U+03B1. Their accents are gone by the time that these are used. */
const ALPHABETS = [
  [0x430, 'a,b,v,g,d,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya'],
  [0x3b1, 'a,v,g,d,e,z,i,th,i,k,l,m,n,x,o,p,r,s,s,t,y,f,ch,ps,o'],
] as const;
const LATIN = new Map<string, string>([
  ...Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', і: 'i', є: 'ye' }),
  ...ALPHABETS.flatMap(([first, letters]) =>
    letters.split(',').map((latin, at) => [String.fromCharCode(first + at), latin] as const),
  ),
]);
const TAG_LETTERS = 'bcdfghjkmnpqrstvwxyz';
const TAG_LENGTH = 3;
const LEAST_START = 4;

/**
 * The nearest name for a picture that both a brick and any disk take. One that loses letters gets a tag made from
 * the whole name, so that different names stay different as a rule. Users' programs hold these names: keep them stable.
 */
export function brickNameFor(name: string): string {
  const whole = name.replace(/\.ric$/i, '').normalize('NFKD');
  const spelt = speltInLatin(whole);
  const plain = spelt.replace(/([^ -~]|[<>:"/\\|?*])+/gu, '_').replace(/[. ]+$/, '');
  if (plain.length <= LONGEST_BRICK_STEM && !/[^ -~]/.test(spelt))
    return `${/[^_ .]/.test(plain) ? plain : 'picture'}.ric`;

  // Frames of one animation differ only in their last digits, so those stay, and the tag is the same for all.
  const [digits = ''] = /\d{1,4}$/.exec(whole) ?? [];
  const withoutDigits = (text: string): string => text.slice(0, text.length - digits.length);
  const end = `-${tagFor(withoutDigits(whole))}${digits}`;
  const words = trimmed(withoutDigits(plain)) || 'picture';
  return `${shorten(words, LONGEST_BRICK_STEM - end.length)}${end}.ric`;
}

/** A name to propose to a person. It is cut at a word, and keeps a number at its end. It is none of `taken`. */
export function readableBrickName(name: string, taken: readonly string[] = []): string {
  const spelt = speltInLatin(name.replace(/\.ric$/i, '').normalize('NFKD'));
  const plain = trimmed(spelt.replace(/([^!-~]|[<>:"/\\|?*])+/gu, ' '));
  const [number = ''] = /[_ -]?\d{1,4}$/.exec(plain) ?? [];
  const words = plain.slice(0, plain.length - number.length);
  const room = LONGEST_BRICK_STEM - number.length;
  // A word also ends where a capital follows a small letter.
  const ends = [...words.matchAll(/[_ .-]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index);
  const end = ends.findLast((at) => at <= room && at >= Math.min(LEAST_START, words.length)) ?? room;
  return new UniqueNames(taken).next(trimmed(trimmed(words.slice(0, end)) + number) || 'picture', 'ric');
}

const trimmed = (text: string): string => text.replace(/^[_ .-]+|[_ .-]+$/g, '');

function speltInLatin(decomposed: string): string {
  return Array.from(decomposed.replace(/\p{M}/gu, ''), inLatin).join('');
}

function inLatin(letter: string): string {
  const small = letter.toLowerCase();
  const latin = LATIN.get(small);
  if (latin === undefined) return letter;
  return small === letter ? latin : latin.charAt(0).toUpperCase() + latin.slice(1);
}

/** The last word is often what tells a picture from its neighbours. */
function shorten(words: string, length: number): string {
  if (words.length <= length) return words;
  const [last = ''] = /[_ -][^_ -]+$/.exec(words) ?? [];
  const end = last.slice(0, length - LEAST_START);
  return words.slice(0, length - end.length).replace(/[_ .-]+$/, '') + end;
}

/** Consonants, which spell no word and are no frame's number. */
function tagFor(text: string): string {
  const base = TAG_LETTERS.length;
  let hash = 0x811c9dc5;
  for (const letter of text.toLowerCase()) hash = Math.imul(hash ^ letter.codePointAt(0)!, 0x01000193) >>> 0;
  return Array.from(
    { length: TAG_LENGTH },
    (_, at) => TAG_LETTERS[Math.floor(hash / base ** at) % base],
  ).join('');
}
