import { FLASH_BYTES } from '../analyse/brick-fit.js';
import type { Animation } from '../document/document.js';
import { writeDocument } from '../document/read-write.js';
import type { ImportedFrames } from './import-frames.js';

/** For NXT-G, which cannot pick a frame. */
export function fileOfEachFrame(animation: Animation): Uint8Array[] {
  return animation.frames.map((frame) => writeDocument({ ...animation, frames: [frame] }));
}

/** If `file` is too large for an empty brick with either firmware: the n for which keeping every nth frame makes it fit. */
export function stepToFit(file: Uint8Array, { animation, available }: ImportedFrames): number | undefined {
  if (file.length <= FLASH_BYTES.enhanced) return undefined;
  const { width, height } = animation.frames[0]!.bitmap;
  const bytesInTables = 14;
  const most = Math.floor(FLASH_BYTES.enhanced / (Math.ceil(width / 8) * height + bytesInTables)) - 1;
  return most < 2 ? undefined : Math.ceil(available / most);
}
