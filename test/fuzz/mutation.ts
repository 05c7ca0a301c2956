import { RicError } from 'ric-core';

/** One input, and the promises that must hold for it. */
export interface Case {
  readonly extension: string;
  readonly bytes: Uint8Array;
  /** What else it takes to repeat a failure. */
  readonly settings?: unknown;
  /** Throws if a promise is broken. Returns whether the reader took the input. */
  check(): boolean | Promise<boolean>;
}

let state = 1;
export const seedWith = (seed: number) => void (state = seed || 1);

export function below(limit: number) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % Math.max(limit, 1);
}

export const pick = <T>(items: readonly T[]) => items[below(items.length)];

const EDGE_WORDS = [
  0, 1, 2, 10, 11, 0x20, 0x38, 0xff, 0xfff, 0x1000, 0x1100, 0x1201, 0x7fff, 0x8001, 0xf001, 0xffff,
];

/** With a few changes, one of which may be to append `another` file. */
export function mutated(original: Uint8Array, another: () => Uint8Array, most = 5) {
  let bytes = [...original];
  for (let count = 1 + below(most); count > 0; count--) {
    const at = below(bytes.length);
    const word = pick(EDGE_WORDS);
    pick([
      () => (bytes[at] ^= 1 << below(8)),
      () => bytes.splice(at & ~1, 2, word & 0xff, word >> 8),
      () => bytes.splice(at & ~1, 2, word & 0xff, word >> 8),
      () => bytes.splice(at, below(8)),
      () => bytes.splice(at),
      () => (bytes = [...bytes, ...another()]),
    ])();
  }
  return Uint8Array.from(bytes);
}

/** Every byte stays in its place, since a file of offsets and lengths would seldom survive a shift. */
export function overwritten(original: Uint8Array) {
  const bytes = Uint8Array.from(original);
  for (let count = 1 + below(3); count > 0; count--) {
    const [at, word] = [below(bytes.length - 1), pick(EDGE_WORDS)];
    bytes.set(pick([[bytes[at] ^ (1 << below(8))], [word >> 8, word], [word, word >> 8]]), at);
  }
  return bytes;
}

const EDGE_NUMBERS = '0 1 -1 8 255 256 257 65535 2147483648 1e9 0x 0.5 NaN 99999999999999999999'.split(' ');

/** Changes whole words, since changed bytes would seldom get past a reader of text. */
export function mutatedText(text: string, vocabulary: readonly string[]) {
  const words = text.split(/(\W)/).filter(Boolean);
  for (let count = 1 + below(4); count > 0; count--) {
    const at = below(words.length);
    const run = words.slice(at, at + 1 + below(12)).join('');
    pick([
      () => words.splice(at, below(2), pick(vocabulary)),
      () => words.splice(at, 0, pick(vocabulary).repeat(pick([2, 300, 5000]))),
      () => words.splice(at, 1, pick(EDGE_NUMBERS)),
      () => words.splice(at, below(6)),
      () => words.splice(below(words.length), 0, run.slice(0, 200).repeat(pick([1, 1, 200]))),
    ])();
  }
  const bytes = new TextEncoder().encode(words.join(''));
  return below(8) === 0 ? mutated(bytes, () => bytes, 2) : bytes;
}

/** Undefined if the reader refuses with a message of its own. Any other error is a failure. */
export async function unlessExplained<T>(read: () => T | Promise<T>) {
  try {
    return await read();
  } catch (error) {
    if (error instanceof RicError) return undefined;
    throw error;
  }
}
