// Each frame of an animated WebP is made a WebP of its own, for the engine.
import type { RgbaImage } from '../draw/rgba.js';
import { tagAt, dataViewOf } from '../io/bytes.js';
import { LIMITS } from '../limits.js';
import { drawFrame, type AnimatedImage, type FramePatch } from './animated-image.js';

/** A file starts with its own header and a VP8X chunk, which has flags and the size of the canvas. */
const [FLAGS, CANVAS_SIZE, HEAD_BYTES] = [20, 24, 30];
const [IS_ANIMATED, HAS_ALPHA] = [0x02, 0x10];
const FRAME_HEAD_BYTES = 16;
const [CLEARS, REPLACES] = [1, 2];

const threeBytesAt = (bytes: Uint8Array, at: number): number =>
  bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16);

/** A still WebP has no patches. */
export function parseWebp(webp: Uint8Array, decodeWebp: (webp: Uint8Array) => RgbaImage): AnimatedImage {
  const patches: FramePatch[] = [];
  if (tagAt(webp, 12) !== 'VP8X' || !(webp[FLAGS]! & IS_ANIMATED))
    return { width: 0, height: 0, patches, isCutOff: false };
  const view = dataViewOf(webp);
  const statedEnd = 8 + view.getUint32(4, true);
  const end = Math.min(statedEnd, webp.length);
  for (let at = HEAD_BYTES; at + 8 <= end && patches.length <= LIMITS.frames;) {
    const length = view.getUint32(at + 4, true);
    if (length > FRAME_HEAD_BYTES && at + 8 + length <= end && tagAt(webp, at) === 'ANMF') {
      const frame = webp.subarray(at + 8, at + 8 + length);
      const [x, y, right, down, ms] = [0, 3, 6, 9, 12].map((place) => threeBytesAt(frame, place));
      const area = { x: 2 * x!, y: 2 * y!, width: right! + 1, height: down! + 1 };
      patches.push({
        ...area,
        ms: ms!,
        disposal: frame[15]! & CLEARS ? 'clear' : 'keep',
        paint: (canvas) =>
          drawFrame(canvas, area, !(frame[15]! & REPLACES), () => decodeWebp(stillOf(webp, frame))),
      });
    }
    at += 8 + length + (length % 2);
  }
  const [width, height] = [threeBytesAt(webp, CANVAS_SIZE) + 1, threeBytesAt(webp, CANVAS_SIZE + 3) + 1];
  return { width, height, patches, isCutOff: statedEnd > webp.length };
}

function stillOf(webp: Uint8Array, frame: Uint8Array): Uint8Array {
  const chunks = frame.subarray(FRAME_HEAD_BYTES);
  const still = new Uint8Array(HEAD_BYTES + chunks.length);
  still.set(webp.subarray(0, HEAD_BYTES));
  dataViewOf(still).setUint32(4, still.length - 8, true);
  still[FLAGS] = tagAt(chunks, 0) === 'VP8 ' ? 0 : HAS_ALPHA;
  still.set(frame.subarray(6, 12), CANVAS_SIZE);
  still.set(chunks, HEAD_BYTES);
  return still;
}
