import type * as Magick from '@imagemagick/magick-wasm';
import type { ImageFormat } from '../analyse/identify.js';
import type { RgbaImage } from '../draw/rgba.js';
import { RicError } from '../errors.js';
import { LARGEST_LITERAL } from '../format/words.js';
import { LIMITS } from '../limits.js';

export type RasterFormat = Exclude<ImageFormat, 'svg'>;

export interface Still extends RgbaImage {
  readonly fullWidth: number;
  readonly fullHeight: number;
  readonly warnings: readonly string[];
}

/** The engine knows some 200 formats, scripts among them. It is told which one to read, and may use no other
 * but XC, which is a blank page, and RGBA, which is bare pixels. */
export const CODERS: Record<RasterFormat, string> = {
  png: 'PNG',
  jpeg: 'JPEG',
  bmp: 'BMP',
  gif: 'GIF',
  webp: 'WEBP',
  avif: 'AVIF',
  heic: 'HEIC',
  tiff: 'TIFF',
  ico: 'ICO',
  pbm: 'PNM',
  xbm: 'XBM',
};

export const DAMAGED = 'The image is damaged or cut off, so part of it may be wrong.';

function settingsFor(magick: typeof Magick, format: RasterFormat): Magick.MagickReadSettings {
  const settings = new magick.MagickReadSettings({
    format: CODERS[format] as Magick.MagickFormat,
    frameCount: 1,
  });
  // Many programs write a wrong length into a bitmap's header.
  settings.setDefine(magick.MagickFormat.Bmp, 'ignore-filesize', true);
  return settings;
}

/** From the header alone, which refuses a huge image. */
export function sizeOf(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: RasterFormat,
): { width: number; height: number } {
  const image = magick.MagickImage.create();
  try {
    image.ping(bytes, settingsFor(magick, format));
    const { width, height } = format === 'gif' ? canvasOf(image) : image;
    checkPixels(format, width, height);
    return { width, height };
  } finally {
    image.dispose();
  }
}

/** The first frame. A JPEG, as it is read, and a huge image are reduced towards `enough`, and any image to `longestSide` afterwards. */
export function readStill(
  magick: typeof Magick,
  bytes: Uint8Array,
  format: RasterFormat,
  { enough = LARGEST_LITERAL, longestSide = LARGEST_LITERAL }: { enough?: number; longestSide?: number } = {},
): Still {
  const { width, height } = sizeOf(magick, bytes, format);
  const settings = settingsFor(magick, format);
  const image = magick.MagickImage.create();
  try {
    if (format === 'jpeg' && Math.max(width, height) >= 2 * enough) {
      const side = (length: number): number => Math.ceil((length * enough) / Math.max(width, height));
      settings.setDefine(magick.MagickFormat.Jpeg, 'size', `${side(width)}x${side(height)}`);
    }

    const warnings = new Set<string>();
    image.onWarning = ({ error }) => {
      if (/premature end|corrupt|unexpected end/i.test(error.message)) warnings.add(DAMAGED);
    };
    image.read(bytes, settings);
    if (format === 'gif') placeOnCanvas(magick, image);
    const side = Math.max(image.width, image.height);
    // An image that no RIC could hold whole is reduced further, and by plain means, which is several times faster.
    const hugeSide = Math.min(longestSide, 2 * enough);
    if (side > Math.max(longestSide, LARGEST_LITERAL))
      image.resize(hugeSide, hugeSide, magick.FilterType.Box);
    else if (side > longestSide) image.thumbnail(longestSide, longestSide);
    const isTurned = image.orientation >= magick.Orientation.LeftTop;
    image.autoOrient();
    const [fullWidth, fullHeight] = isTurned ? [height, width] : [width, height];
    return { ...pixelsOf(magick, image), fullWidth, fullHeight, warnings: [...warnings] };
  } finally {
    image.dispose();
  }
}

export function checkPixels(format: ImageFormat, width: number, height: number): void {
  const limit = format === 'jpeg' ? LIMITS.photoPixels : LIMITS.picturePixels;
  if (width * height <= limit) return;
  throw new RicError(
    'picture-size-limit',
    `The image is ${width}×${height}, over the image size limit of ${Math.floor(limit / 1e6)} megapixels for a ${format.toUpperCase()}. Make it smaller first.`,
  );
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

export function pixelsOf(magick: typeof Magick, image: Magick.IMagickImage): RgbaImage {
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
