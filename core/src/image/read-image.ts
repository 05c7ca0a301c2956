import type * as Magick from '@imagemagick/magick-wasm';
import { guessFormat, isImageFormat, whyNoImage, type ImageFormat } from '../analyse/identify.js';
import type { RgbaImage } from '../draw/rgba.js';
import { messageOf, RicError } from '../errors.js';
import { LARGEST_LITERAL } from '../format/words.js';
import { checkAnimationLimits, checkFrameSize, LIMITS } from '../limits.js';
import { parseApng } from './apng.js';
import { countAvifFrames, readAvifFrames } from './avif.js';
import type { DecodedFrames, DecodedImage, DecodeOptions } from './decoded.js';
import { composeFrames, type AnimatedImage } from './animated-image.js';
import { parseGif } from './gif.js';
import { DAMAGED, readStill, sizeOf, type RasterFormat } from './read-still.js';
import { reduced } from './reduce.js';
import { decodeRgf } from './rgf.js';
import type { DrawSvg } from './svg.js';
import { unwrap } from './prepare-input.js';
import { parseWebp } from './webp.js';

export interface Libraries {
  readonly magick: typeof Magick;
  readonly drawSvg?: DrawSvg;
}

/** A still image up to this size is never reduced to be a frame, so that enlarged pixel art stays exact. */
const SMALL_STILL_PIXELS = 1024 * 1024;
/** Reading a JPEG reduced costs about this share of reading it whole. */
const REDUCED_JPEG_SHARE = 1 / 16;
/** Browsers play a frame with no delay, or next to none, for this long. */
const DEFAULT_DELAY_MS = 100;
const CUT_OFF = 'The animation is cut off, so its last frames are missing.';

/** What the headers of an image tell. */
interface Extent {
  /** Counting stops just past `LIMITS.frames`. */
  readonly count: number;
  /** Of all frames. Each is laid on a canvas, which it may be larger than. */
  readonly pixels: number;
  /** For an animated GIF, PNG or WebP. */
  readonly animated?: AnimatedImage;
}

interface Played {
  readonly frames: DecodedImage[];
  /** As the file states them, in ms. */
  readonly delays: readonly number[];
}

export function decode(
  { magick, drawSvg }: Libraries,
  file: Uint8Array,
  options: DecodeOptions,
): DecodedImage {
  return reading(file, (bytes, format) => {
    if (format === 'ev3-image') return whole(decodeRgf(bytes));
    if (format !== 'svg') {
      const { animated, count } = extentOf(magick, bytes, format);
      return animated
        ? firstFrame(animated)
        : { ...readStill(magick, bytes, format, options), frameCount: count };
    }
    if (!drawSvg) throw new RicError('bad-image', 'The image engine was started without its part for SVG.');
    return { ...whole(drawSvg(bytes, options.zoom)), isVector: true };
  });
}

export function decodeFrames(libraries: Libraries, file: Uint8Array, options: DecodeOptions): DecodedFrames {
  const { magick } = libraries;
  const { enough = LARGEST_LITERAL } = options;
  return reading(file, (bytes, format) => {
    if (format === 'ev3-image' || format === 'svg') return { frames: [decode(libraries, bytes, options)] };
    const extent = extentOf(magick, bytes, format);
    const { animated, count } = extent;
    if (count === 1) {
      const longestSide = format !== 'jpeg' && extent.pixels > SMALL_STILL_PIXELS ? enough : undefined;
      return { frames: [{ ...readStill(magick, bytes, format, { enough, longestSide }), frameCount: 1 }] };
    }
    checkAnimationLimits(extent, animated ? LIMITS.animationPixels : LIMITS.heldPixels);
    const { frames, delays } = animated
      ? animatedFrames(animated, enough)
      : avifFrames(magick, bytes, count, enough);
    const frameTimes = delays.map((ms) => (ms > 10 ? Math.round(ms) : DEFAULT_DELAY_MS));
    return { frames, frameTimes, frameMs: frameTimes.reduce((sum, ms) => sum + ms) / frames.length };
  });
}

