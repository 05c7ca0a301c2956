import { requireInteger, RicError } from '../errors.js';
import { checkPictureSize } from '../limits.js';
import { reframe } from './bitmap-tools.js';
import type { Bitmap } from './bitmap.js';
import { encloses, type Rect } from './rect.js';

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
  const shades = shadeTable(paper, ink);
  if (scale >= 1)
    return enlarge(
      region ? reframe(bitmap, region) : bitmap,
      requireInteger('scale', scale, 1, Infinity),
      shades,
    );
  const factor = Math.round(1 / scale);
  if (!(scale > 0) || Math.abs(factor * scale - 1) > 1e-9) {
    throw new RicError(
      'invalid-argument',
      `scale must be a whole number or one over a whole number, not ${scale}.`,
    );
  }
  const part = region ?? bitmap;
  return reduce(encloses(bitmap, part) ? bitmap : reframe(bitmap, part), part, factor, shades);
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

/** For each byte, a word with a 1 in a nibble for each black pixel, the leftmost in the lowest. */
const SPREAD = Int32Array.from({ length: 256 }, (_, byte) => {
  let word = 0;
  for (let column = 0; column < 8; column++) word |= ((byte >> (7 - column)) & 1) << (4 * column);
  return word;
});
/** A nibble can count no more. */
const MOST_ROWS = 15;

/** `part` must lie within the bitmap. It is read where it is, since to copy it takes as long as to reduce it. */
function reduce(bitmap: Bitmap, part: Rect, factor: number, shades: Uint32Array): RgbaImage {
  const [image, pixels] = blankImage(Math.ceil(part.width / factor), Math.ceil(part.height / factor));
  const { bits, stride } = bitmap;
  const [left, top] = [part.left - bitmap.left, bitmap.bottom + bitmap.height - part.bottom - part.height];
  const counts = new Int32Array(image.width);
  for (let imageRow = 0; imageRow < image.height; imageRow++) {
    const end = top + Math.min((imageRow + 1) * factor, part.height);
    for (let row = top + imageRow * factor; row < end; row += MOST_ROWS) {
      const rows = bits.subarray(row * stride, Math.min(row + MOST_ROWS, end) * stride);
      countBlocks(rows, stride, left, left + part.width, factor, counts);
    }
    shadeRow(counts, factor * factor, shades, pixels, imageRow * image.width);
  }
  return image;
}

/** Adds the black pixels between two columns to `counts`, in blocks of `size` columns. One addition counts eight columns. */
function countBlocks(
  rows: Uint8Array,
  stride: number,
  left: number,
  right: number,
  size: number,
  counts: Int32Array,
): void {
  let columns = 0;
  for (let x = left, block = 0, loaded = -1; x < right; block++) {
    const end = Math.min(x + size, right);
    let count = 0;
    while (x < end) {
      if (x >> 3 !== loaded) {
        loaded = x >> 3;
        columns = 0;
        for (let at = loaded; at < rows.length; at += stride) columns = (columns + SPREAD[rows[at]!]!) | 0;
      }
      const taken = Math.min(end - x, 8 - (x & 7));
      count += sumOfNibbles((columns >>> (4 * (x & 7))) << (4 * (8 - taken)));
      x += taken;
    }
    counts[block]! += count;
  }
}

function sumOfNibbles(word: number): number {
  return Math.imul((word & 0x0f0f0f0f) + ((word >>> 4) & 0x0f0f0f0f), 0x01010101) >>> 24;
}

/** Any ink starts a third of the way to full, or a one-pixel line would fade to nothing. */
const LIGHTEST = DARKEST / 3;

function shadeRow(
  counts: Int32Array,
  most: number,
  shades: Uint32Array,
  pixels: Uint32Array,
  start: number,
): void {
  const step = (DARKEST - LIGHTEST) / most;
  for (let column = 0; column < counts.length; column++) {
    const count = counts[column]!;
    pixels[start + column] = shades[count === 0 ? 0 : (LIGHTEST + count * step + 0.5) | 0]!;
  }
  counts.fill(0);
}
