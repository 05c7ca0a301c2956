import { asTyped } from '../document/text-to-font-codes.js';
import { RicError } from '../errors.js';

export const PRINTABLE_ASCII: readonly number[] = Array.from({ length: 95 }, (_, index) => 32 + index);
export const LAST_CODE_POINT = 0x10ffff;

const NUMBER = String.raw`(?:0x|U\+)[\da-f]+|\d{2,}`;
const RANGE = new RegExp(String.raw`^(${NUMBER}|[^])(?:-(${NUMBER}|[^]))?$`, 'iu');
/** Among spelled-out characters, as in `A-Za-z`. Between signs a hyphen is itself, as in `+-=`. */
const INNER_RANGE = /([\p{L}\d])-([\p{L}\d])|[^]/gu;
/** Such as `32-126 160-255` or `0xC0-`, which nobody means letter by letter. */
const MISTYPED_NUMBERS = /\d\d\s*(?:[-–]|\.\.)\s*\d\d|(?:^|[\s-])(?:0x|U\+)[\da-f]/iu;

/**
 * The Unicode code points in a list such as `32-126`, `A-Z,0-9`, `äöü€` or `0xF101`, in its order. A comma with
 * nothing on one side stands for itself.
 */
export function parseCharacters(list: string): number[] {
  if (list === '') throw noRange(list);
  const points = new Set<number>();
  for (const part of new Set(list.split(',')))
    for (const [first, last] of rangesIn(part.trim() || part || ',')) {
      if (!(first <= last && last <= LAST_CODE_POINT)) throw noRange(part);
      for (let point = first; point <= last; point++) points.add(point);
    }
  return [...points];
}

function rangesIn(part: string): [first: number, last: number][] {
  const [, from, to] = RANGE.exec(part) ?? RANGE.exec(asTyped(part)) ?? [];
  // `+-0123456789` is signs and digits, though it has the form of a range.
  const isSpelledOut = /^\D-|-\D$/u.test(part)
    ? [from, to].some((end) => isRowOfDigits(end ?? ''))
    : isRowOfDigits(part);
  if (from !== undefined && !isSpelledOut) {
    // The 0 of `0-255` is a number, and that of `0-9` a digit.
    const startsWithNumber = /^\d$/.test(from) && to !== undefined && [...to].length > 1;
    return [[startsWithNumber ? Number(from) : pointOf(from), pointOf(to ?? from)]];
  }
  if (MISTYPED_NUMBERS.test(part)) throw noRange(part);
  return Array.from(asTyped(part).matchAll(INNER_RANGE), ([whole, first = whole, last = whole]) => [
    pointOf(first),
    pointOf(last),
  ]);
}

/** Tells `0123456789` and `12345` from the numbers of characters, such as `65` and `8364`. */
function isRowOfDigits(part: string): boolean {
  if (!/^\d+$/.test(part) || Number(part) <= 255) return false;
  return part.startsWith('0') || '1234567890'.includes(part) || Number(part) > LAST_CODE_POINT;
}

function pointOf(end: string): number {
  return [...end].length === 1 ? end.codePointAt(0)! : Number(end.replace(/^U\+/i, '0x'));
}

function noRange(part: string): RicError {
  const message = `“${part}” is no range of characters. Write it like A-Z,0-9 or 32-126,0xF101, or spell them out, like äöü€.`;
  return new RicError('invalid-argument', message);
}
