import { decodeExactly, LONE_SURROGATES } from '../io/text-encodings.js';
import { asShown } from '../io/text.js';
import { oldIndexesOf } from './diff-indexes.js';

export interface EncodedText {
  readonly bytes: Uint8Array;
  /** Typed characters that the file cannot safely hold, each once. `bytes` has a guess or a stand-in for them. */
  readonly unspellable: readonly string[];
}

const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
const WORDS = /\w+|\r\n|[^]/gu;
const BEYOND_ASCII = /\P{ASCII}/gu;

/**
 * The bytes of `edited`, which is `decodeText(original)` after edits. What was not edited keeps its bytes,
 * and what is new takes the file's encoding and its usual line end.
 */
export function encodeLike(original: Uint8Array, edited: string): EncodedText {
  const { text, isGuessed, encode } = decodeExactly(original);
  const lineEnd = usualLineEnd(text);
  const unspellable = new Set<string>();
  const spell = (typed: string): string => {
    for (const character of typed.match(isGuessed ? BEYOND_ASCII : LONE_SURROGATES) ?? [])
      unspellable.add(character);
    return typed === '\n' ? lineEnd : typed.replace(LONE_SURROGATES, '\uFFFD');
  };
  const lines = exactLines(text.match(LINES) ?? [], edited.replace(/\r\n?/g, '\n').match(LINES) ?? [], spell);
  // Brought together by an edit, a CR and an empty line's LF would read as one line end.
  const apart = lines.map((line, index) =>
    line === '\n' && lines[index - 1]?.endsWith('\r') ? '\r\n' : line,
  );
  return { bytes: encode(apart.join('')), unspellable: [...unspellable] };
}

/** Finds each edited line among the old ones, or else each of its words among the old lines that are gone. */
function exactLines(old: string[], edited: string[], spell: (typed: string) => string): string[] {
  const origins = oldIndexesOf(old.map(asShown), edited);
  const kept = new Set(origins);
  const oldWords = old.flatMap((line, index) => (kept.has(index) ? [] : line.match(WORDS)!));
  const changed = edited.map((line, index) => (origins[index] === undefined ? line.match(WORDS)! : []));
  const words = exactWords(oldWords, changed.flat(), spell);
  let next = 0;
  return origins.map((origin, index) =>
    origin === undefined ? words.slice(next, (next += changed[index]!.length)).join('') : old[origin]!,
  );
}

function exactWords(old: string[], edited: string[], spell: (typed: string) => string): string[] {
  const shown = new Map([...new Set(old)].map((word) => [word, asShown(word)]));
  const origins = oldIndexesOf(
    old.map((word) => shown.get(word)!),
    edited,
  );
  const isInPlace = (index: number, origin: number): boolean =>
    origin === old.length - 1
      ? index === edited.length - 1 || origins[index - 1] === origin - 1
      : origins[index + 1] === origin + 1 || origins[index - 1] === origin - 1;
  return edited.map((word, index) => {
    const origin = origins[index];
    // A space typed elsewhere must not become a deleted Ctrl+Z, at which other programs stop reading.
    const isNew = origin === undefined || (old[origin] === '\x1a' && !isInPlace(index, origin));
    return isNew ? spell(word) : old[origin]!;
  });
}

function usualLineEnd(text: string): string {
  const counts = new Map([['\n', 0]]);
  for (const end of text.match(/\r\n?|\n/g) ?? []) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].reduce((most, each) => (each[1] > most[1] ? each : most))[0];
}
