import { brickNameFor, FLASH_BYTES } from '../analyse/brick-fit.js';
import { nxcString } from '../analyse/nxc-call.js';
import { stemOf } from '../io/file-names.js';

/** For frames that came as separate files, and so have no timing of their own. */
export const USUAL_FRAME_MS = 150;

export function fitsEveryBrick(bytes: Uint8Array): boolean {
  return bytes.length <= FLASH_BYTES.enhanced;
}

/** An NXC program that plays an animation made by `framesToRic`, stored on the brick as `fileName`. */
export function nxcLoop(fileName: string, frameCount: number, frameMs: number = USUAL_FRAME_MS): string {
  return `task main() {
  int frame[] = {0};
  while (true) {
    GraphicOutEx(0, 0, ${nxcString(fileName)}, frame);
    Wait(${Math.round(frameMs)});
    frame[0] = (frame[0] + 1) % ${frameCount};
  }
}
`;
}

/** The stems of one file a frame, for NXT-G, which can pass no parameters: `walk01`, `walk02`. They fit a brick. */
export function numberedStems(name: string, count: number): string[] {
  const digits = Math.max(String(count).length, 2);
  const stem = stemOf(brickNameFor(stemOf(name).replace(/\d+$/, ''))).slice(0, 15 - digits);
  return Array.from({ length: count }, (_, index) => stem + String(index + 1).padStart(digits, '0'));
}
