import { toRgba, type Bitmap, type Palette } from 'ric-core';
import { cssPaperOf, fittingScale, type Box, type FittedImage } from './fit-image';

/** A picture fitted to a box, in no colours yet and in few bytes. */
export interface PackedPicture {
  readonly width: number;
  readonly height: number;
  /** Device pixels along each of its pixels. */
  readonly enlargement: number;
  /** A reduced picture has a byte for each pixel, from 0 for paper to 255 for ink. Any other has a `Bitmap`'s bits. */
  readonly isReduced: boolean;
  readonly data: Uint8Array;
}

const INK = 255;

/** The bitmap must not be empty. */
export function packPicture(bitmap: Bitmap, box: Box): PackedPicture {
  const scale = fittingScale(bitmap, box);
  if (scale >= 1) {
    const { width, height, bits } = bitmap;
    return { width, height, enlargement: scale, isReduced: false, data: bits };
  }
  const { width, height, data: rgba } = toRgba(bitmap, { scale, paper: [0, 0, 0], ink: [INK, INK, INK] });
  const data = new Uint8Array(width * height);
  for (let at = 0; at < data.length; at++) data[at] = rgba[at * 4]!;
  return { width, height, enlargement: 1, isReduced: true, data };
}

/** A whole RGBA pixel for each shade from paper to ink, in the machine's byte order. */
export function shadesOf({ paper = [255, 255, 255], ink = [0, 0, 0] }: Palette): Int32Array {
  const bytes = Uint8ClampedArray.from({ length: (INK + 1) * 4 }, (_, at) => {
    const [from, to] = [paper[at & 3] ?? 255, ink[at & 3] ?? 255];
    return from + ((to - from) * (at >> 2)) / INK;
  });
  return new Int32Array(bytes.buffer);
}

/** Writes the picture, enlarged, into `pixels`, whose rows are `stride` long, with its top left corner at `start`. */
export function unpackInto(
  pixels: Int32Array,
  start: number,
  stride: number,
  { width, height, enlargement, isReduced, data }: PackedPicture,
  shades: Int32Array,
): void {
  const rowBytes = data.length / height;
  for (let y = 0; y < height; y++) {
    const from = y * rowBytes;
    const to = start + y * enlargement * stride;
    let at = to;
    for (let x = 0; x < width; x++) {
      const shade = isReduced ? data[from + x]! : ((data[from + (x >> 3)]! >> (~x & 7)) & 1) * INK;
      const pixel = shades[shade]!;
      pixels[at++] = pixel;
      for (let copy = 1; copy < enlargement; copy++) pixels[at++] = pixel;
    }
    for (let copy = 1; copy < enlargement; copy++) pixels.copyWithin(to + copy * stride, to, at);
  }
}

/** For a canvas of its own. */
export function unpack(picture: PackedPicture, palette: Palette): FittedImage {
  const { width, height, enlargement } = picture;
  const pixels = new Int32Array(width * height);
  unpackInto(pixels, 0, width, { ...picture, enlargement: 1 }, shadesOf(palette));
  const image = { width, height, data: new Uint8ClampedArray(pixels.buffer) };
  return { image, enlargement, paper: cssPaperOf(palette) };
}
