import type * as Magick from '@imagemagick/magick-wasm';
import { guessFormat, isImageFormat, whyNoImage, type ImageFormat } from '../analyse/identify.js';
import type { RgbaImage } from '../draw/rgba.js';
import { messageOf, RicError } from '../errors.js';
import { LARGEST_LITERAL } from '../format/words.js';
import { checkAnimation, LIMITS } from '../limits.js';
import { parseApng, playApng } from './apng.js';
import type { DecodedFrames, DecodedImage, DecodeOptions } from './decoded.js';
import { measureFrames, readFrames, shownFor, type Extent } from './frames.js';
import { gifDelays } from './gif-delays.js';
import { playGif } from './long-gif.js';
import { CODERS, pixelsOf, readStill, reduced, sizeOf, type RasterFormat } from './raster.js';
import { decodeRgf } from './rgf.js';
import type { DrawSvg } from './svg.js';
import { unwrap } from './unwrap.js';

export interface Libraries {
  readonly magick: typeof Magick;
  readonly drawSvg?: DrawSvg;
}

/** A still image up to this size is never reduced to be a frame, so that enlarged pixel art stays exact. */
const SMALL_STILL_PIXELS = 1024 * 1024;
/** Reading a JPEG reduced costs about this share of reading it whole. */
const REDUCED_JPEG_SHARE = 1 / 16;

export function decode(
  { magick, drawSvg }: Libraries,
  file: Uint8Array,
  options: DecodeOptions,
): DecodedImage {
  return reading(file, (bytes, format) => {
    if (format === 'ev3-image') return whole(decodeRgf(bytes));
    if (format !== 'svg')
      return {
        ...readStill(magick, bytes, format, options),
        frameCount: extentOf(magick, bytes, format).count,
      };
    if (!drawSvg) throw new RicError('bad-image', 'The image engine was started without its part for SVG.');
    return { ...whole(drawSvg(bytes)), isVector: true };
  });
}

export function decodeFrames(libraries: Libraries, file: Uint8Array, options: DecodeOptions): DecodedFrames {
  const { magick } = libraries;
  const { enough = LARGEST_LITERAL } = options;
  return reading(file, (bytes, format) => {
    if (format === 'ev3-image' || format === 'svg') return { frames: [decode(libraries, bytes, options)] };
    const extent = extentOf(magick, bytes, format);
    if (extent.count === 1) {
      const longestSide = format !== 'jpeg' && extent.pixels > SMALL_STILL_PIXELS ? enough : undefined;
      return { frames: [{ ...readStill(magick, bytes, format, { enough, longestSide }), frameCount: 1 }] };
    }
    checkAnimation(extent, format === 'png' || format === 'gif' ? LIMITS.animationPixels : LIMITS.heldPixels);
    const first = { ...readStill(magick, bytes, format, { longestSide: enough }), frameCount: extent.count };
    const { frames, frameTimes } =
      format === 'png'
        ? apngFrames(magick, bytes, first, enough)
        : extent.pixels > LIMITS.heldPixels
          ? longGifFrames(bytes, first, enough)
          : engineFrames(magick, bytes, format, first, enough);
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
  const { width, height } = sizeOf(magick, bytes, format);
  if (format === 'gif' || format === 'webp' || format === 'avif')
    return measureFrames(magick, bytes, CODERS[format] as Magick.MagickFormat, width * height);
  const count = (format === 'png' && parseApng(bytes).frames.length) || 1;
  return { count, pixels: count * width * height };
}

type Played = Required<Omit<DecodedFrames, 'frameMs'>>;

function engineFrames(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: RasterFormat,
  first: DecodedImage,
  enough: number,
): Played {
  const frames: DecodedImage[] = [];
  const frameTimes = readFrames(magick, bytes, CODERS[format] as Magick.MagickFormat, (frame) => {
    if (Math.max(frame.width, frame.height) > enough) frame.thumbnail(enough, enough);
    frames.push({ ...first, ...pixelsOf(magick, frame) });
  });
  return { frames, frameTimes };
}

function apngFrames(magick: typeof Magick, bytes: Uint8Array, first: DecodedImage, enough: number): Played {
  const apng = parseApng(bytes);
  const isCutOff = apng.frames.length < apng.statedFrames;
  const warnings = isCutOff ? ['The animation is cut off, so its last frames are missing.'] : first.warnings;
  const played: Played = { frames: [], frameTimes: [] };
  for (const { canvas, ms } of playApng(apng, (png) => readStill(magick, png, 'png'))) {
    played.frames.push({ ...first, ...reduced(magick, canvas, enough), warnings });
    played.frameTimes.push(shownFor(ms));
  }
  return played;
}

function longGifFrames(bytes: Uint8Array, first: DecodedImage, enough: number): Played {
  const frames = Array.from(playGif(bytes, enough), (frame) => ({ ...first, ...frame }));
  const delays = gifDelays(bytes);
  return { frames, frameTimes: frames.map((_, index) => shownFor(delays[index] ?? 0)) };
}

function explained(error: unknown, format: ImageFormat): RicError {
  if (error instanceof RicError) return error;
  // The engine's messages end with the name of its own source file.
  const cause = messageOf(error).replace(/( [`'][^`']*')?( \(.*\))? @ .*/s, '');
  const message = `This ${format.toUpperCase()} image is damaged, or of a kind that cannot be read (${cause}). Try saving it again as a PNG.`;
  return new RicError('bad-image', message, { cause: error });
}
