import type * as Magick from '@imagemagick/magick-wasm';
import { RicError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { gifDelays } from './gif-delays.js';

/** Browsers play a frame with no delay, or next to none, for this long. */
const DEFAULT_DELAY_MS = 100;

/** From the headers alone. */
export function countFrames(magick: typeof Magick, bytes: Uint8Array, format: Magick.MagickFormat): number {
  const frames = magick.MagickImageCollection.create();
  try {
    frames.ping(bytes, new magick.MagickReadSettings({ format, frameCount: LIMITS.frames + 1 }));
    return frames.length;
  } finally {
    frames.dispose();
  }
}

/** Hands `take` each frame as it is seen, laid over those before it. Returns how long each shows, in ms. */
export function readFrames(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: Magick.MagickFormat,
  { count, pixels }: { count: number; pixels: number },
  take: (frame: Magick.IMagickImage) => void,
): number[] {
  if (count > LIMITS.frames || count * pixels > LIMITS.animationPixels) {
    const limits = `${LIMITS.frames} frames, or ${LIMITS.animationPixels / 1e6} megapixels in all`;
    throw new RicError(
      'picture-size-limit',
      `This animation is over the limit of ${limits}. Make it shorter or smaller first.`,
    );
  }
  const frames = magick.MagickImageCollection.create();
  try {
    frames.read(bytes, new magick.MagickReadSettings({ format }));
    frames.coalesce();
    const stated = format === magick.MagickFormat.Gif ? gifDelays(bytes) : [];
    return Array.from(frames, (frame, index) => {
      const delay = stated[index] ?? (1000 * frame.animationDelay) / frame.animationTicksPerSecond;
      take(frame);
      return delay > 10 ? Math.round(delay) : DEFAULT_DELAY_MS;
    });
  } finally {
    frames.dispose();
  }
}
