// A black and white screen, such as the EV3's, shows grey as a pattern that repeats every two pixels. Shrinking would make
// it black or white.
import { commonDivisor } from '../draw/arithmetic.js';
import { Bitmap } from '../draw/bitmap.js';
import type { RgbaImage } from '../draw/rgba.js';
import { pixelWordsOf } from '../image/pixel-words.js';
import { darknessOf, spanOf } from './shades.js';

const MOST_COLOURS = 4;
const MOST_PIXELS = 2048 * 2048;
/** Less of an image than this is no grey area, but the corners of its letters. */
const LEAST_SHARE = 0.005;

/** For each of an image's own pixels: 0, or the two by two pattern that it is part of, with a bit for each dark pixel. */
interface Patterns {
  readonly width: number;
  readonly height: number;
  readonly tiles: Uint8Array;
}

export function hasChequers(image: RgbaImage): boolean {
  return patternsOf(image, false) !== undefined;
}

/** The shrunken image, which lies at (0, 0), with its patterns drawn again at the size of its own pixels. */
export function withChequers(image: RgbaImage, shrunken: Bitmap, invert: boolean): Bitmap {
  const patterns = patternsOf(image, invert);
  if (!patterns || patterns.width <= shrunken.width) return shrunken;
  const result = new Bitmap(shrunken, shrunken.bits.slice());
  const { width, height } = result;
  for (let row = 0; row < height; row++) {
    const [top, below] = spanOf(row, patterns.height, height);
    for (let x = 0; x < width; x++) {
      const [left, beyond] = spanOf(x, patterns.width, width);
      const tile = patterns.tiles[top * patterns.width + left]!;
      // A line that crosses this pixel comes first.
      if (tile && tile === patterns.tiles[(below - 1) * patterns.width + beyond - 1])
        result.set(x, height - 1 - row, (tile & bitAt(x, row)) !== 0);
    }
  }
  return result;
}

const bitAt = (x: number, y: number): number => 1 << ((x & 1) + 2 * (y & 1));

function patternsOf(image: RgbaImage, invert: boolean): Patterns | undefined {
  const block = image.width * image.height <= MOST_PIXELS ? blockOf(image, MOST_COLOURS) : undefined;
  if (!block) return undefined;
  const [width, height, darkness] = [image.width / block, image.height / block, darknessOf(invert)];
  const isDark = Uint8Array.from({ length: width * height }, (_, at) =>
    Number(darkness(image.data, (Math.floor(at / width) * image.width + (at % width)) * block * 4) > 127),
  );
  const tileAt = (left: number, top: number): number => {
    let tile = 0;
    for (let y = top; y < top + 2; y++)
      for (let x = left; x < left + 2; x++) tile |= isDark[y * width + x]! * bitAt(x, y);
    return tile;
  };
  const tiles = new Uint8Array(isDark.length);
  for (let y = 0; y + 4 <= height; y++) {
    for (let x = 0; x + 4 <= width; x++) {
      const tile = tileAt(x, y);
      if (
        tile === 0 ||
        tile === 15 ||
        tile !== tileAt(x + 2, y) ||
        tile !== tileAt(x, y + 2) ||
        tile !== tileAt(x + 2, y + 2)
      )
        continue;
      for (let row = y; row < y + 4; row++) tiles.fill(tile, row * width + x, row * width + x + 4);
    }
  }
  return tiles.filter(Boolean).length >= LEAST_SHARE * tiles.length ? { width, height, tiles } : undefined;
}

/** If an image has few colours: the side of the square blocks that it is made of, unless that is under `least`. */
export function blockOf(image: RgbaImage, mostColours: number, least = 1): number | undefined {
  const { width, height } = image;
  const pixels = pixelWordsOf(image);
  const colourAt = (at: number): number => (pixels[at]! >>> 24 === 0 ? -1 : pixels[at]! & 0xffffff);
  const colours = new Set([colourAt(0)]);
  let block = commonDivisor(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const colour = colourAt(at);
      const [isNewAcross, isNewDown] = [
        x > 0 && colour !== colourAt(at - 1),
        y > 0 && colour !== colourAt(at - width),
      ];
      if (isNewAcross) block = commonDivisor(block, x);
      if (isNewDown) block = commonDivisor(block, y);
      if ((isNewAcross || isNewDown) && (colours.add(colour).size > mostColours || block < least))
        return undefined;
    }
  }
  return block;
}
