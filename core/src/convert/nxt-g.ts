import { animationOf } from '../document/animation.js';
import type { Call } from '../draw/call.js';
import { EMPTY_RECT, encloses, isEmptyRect, SCREEN, union } from '../draw/rect.js';
import { pictureBounds, render } from '../draw/render.js';
import { RicError } from '../errors.js';
import type { RicFile } from '../format/ops.js';
import { fileOfEachFrame } from './split-or-drop-frames.js';

/**
 * What `call` shows on the screen, as plain pictures: one, or one for each of `frameCount` frames. NXT-G passes no
 * parameters, runs on a firmware without fonts or circles, and sizes its preview by the description record.
 */
export function filesForNxtG(file: RicFile, call: Call, frameCount?: number): Uint8Array[] {
  const others = call.args?.slice(1) ?? [];
  const calls = frameCount
    ? Array.from({ length: frameCount }, (_, frame) => ({ ...call, args: [frame, ...others] }))
    : [call];
  const area = calls.map((each) => pictureBounds(file, each)).reduce(union, EMPTY_RECT);
  if (isEmptyRect(area))
    throw new RicError('invalid-argument', 'It draws nothing, so there is no picture to save.');
  const view = encloses(SCREEN, area) ? 'picture' : 'screen';
  return fileOfEachFrame(animationOf(calls.map((each) => render(file, view, each))));
}
