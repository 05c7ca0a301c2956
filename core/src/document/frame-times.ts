import { frameRangeOf } from '../analyse/frames.js';
import { findParameters } from '../analyse/parameters.js';
import { readTimesNote, USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { RicFile } from '../format/ops.js';

/** If parameter 0 picks one of two or more frames: its value for the first, and each frame's time in milliseconds. */
export function findFrames(file: RicFile): { first: number; times: readonly number[] } | undefined {
  const range = frameRangeOf(file);
  // A font without a marker picks its glyphs in the same way, but by their character codes.
  if (!range || (range.min > 0 && findParameters(file)[0]?.isCharacter)) return undefined;
  const count = range.max - range.min + 1;
  const times = readTimesNote(file.ops, count)?.content ?? new Array<number>(count).fill(USUAL_FRAME_MS);
  return { first: range.min, times };
}

/** The time of each frame in milliseconds, if parameter 0 picks one of two or more frames, counted from 0. */
export function frameTimesOf(file: RicFile): readonly number[] | undefined {
  const frames = findFrames(file);
  return frames?.first === 0 ? frames.times : undefined;
}
