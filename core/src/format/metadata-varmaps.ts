// A RIC has no field for frame times or for characters, so they are kept in a varmap that nothing draws with.
// docs/format.md describes these notes.
import { op } from './build.js';
import type { Op, VarmapOp } from './ops.js';

export const USUAL_FRAME_MS = 150;
export const FRAME_MS = { least: 10, most: 60_000 } as const;
export const LAST_CODE = 0xff;

const NOTE_SLOT = 8;
/** The ranges of a note's first two points. In the file they read "TI" "ME" and "CH" "AR". */
const SIGNATURES = { times: [0x4954, 0x454d], characters: [0x4843, 0x5241] } as const;
const FIRST_KEY = 2;

type Subject = keyof typeof SIGNATURES;
type Entry = readonly [key: number, word: number];

export interface Note<Content> {
  readonly record: VarmapOp;
  readonly content: Content;
}

function noteOf(subject: Subject, entries: readonly Entry[]): VarmapOp {
  const signature = SIGNATURES[subject].entries();
  return op.varmap(NOTE_SLOT, [
    ...signature,
    ...entries.map(([key, word]) => [FIRST_KEY + key, word] as const),
  ]);
}

function findNote(ops: readonly Op[], subject: Subject): Note<Entry[]> | undefined {
  const record = ops.find(
    (each): each is VarmapOp =>
      each.type === 'varmap' &&
      SIGNATURES[subject].every(
        (range, at) => each.points[at]?.domain === at && each.points[at].range === range,
      ),
  );
  if (!record?.points.every(({ domain }, at) => at === 0 || domain > record.points[at - 1]!.domain))
    return undefined;
  return {
    record,
    content: record.points.slice(FIRST_KEY).map(({ domain, range }) => [domain - FIRST_KEY, range]),
  };
}

/** An entry for each frame whose time differs from the one before. Undefined if all have the usual time. */
export function timesNote(times: readonly number[]): VarmapOp | undefined {
  const changes = [...times.entries()].filter(([frame, ms]) => ms !== (times[frame - 1] ?? USUAL_FRAME_MS));
  return changes.length > 0 ? noteOf('times', changes) : undefined;
}

/** The times of `count` frames, if the file has a sound note of them. */
export function readTimesNote(ops: readonly Op[], count: number): Note<number[]> | undefined {
  const note = findNote(ops, 'times');
  if (!note?.content.every(([, ms]) => ms >= FRAME_MS.least && ms <= FRAME_MS.most)) return undefined;
  const changes = new Map(note.content);
  let ms = USUAL_FRAME_MS;
  return { ...note, content: Array.from({ length: count }, (_, frame) => (ms = changes.get(frame) ?? ms)) };
}

/** Code points count up with the codes, and 0, for no letter, goes on. */
const following = (codePoint: number): number => codePoint && codePoint + 1;

/** Lists a font's letters: two entries, a code point's high and low word, wherever the counting breaks off. */
export function charactersNote(characters: ReadonlyMap<number, string>): VarmapOp {
  const pointAt = (code: number): number => characters.get(code)?.codePointAt(0) ?? 0;
  const entries: Entry[] = [];
  for (let code = 1; code <= LAST_CODE; code++) {
    const point = pointAt(code);
    if (point !== following(pointAt(code - 1)))
      entries.push([2 * code, point >> 16], [2 * code + 1, point & 0xffff]);
  }
  return noteOf('characters', entries);
}

/** The character of each code that is a letter, if the file has a sound note of them. */
export function readCharactersNote(ops: readonly Op[]): Note<Map<number, string>> | undefined {
  const note = findNote(ops, 'characters');
  if (!note) return undefined;
  const unread = new Map(note.content);
  const characters = new Map<number, string>();
  for (let code = 1, point = 0; code <= LAST_CODE; code++, point = following(point)) {
    const [high, low] = [unread.get(2 * code), unread.get(2 * code + 1)];
    if (high !== undefined && low !== undefined) {
      point = high * 0x10000 + low;
      unread.delete(2 * code);
      unread.delete(2 * code + 1);
    }
    if (point > 0x10ffff) return undefined;
    if (point > 0) characters.set(code, String.fromCodePoint(point));
  }
  return unread.size === 0 ? { ...note, content: characters } : undefined;
}