export function countPixels({ magick }: Libraries, file: Uint8Array, { enough }: DecodeOptions): number {
  return reading(file, (bytes, format) => {
    // These two are always small.
    if (format === 'ev3-image' || format === 'svg') return 0;
    const { pixels } = extentOf(magick, bytes, format);
    if (format !== 'jpeg' || !enough) return pixels;
    return Math.max(pixels * REDUCED_JPEG_SHARE, Math.min(pixels, enough ** 2));
  });
}

function reading<Result>(
  file: Uint8Array,
  read: (bytes: Uint8Array, format: ImageFormat | 'ev3-image') => Result,
): Result {
  const bytes = unwrap(file);
  const format = guessFormat(bytes);
  if (format === 'ev3-image') return read(bytes, format);
  if (!isImageFormat(format)) throw new RicError('bad-image', whyNoImage(format));
  try {
    return read(bytes, format);
  } catch (error) {
    throw explained(error, format);
  }
}

function whole(image: RgbaImage): DecodedImage {
  return { warnings: [], ...image, fullWidth: image.width, fullHeight: image.height, frameCount: 1 };
}

function extentOf(magick: typeof Magick, bytes: Uint8Array, format: RasterFormat): Extent {
  const animated = parseAnimated(magick, bytes, format);
  // The engine reads a still image, and says what is wrong with one that has no frame at all.
  if (!animated || animated.patches.length <= 1) {
    const { width, height } = sizeOf(magick, bytes, format);
    const count = format === 'avif' ? Math.min(countAvifFrames(bytes), LIMITS.frames + 1) : 1;
    if (count > 1) checkFrameSize({ width, height });
    return { count, pixels: count * width * height };
  }
  const canvasPixels = animated.width * animated.height;
  checkFrameSize(animated);
  if (canvasPixels === 0) throw new Error('it has no pixels');
  const sizes = animated.patches.map(({ width, height }) => Math.max(width * height, canvasPixels));
  return { animated, count: sizes.length, pixels: sizes.reduce((sum, size) => sum + size) };
}

function parseAnimated(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: RasterFormat,
): AnimatedImage | undefined {
  const decodeFrame = (still: Uint8Array): RgbaImage =>
    readStill(magick, still, format, { longestSide: Infinity });
  if (format === 'gif') return parseGif(bytes);
  if (format === 'png') return parseApng(bytes, decodeFrame);
  return format === 'webp' ? parseWebp(bytes, decodeFrame) : undefined;
}

function firstFrame(animated: AnimatedImage): DecodedImage {
  const [first] = composeFrames(animated);
  return {
    ...whole(first!.canvas),
    ...reduced(first!.canvas, LARGEST_LITERAL),
    frameCount: animated.patches.length,
    warnings: first!.isWhole ? [] : [DAMAGED],
  };
}

function animatedFrames(animated: AnimatedImage, enough: number): Played {
  const played = Array.from(composeFrames(animated), ({ canvas, isWhole }) => ({
    image: reduced(canvas, enough),
    isWhole,
  }));
  const warnings = animated.isCutOff ? [CUT_OFF] : played.every(({ isWhole }) => isWhole) ? [] : [DAMAGED];
  const { width: fullWidth, height: fullHeight } = animated;
  const shared = { fullWidth, fullHeight, frameCount: played.length, warnings };
  return {
    frames: played.map(({ image }) => ({ ...image, ...shared })),
    delays: animated.patches.map(({ ms }) => ms),
  };
}

function avifFrames(magick: typeof Magick, bytes: Uint8Array, frameCount: number, enough: number): Played {
  const frames: DecodedImage[] = [];
  const delays = readAvifFrames(magick, bytes, frameCount, (frame) =>
    frames.push({ ...whole(frame), ...reduced(frame, enough), frameCount }),
  );
  return { frames, delays };
}

function explained(error: unknown, format: ImageFormat): RicError {
  if (error instanceof RicError) return error;
  // The engine's messages end with the name of its own source file.
  const cause = messageOf(error).replace(/( [`'][^`']*')?( \(.*\))? @ .*/s, '');
  const message = `This ${format.toUpperCase()} image is damaged, or of a kind that cannot be read (${cause}). Try saving it again as a PNG.`;
  return new RicError('bad-image', message, { cause: error });
}
