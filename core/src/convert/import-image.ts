import { reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { requireInteger, RicError } from '../errors.js';
import { op } from '../format/build.js';
import type { Op } from '../format/ops.js';
import { FIRST_REFERENCE } from '../format/words.js';
import { LARGEST_SPRITE_BYTES, writeRic } from '../format/write.js';

export interface ImageImportOptions {
  /**
   * `fit` shrinks an image that is larger than the screen. By default, pure black and white is kept as it
   * is, unless it is an enlarged screenshot, and anything else is fitted.
   */
  readonly size?: 'fit' | 'keep';
  /** A pixel is black if its brightness, 0–100, is not above this. Defaults to 50. */
  readonly threshold?: number;
  /** Turn shades into patterns of dots. */
  readonly dither?: boolean;
  readonly invert?: boolean;
}

/** The largest literal that a record can hold. */
const LONGEST_SIDE = FIRST_REFERENCE - 1;

/** The bytes of a RIC file that draws the image at (0, 0). */
export function imageToRic(image: RgbaImage, options?: ImageImportOptions): Uint8Array {
  const bitmap = imageToBitmap(image, options);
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
export function imageToBitmap(image: RgbaImage, options: ImageImportOptions = {}): Bitmap {
  const { size = defaultSize(image), threshold = 50, dither = false, invert = false } = options;
  const cut = (requireInteger('threshold', threshold, 0, 100) * 255) / 100;
  const factor = size === 'fit' ? Math.min(1, SCREEN.width / image.width, SCREEN.height / image.height) : 1;
  const width = Math.max(1, Math.round(image.width * factor));
  const height = Math.max(1, Math.round(image.height * factor));
  if (Math.max(width, height) > LONGEST_SIDE) {
    const message = `A RIC can hold an image of up to ${LONGEST_SIDE} pixels a side, not ${width}×${height}. Fit it to the screen instead.`;
    throw new RicError('picture-size-limit', message);
  }

  const shades = shadesOf(image, width, height, invert);
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const index = row * width + x;
      // With dithering the threshold shifts the whole image lighter or darker, which errors would otherwise undo.
      const shade = shades[index]! + (dither ? 127.5 - cut : 0);
      const black = shade <= (dither ? 127.5 : cut);
      bitmap.set(x, height - 1 - row, black);
      if (dither) spreadError(shades, width, x, index, shade - (black ? 0 : 255));
    }
  }
  return bitmap;
}

function defaultSize({ data, width, height }: RgbaImage): 'fit' | 'keep' {
  const isScreenshot = width % SCREEN.width === 0 && height === (width / SCREEN.width) * SCREEN.height;
  if (isScreenshot || Math.max(width, height) > LONGEST_SIDE) return 'fit';
  for (let at = 0; at < data.length; at += 4) {
    const sum = data[at]! + data[at + 1]! + data[at + 2]!;
    if (data[at + 3] !== 0 && (data[at + 3] !== 255 || (sum !== 0 && sum !== 3 * 255))) return 'fit';
  }
  return 'keep';
}

/** The brightness, 0–255, of each target pixel: the mean of the source pixels that fall in it. */
function shadesOf(image: RgbaImage, width: number, height: number, invert: boolean): Float32Array {
  const { data } = image;
  const shades = new Float32Array(width * height);
  const edge = (index: number, from: number, to: number): number => Math.floor((index * from) / to);
  for (let row = 0; row < height; row++) {
    const [top, below] = [edge(row, image.height, height), edge(row + 1, image.height, height)];
    for (let x = 0; x < width; x++) {
      const [left, beyond] = [edge(x, image.width, width), edge(x + 1, image.width, width)];
      let darkness = 0;
      for (let sourceRow = top; sourceRow < below; sourceRow++) {
        const end = (sourceRow * image.width + beyond) * 4;
        for (let at = (sourceRow * image.width + left) * 4; at < end; at += 4) {
          const luma = (299 * data[at]! + 587 * data[at + 1]! + 114 * data[at + 2]!) / 1000;
          darkness += ((invert ? luma : 255 - luma) * data[at + 3]!) / 255;
        }
      }
      shades[row * width + x] = 255 - darkness / ((below - top) * (beyond - left));
    }
  }
  return shades;
}

/** Floyd and Steinberg's weights. */
function spreadError(shades: Float32Array, width: number, x: number, index: number, error: number): void {
  const add = (at: number, sixteenths: number): void => {
    if (at < shades.length) shades[at]! += (error * sixteenths) / 16;
  };
  if (x > 0) add(index + width - 1, 3);
  add(index + width, 5);
  if (x + 1 === width) return;
  add(index + 1, 7);
  add(index + width + 1, 1);
}
