import { RicError } from '../errors.js';

export const PRINTABLE_ASCII: readonly number[] = Array.from({ length: 95 }, (_, index) => 32 + index);

const END = String.raw`0x[\da-f]+|\d{2,}|[^]`;
const RANGE = new RegExp(String.raw`^(${END})(?:-(${END}))?$`, 'iu');

/** The codes in a list such as `32-126`, `A-Z,0-9` or `0xC0-0xFF`, in its order. One character stands for itself. */
export function parseCharacters(list: string): number[] {
  const codeOf = (end: string): number => ([...end].length === 1 ? end.codePointAt(0)! : Number(end));
  const codes = list.split(',').flatMap((part) => {
    const [, from = '', to = from] = RANGE.exec(part.trim() || part) ?? [];
    const [first, last] = [codeOf(from), codeOf(to)];
    if (!(first >= 1 && last >= first && last <= 255)) {
      const message = `“${part}” is no range of characters. Write it like 32-126 or A-Z,0-9; a brick knows the codes 1 to 255.`;
      throw new RicError('invalid-argument', message);
    }
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  return [...new Set(codes)];
}
