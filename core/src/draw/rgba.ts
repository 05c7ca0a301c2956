import { requireInteger, RicError } from '../errors.js';
import { checkPictureSize } from '../limits.js';
import { reframe } from './bitmap-tools.js';
import type { Bitmap } from './bitmap.js';
import type { Rect } from './rect.js';

/** Red, green, blue and alpha, each 0–255. Alpha defaults to 255. */
export type Colour = readonly [red: number, green: number, blue: number, alpha?: number];

export interface Palette {
  /** Defaults to black. */
  readonly ink?: Colour;
  /** Defaults to white. */
  readonly paper?: Colour;
}

export const BLACK: Colour = [0, 0, 0];
export const WHITE: Colour = [255, 255, 255];

export interface RgbaOptions extends Palette {
  /** A whole number enlarges. 1/2, 1/3 and so on reduce, to shades between paper and ink. Defaults to 1. */
  readonly scale?: number;
  /** The part to convert. Defaults to the whole bitmap. */
  readonly region?: Rect;
}

/** What `new ImageData(data, width, height)` takes. */
export interface RgbaImage {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
}

export function toRgba(
  bitmap: Bitmap,
  { scale = 1, ink = BLACK, paper = WHITE, region }: RgbaOptions = {},
): RgbaImage {
  const source = region ? reframe(bitmap, region) : bitmap;
  const shades = shadeTable(paper, ink);
  if (scale >= 1) return enlarge(source, requireInteger('scale', scale, 1, Infinity), shades);
  const factor = Math.round(1 / scale);
  if (!(scale > 0) || Math.abs(factor * scale - 1) > 1e-9) {
    throw new RicError(
      'invalid-argument',
      `scale must be a whole number or one over a whole number, not ${scale}.`,
    );
  }
  return reduce(source, factor, shades);
}

/** The largest scale that `toRgba` takes at which a picture fits in a box. */
export function fitScale(
  picture: Pick<Rect, 'width' | 'height'>,
  boxWidth: number,
  boxHeight: number,
): number {
  const exact = Math.min(
    Math.max(boxWidth, 1) / Math.max(picture.width, 1),
    Math.max(boxHeight, 1) / Math.max(picture.height, 1),
  );
  return exact >= 1 ? Math.floor(exact) : 1 / Math.ceil(1 / exact);
}

const DARKEST = 15;

/** Whole pixels from paper to ink, in the machine's byte order. */
function shadeTable(paper: Colour, ink: Colour): Uint32Array {
  const bytes = new Uint8ClampedArray((DARKEST + 1) * 4);
  for (let index = 0; index < bytes.length; index++) {
    const from = paper[index & 3] ?? 255;
    const to = ink[index & 3] ?? 255;
    bytes[index] = from + ((to - from) * (index >> 2)) / DARKEST;
  }
  return new Uint32Array(bytes.buffer);
}

function blankImage(width: number, height: number): [RgbaImage, Uint32Array] {
  checkPictureSize(width, height);
  const data = new Uint8ClampedArray(width * height * 4);
  return [{ data, width, height }, new Uint32Array(data.buffer)];
}

function enlarge({ width, height, stride, bits }: Bitmap, scale: number, shades: Uint32Array): RgbaImage {
  const [image, pixels] = blankImage(width * scale, height * scale);
  for (let row = 0; row < height; row++) {
    const start = row * scale * image.width;
    for (let column = 0, index = start; column < width; column++) {
      const colour = shades[bits[row * stride + (column >> 3)]! & (0x80 >> (column & 7)) ? DARKEST : 0]!;
      for (let copy = 0; copy < scale; copy++) pixels[index++] = colour;
    }
    for (let copy = 1; copy < scale; copy++)
      pixels.copyWithin(start + copy * image.width, start, start + image.width);
  }
  return image;
}

/** For each value of four pixels, a word of four bytes that are 1 where a pixel is black. */
const SPREAD = new Uint32Array(
  Uint8Array.from({ length: 16 * 4 }, (_, at) => ((at >> 2) & (8 >> (at & 3)) ? 1 : 0)).buffer,
);
/** A byte can count no more. */
const MOST_ROWS = 255;

function reduce({ width, height, stride, bits }: Bitmap, factor: number, shades: Uint32Array): RgbaImage {
  const [image, pixels] = blankImage(Math.ceil(width / factor), Math.ceil(height / factor));
  const counts = new Uint32Array(image.width);
  const words = new Uint32Array(stride * 2);
  const columns = new Uint8Array(words.buffer, 0, width);
  for (let imageRow = 0; imageRow < image.height; imageRow++) {
    counts.fill(0);
    const end = Math.min((imageRow + 1) * factor, height);
    for (let row = imageRow * factor; row < end; row += MOST_ROWS) {
      countColumns(bits.subarray(row * stride, Math.min(row + MOST_ROWS, end) * stride), stride, words);
      addInGroups(columns, factor, counts);
    }
    for (let column = 0; column < image.width; column++) {
      const covered = counts[column]! / (factor * factor);
      // Any ink starts a third of the way to full, or a one-pixel line would fade to nothing.
      pixels[imageRow * image.width + column] =
        shades[covered === 0 ? 0 : Math.round((DARKEST * (1 + 2 * covered)) / 3)]!;
    }
  }
  return image;
}

/** Counts each column's black pixels into a byte of `words`, four columns with one addition. */
function countColumns(rows: Uint8Array, stride: number, words: Uint32Array): void {
  for (let index = 0; index < stride; index++) {
    let left = 0;
    let right = 0;
    for (let at = index; at < rows.length; at += stride) {
      left = (left + SPREAD[rows[at]! >> 4]!) | 0;
      right = (right + SPREAD[rows[at]! & 15]!) | 0;
    }
    words[index * 2] = left;
    words[index * 2 + 1] = right;
  }
}

function addInGroups(columns: Uint8Array, size: number, sums: Uint32Array): void {
  for (let group = 0, column = 0; group < sums.length; group++) {
    let sum = 0;
    for (const end = Math.min(column + size, columns.length); column < end; column++) sum += columns[column]!;
    sums[group]! += sum;
  }
}
