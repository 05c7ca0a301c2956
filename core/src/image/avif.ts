// The frames of an AVIF sequence are a video, so the engine can only read them all at once.
import type * as Magick from '@imagemagick/magick-wasm';
import type { RgbaImage } from '../draw/rgba.js';
import { dataViewOf } from '../io/bytes.js';
import { boxesOf } from './boxes.js';
import { pixelsOf } from './read-still.js';

const TO_SAMPLE_SIZES = ['moov', 'trak', 'mdia', 'minf', 'stbl', 'stsz'];

/** By its first track's table. The engine would decode every frame to count them. */
export function countAvifFrames(avif: Uint8Array): number {
  const sizes = TO_SAMPLE_SIZES.reduce(insideBox, avif);
  return sizes.length >= 12 ? Math.max(dataViewOf(sizes).getUint32(8), 1) : 1;
}

/** Empty if there is no such box. */
function insideBox(boxes: Uint8Array, wanted: string): Uint8Array {
  return boxesOf(boxes).find(({ type }) => type === wanted)?.content ?? new Uint8Array();
}

/** Hands `take` each frame. Returns the time that each states, in ms. */
export function readAvifFrames(
  magick: typeof Magick,
  avif: Uint8Array,
  frameCount: number,
  take: (frame: RgbaImage) => void,
): number[] {
  const frames = magick.MagickImageCollection.create();
  try {
    frames.read(avif, new magick.MagickReadSettings({ format: magick.MagickFormat.Avif, frameCount }));
    const times = Array.from(frames, (frame) => {
      take(pixelsOf(magick, frame));
      return (1000 * frame.animationDelay) / frame.animationTicksPerSecond;
    });
    // The engine's libheif gives each frame the time of the next, and the last that of the first.
    return [...times.slice(-1), ...times.slice(0, -1)];
  } finally {
    frames.dispose();
  }
}
