import { countFrames } from '../analyse/frames.js';
import { readTimesNote, USUAL_FRAME_MS } from '../format/notes.js';
import type { RicFile } from '../format/ops.js';

/** The time of each frame in milliseconds, if parameter 0 picks one of two or more frames, counted from 0. */
export function frameTimesOf(file: RicFile): readonly number[] | undefined {
  const count = countFrames(file);
  if (count === undefined) return undefined;
  return readTimesNote(file.ops, count)?.content ?? new Array<number>(count).fill(USUAL_FRAME_MS);
}
