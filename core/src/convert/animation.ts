import { brickNameFor } from '../analyse/brick-fit.js';
import { nxcString } from '../analyse/nxc-call.js';
import { RicError } from '../errors.js';
import { USUAL_FRAME_MS } from '../format/notes.js';
import { stemOf } from '../io/file-names.js';

/**
 * An NXC program that plays an animation, stored on the brick as `fileName`. `frameMs` is one time for all frames,
 * or a time for each.
 */
export function nxcLoop(
  fileName: string,
  frameCount: number,
  frameMs: number | readonly number[] = USUAL_FRAME_MS,
): string {
  if (typeof frameMs !== 'number' && frameMs.length !== frameCount)
    throw new RicError('invalid-argument', 'A loop needs one time for all frames, or one for each.');
  const times = [frameMs].flat().map(Math.round);
  const isEven = times.every((ms) => ms === times[0]);
  // Outside the task, the list is stored as data, where inside it would be built by code.
  const table = isEven ? '' : `unsigned int times[] = {\n${inLines(times)}\n};\n\n`;
  return `${table}task main() {
  int frame[] = {0};
  while (true) {
    GraphicOutEx(0, 0, ${nxcString(fileName)}, frame);
    Wait(${isEven ? times[0] : 'times[frame[0]]'});
    frame[0] = (frame[0] + 1) % ${frameCount};
  }
}
`;
}

function inLines(numbers: readonly number[]): string {
  const perLine = 12;
  const line = (at: number): string => `  ${numbers.slice(at * perLine, (at + 1) * perLine).join(', ')}`;
  return Array.from({ length: Math.ceil(numbers.length / perLine) }, (_, at) => line(at)).join(',\n');
}

/** The stems of one file a frame, for NXT-G, which can pass no parameters: `walk01`, `walk02`. They fit a brick. */
export function numberedStems(name: string, count: number): string[] {
  const digits = Math.max(String(count).length, 2);
  const stem = stemOf(brickNameFor(stemOf(name).replace(/\d+$/, ''))).slice(0, 15 - digits);
  return Array.from({ length: count }, (_, index) => stem + String(index + 1).padStart(digits, '0'));
}
