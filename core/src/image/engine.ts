import type * as Magick from '@imagemagick/magick-wasm';
import { guessFormat, isImageFormat, whyNoImage, type ImageFormat } from '../analyse/identify.js';
import type { RgbaImage } from '../draw/rgba.js';
import { messageOf, RicError } from '../errors.js';
import { LARGEST_LITERAL } from '../format/words.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { countFrames, readFrames } from './frames.js';
import type { DrawnGlyph } from './glyph.js';
import { drawOutline } from './outlines.js';
import { decodeRgf } from './rgf.js';

/** Upright, and in sRGB. */
export interface DecodedImage extends RgbaImage {
  /** The size in the file, which is larger if the image was reduced. */
  readonly fullWidth: number;
  readonly fullHeight: number;
  /** Over 1 for an animated GIF or WebP. Counting stops just past `LIMITS.frames`. */
  readonly frameCount: number;
  /** What the user should know, such as that the file is cut off. */
  readonly warnings: readonly string[];
}

export interface DecodedFrames {
  frames: DecodedImage[];
  /** How long a browser shows each, in ms. */
  frameTimes?: number[];
  /** Their average. */
  frameMs?: number;
}

export interface DecodeOptions {
  /** A photo may be reduced to no fewer pixels a side than this, which is many times faster. */
  readonly enough?: number;
}

export interface ImageEngine {
  /** Reads a PNG, JPEG, BMP, GIF, WebP, HEIC, TIFF, ICO, PBM, XBM or RGF, whatever its name. */
  decode(bytes: Uint8Array, options?: DecodeOptions): DecodedImage;
  /** Every frame, reduced to `enough`. A still image has one, and no times. */
  decodeFrames(bytes: Uint8Array, options?: DecodeOptions): DecodedFrames;
  /** One character of a TTF or OTF font, with an em of `size` pixels. */
  drawCharacter(font: Uint8Array, size: number, character: string): DrawnGlyph;
}

/** The engine knows some 200 formats, scripts among them. It is told which one to read, and may use no other
 * but XC, which is a blank page. */
const CODERS: Record<ImageFormat, string> = {
  png: 'PNG',
  jpeg: 'JPEG',
  bmp: 'BMP',
  gif: 'GIF',
  webp: 'WEBP',
  heic: 'HEIC',
  tiff: 'TIFF',
  ico: 'ICO',
  pbm: 'PNM',
  xbm: 'XBM',
};
const POLICY = `<policymap>
  <policy domain="delegate" rights="none" pattern="*"/>
  <policy domain="coder" rights="none" pattern="*"/>
  <policy domain="coder" rights="read" pattern="{${Object.values(CODERS).join()},XC}"/>
  <policy domain="path" rights="none" pattern="@*"/>
</policymap>`;

const MOST_ICONS = 64;

let loading: Promise<ImageEngine> | undefined;

/**
 * Starts ImageMagick, once. `readWasm` returns the file `@imagemagick/magick-wasm/magick.wasm`; in Node,
 * `imageEngine` of `ric-core/node` finds it for you.
 */
