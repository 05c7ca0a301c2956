import type * as Magick from '@imagemagick/magick-wasm';
import { LIMITS } from '../limits.js';
import { gifDelays } from './gif-delays.js';

/** Browsers play a frame with no delay, or next to none, for this long. */
const DEFAULT_DELAY_MS = 100;

export interface Extent {
  /** Counting stops just past `LIMITS.frames`. */
  readonly count: number;
  /** Of all frames. Each is laid on a canvas, which it may be larger than. */
  readonly pixels: number;
}

/** From the headers alone. */
export function measureFrames(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: Magick.MagickFormat,
  canvasPixels: number,
): Extent {
  const frames = magick.MagickImageCollection.create();
  try {
    frames.ping(bytes, new magick.MagickReadSettings({ format, frameCount: LIMITS.frames + 1 }));
    const sizes = Array.from(frames, ({ width, height }) => Math.max(width * height, canvasPixels));
    return { count: sizes.length, pixels: sizes.reduce((sum, size) => sum + size, 0) };
  } finally {
    frames.dispose();
  }
}

/** How long a browser shows a frame that states this delay, in ms. */
export function shownFor(delay: number): number {
  return delay > 10 ? Math.round(delay) : DEFAULT_DELAY_MS;
}

/** Hands `take` each frame as it is seen, laid over those before it. Returns how long each shows, in ms. */
export function readFrames(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: Magick.MagickFormat,
  take: (frame: Magick.IMagickImage) => void,
): number[] {
  const frames = magick.MagickImageCollection.create();
  try {
    frames.read(bytes, new magick.MagickReadSettings({ format }));
    frames.coalesce();
    const delays = Array.from(
      frames,
      (frame) => (1000 * frame.animationDelay) / frame.animationTicksPerSecond,
    );
    // The engine's libheif gives each frame the time of the next, and the last that of the first.
    if (format === magick.MagickFormat.Avif) delays.unshift(delays.pop()!);
    const stated = format === magick.MagickFormat.Gif ? gifDelays(bytes) : [];
    return Array.from(frames, (frame, index) => {
      take(frame);
      return shownFor(stated[index] ?? delays[index]!);
    });
  } finally {
    frames.dispose();
  }
}
