import { countInk, reframe } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { requireInteger, RicError } from '../errors.js';
import { op } from '../format/build.js';
import type { Op } from '../format/ops.js';
import { FIRST_REFERENCE } from '../format/words.js';
import { LARGEST_SPRITE_BYTES, writeRic } from '../format/write.js';
import { dithered, keepingLines, MIDDLE, thresholded } from './one-bit.js';
import {
  bestSplit,
  darknessOf,
  histogramOf,
  opacity,
  shadesOf,
  type Darkness,
  type Split,
} from './shades.js';

export interface ImageImportOptions {
  /**
   * `fit` shrinks an image that is larger than the screen. By default, pure black and white is kept as it
   * is, unless it is an enlarged screenshot, and anything else is fitted.
   */
  readonly size?: 'fit' | 'keep';
  /**
   * A pixel is black if its brightness, 0–100, is not above this. `auto` finds the level between ink and paper, and
   * keeps thin lines. The default is 50, or `auto` where 50 would give a blank or solid picture.
   */
  readonly threshold?: number | 'auto';
  /** Turn shades into patterns of dots. */
  readonly dither?: boolean;
  readonly invert?: boolean;
}

export interface ImportedImage {
  readonly bitmap: Bitmap;
  /** What the user should know about the result. */
  readonly warnings: readonly string[];
}

/** The largest literal that a record can hold. */
const LONGEST_SIDE = FIRST_REFERENCE - 1;
/** A split this clean is of a drawing, and not of a photo. */
const DRAWING_CLEANNESS = 0.85;
/** A few specks do not make a picture. */
const LEAST_SHARE = 0.002;

/** The bytes of a RIC file that draws the image at (0, 0). */
export function imageToRic(image: RgbaImage, options?: ImageImportOptions): Uint8Array {
  return bitmapToRic(imageToBitmap(image, options));
}

export function bitmapToRic(bitmap: Bitmap): Uint8Array {
  const { width, height } = bitmap;
  const ops: Op[] = [op.description(width, height)];
  // A picture too large for one record is drawn in bands, each redefining the same sprite.
  const bandHeight = Math.floor(LARGEST_SPRITE_BYTES / bitmap.stride);
  for (let y = 0; y < height; y += bandHeight) {
    const band = reframe(bitmap, { left: 0, bottom: y, width, height: Math.min(bandHeight, height - y) });
    ops.push(op.sprite(1, band), op.copybits({ spriteId: 1, width, height: band.height, y }));
  }
  return writeRic({ ops });
}

/** The image in black and white. What is transparent stays white, even when inverted. */
export function imageToBitmap(image: RgbaImage, options?: ImageImportOptions): Bitmap {
  return importImage(image, options).bitmap;
}

export function importImage(image: RgbaImage, options: ImageImportOptions = {}): ImportedImage {
  const { threshold, dither = false, invert = false } = options;
  const { width, height } = targetSize(image, options);
  const darkness = darknessOf(invert);
  const atLevel = (cut: number, measure = darkness): Bitmap =>
    (dither ? dithered : thresholded)(shadesOf(image, width, height, measure), cut);
  const bySplit = ({ cut, inkShare }: Split, measure: Darkness): Bitmap => {
    if (dither) return atLevel(cut, measure);
    const cover = shadesOf(image, width, height, (data, at) => (255 - measure(data, at) <= cut ? 255 : 0));
    return keepingLines(cover, (0.5 * width) / image.width, inkShare <= 0.5);
  };
  const automatic = (): Bitmap | undefined => {
    for (const measure of invert ? [darkness] : [darkness, opacity]) {
      const split = bestSplit(histogramOf([image], measure));
      if (split) return bySplit(split, measure);
    }
    return undefined;
  };

  if (threshold === 'auto') return described(automatic() ?? atLevel(MIDDLE));
  if (threshold !== undefined)
    return described(atLevel((requireInteger('threshold', threshold, 0, 100) * 255) / 100));

  const plain = atLevel(MIDDLE);
  const isShrunk = width < image.width;
  const better = isFlat(plain, isShrunk ? LEAST_SHARE : 0) ? automatic() : undefined;
  if (better) {
    const warning =
      'At the usual threshold the picture would be all one colour, so the threshold was chosen automatically.';
    return described(better, warning);
  }
  const split = isShrunk && !dither ? bestSplit(histogramOf([image], darkness)) : undefined;
  return described(
    split && split.cleanness >= DRAWING_CLEANNESS ? bySplit({ ...split, cut: MIDDLE }, darkness) : plain,
  );
}

function isFlat(bitmap: Bitmap, tolerance: number): boolean {
  const share = countInk(bitmap) / (bitmap.width * bitmap.height);
  return Math.min(share, 1 - share) <= tolerance;
}

function described(bitmap: Bitmap, ...warnings: string[]): ImportedImage {
  if (!isFlat(bitmap, 0)) return { bitmap, warnings };
  return { bitmap, warnings: [`The picture comes out all ${countInk(bitmap) > 0 ? 'black' : 'white'}.`] };
}

function targetSize(
  image: RgbaImage,
  { size = defaultSize(image) }: ImageImportOptions,
): { width: number; height: number } {
  const factor = size === 'fit' ? Math.min(1, SCREEN.width / image.width, SCREEN.height / image.height) : 1;
  const { width: fullWidth, height: fullHeight } = size === 'fit' ? image : fullSizeOf(image);
  const width = Math.max(1, Math.round(fullWidth * factor));
  const height = Math.max(1, Math.round(fullHeight * factor));
  if (Math.max(width, height) <= LONGEST_SIDE) return { width, height };
  const message = `A RIC can hold an image of up to ${LONGEST_SIDE} pixels a side, not ${width}×${height}. Fit it to the screen instead.`;
  throw new RicError('picture-size-limit', message);
}

/** The engine reduces a large image as it reads it. */
function fullSizeOf(image: RgbaImage & { fullWidth?: number; fullHeight?: number }): {
  width: number;
  height: number;
} {
  return {
    width: Math.max(image.fullWidth ?? 0, image.width),
    height: Math.max(image.fullHeight ?? 0, image.height),
  };
}

function defaultSize(image: RgbaImage): 'fit' | 'keep' {
  const { data } = image;
  const { width, height } = fullSizeOf(image);
  const isScreenshot = width % SCREEN.width === 0 && height === (width / SCREEN.width) * SCREEN.height;
  if (isScreenshot || width > image.width || Math.max(width, height) > LONGEST_SIDE) return 'fit';
  for (let at = 0; at < data.length; at += 4) {
    const sum = data[at]! + data[at + 1]! + data[at + 2]!;
    if (data[at + 3] !== 0 && (data[at + 3] !== 255 || (sum !== 0 && sum !== 3 * 255))) return 'fit';
  }
  return 'keep';
}