export function loadImageEngine(readWasm: () => Promise<Uint8Array>): Promise<ImageEngine> {
  return (loading ??= start(readWasm).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

async function start(readWasm: () => Promise<Uint8Array>): Promise<ImageEngine> {
  const [magick, wasm] = await Promise.all([import('@imagemagick/magick-wasm'), readWasm()]);
  const configuration = magick.ConfigurationFiles.default;
  configuration.policy.data = POLICY;
  await magick.initializeImageMagick(wasm, configuration);
  // Past its memory it would spill to a disk that is only more memory.
  magick.ResourceLimits.disk = 0n;
  magick.ResourceLimits.memory = 1n << 30n;
  return {
    decode: (bytes, options = {}) => decode(magick, bytes, options),
    decodeFrames: (bytes, options = {}) => decodeFrames(magick, bytes, options),
    drawCharacter(font, size, character) {
      try {
        return drawOutline(magick, font, size, character);
      } catch (cause) {
        throw new RicError('bad-source', 'This font is damaged, or of a kind that cannot be read.', {
          cause,
        });
      }
    },
  };
}

function decode(
  magick: typeof Magick,
  file: Uint8Array,
  { enough = LARGEST_LITERAL }: DecodeOptions,
): DecodedImage {
  checkFileSize(file.length, LIMITS.imageBytes);
  // XBM and plain PBM are text, which an editor may have saved in its own way.
  const bytes = ['text', 'xbm'].includes(guessFormat(file))
    ? new TextEncoder().encode(decodeText(file))
    : file;
  const format = guessFormat(bytes);
  if (format === 'ev3-image') {
    const image = decodeRgf(bytes);
    return { ...image, fullWidth: image.width, fullHeight: image.height, frameCount: 1, warnings: [] };
  }
  if (!isImageFormat(format)) throw new RicError('bad-image', whyNoImage(format));

  const image = magick.MagickImage.create();
  try {
    const settings = new magick.MagickReadSettings({
      format: CODERS[format] as Magick.MagickFormat,
      frameCount: 1,
    });
    // Many programs write a wrong length into a bitmap's header.
    settings.setDefine(magick.MagickFormat.Bmp, 'ignore-filesize', true);
    if (format === 'ico') settings.frameIndex = largestIcon(bytes);
    image.ping(bytes, settings);
    const { width, height } = format === 'gif' ? canvasOf(image) : image;
    checkPixels(format, width, height);
    if (format === 'jpeg' && Math.max(width, height) >= 2 * enough) {
      const side = (length: number): number => Math.ceil((length * enough) / Math.max(width, height));
      settings.setDefine(magick.MagickFormat.Jpeg, 'size', `${side(width)}x${side(height)}`);
    }

    const warnings = new Set<string>();
    image.onWarning = ({ error }) => {
      if (/premature end|corrupt|unexpected end/i.test(error.message))
        warnings.add('The image is damaged or cut off, so part of it may be wrong.');
    };
    image.read(bytes, settings);
    if (format === 'gif') placeOnCanvas(magick, image);
    if (Math.max(image.width, image.height) > LARGEST_LITERAL)
      image.thumbnail(LARGEST_LITERAL, LARGEST_LITERAL);
    const isTurned = image.orientation >= magick.Orientation.LeftTop;
    image.autoOrient();
    const [fullWidth, fullHeight] = isTurned ? [height, width] : [width, height];
    const frameCount =
      format === 'gif' || format === 'webp' ? countFrames(magick, bytes, settings.format!) : 1;
    return { ...pixelsOf(magick, image), fullWidth, fullHeight, frameCount, warnings: [...warnings] };
  } catch (error) {
    throw explained(error, format);
  } finally {
    image.dispose();
  }
}

function decodeFrames(magick: typeof Magick, bytes: Uint8Array, options: DecodeOptions): DecodedFrames {
  const first = decode(magick, bytes, options);
  if (first.frameCount === 1) return { frames: [first] };
  const format = guessFormat(bytes) as ImageFormat;
  const { enough = LARGEST_LITERAL } = options;
  const frames: DecodedImage[] = [];
  const size = { count: first.frameCount, pixels: first.fullWidth * first.fullHeight };
  try {
    const frameTimes = readFrames(magick, bytes, CODERS[format] as Magick.MagickFormat, size, (frame) => {
      if (Math.max(frame.width, frame.height) > enough) frame.thumbnail(enough, enough);
      frames.push({ ...first, ...pixelsOf(magick, frame) });
    });
    return { frames, frameTimes, frameMs: frameTimes.reduce((sum, ms) => sum + ms) / frames.length };
  } catch (error) {
    throw explained(error, format);
  }
}

function explained(error: unknown, format: ImageFormat): RicError {
  if (error instanceof RicError) return error;
  // The engine's messages end with the name of its own source file.
  const cause = messageOf(error).replace(/( [`'][^`']*')?( \(.*\))? @ .*/s, '');
  const message = `This ${format.toUpperCase()} image is damaged, or of a kind that cannot be read (${cause}). Try saving it again as a PNG.`;
  return new RicError('bad-image', message, { cause: error });
}

function checkPixels(format: ImageFormat, width: number, height: number): void {
  const limit = format === 'jpeg' ? LIMITS.photoPixels : LIMITS.picturePixels;
  if (width * height <= limit) return;
  throw new RicError(
    'picture-size-limit',
    `The image is ${width}×${height}, over the image size limit of ${Math.floor(limit / 1e6)} megapixels for a ${format.toUpperCase()}. Make it smaller first.`,
  );
}

/** An icon holds several sizes. In its directory a width of 0 means 256. */
function largestIcon(bytes: Uint8Array): number {
  const widths = Array.from(
    { length: Math.min(bytes[4]!, MOST_ICONS) },
    (_, index) => bytes[6 + index * 16] || 256,
  );
  return widths.indexOf(Math.max(...widths));
}

function canvasOf({ page, width, height }: Magick.IMagickImage): { width: number; height: number } {
  return { width: Math.max(page.width, width), height: Math.max(page.height, height) };
}

/** A GIF's frame may cover only part of the image. */
function placeOnCanvas(magick: typeof Magick, image: Magick.IMagickImage): void {
  const { x, y } = image.page;
  const { width, height } = canvasOf(image);
  if (width <= image.width && height <= image.height) return;
  image.alpha(magick.AlphaAction.Set);
  image.extent(new magick.MagickGeometry(-x, -y, width, height), magick.MagickColors.Transparent);
}

function pixelsOf(magick: typeof Magick, image: Magick.IMagickImage): RgbaImage {
  image.colorSpace = magick.ColorSpace.sRGB;
  const { width, height } = image;
  const pixels = image.getPixels((all) => all.toByteArray(0, 0, width, height, 'RGBA'));
  if (!pixels) throw new Error('there is not enough memory');
  return {
    width,
    height,
    data: new Uint8ClampedArray(pixels.buffer as ArrayBuffer, pixels.byteOffset, pixels.length),
  };
}
