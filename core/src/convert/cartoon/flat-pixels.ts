import type { RgbaImage } from '../../draw/rgba.js';
import { pixelWordsOf } from '../../image/pixel-words.js';

/** Each pixel is `CLEAR`, or its colour on white paper with red in the low byte. The top row is first. */
export interface FlatPixels {
  readonly width: number;
  readonly height: number;
  readonly colours: Int32Array;
}

export const CLEAR = -1;
/** A fainter pixel is a shadow or a glow. */
const LEAST_OPACITY = 72;

export function flatPixelsOf(image: RgbaImage): FlatPixels {
  const colours = pixelWordsOf(image).slice();
  for (let at = 0; at < colours.length; at++) {
    const pixel = colours[at]!;
    const alpha = pixel >>> 24;
    colours[at] =
      alpha === 255
        ? pixel & 0xffffff
        : alpha < LEAST_OPACITY
          ? CLEAR
          : mix(pixel, 0xffffff, 1 - alpha / 255);
  }
  return { width: image.width, height: image.height, colours };
}

/** The largest difference in any channel. */
export function differenceOf(one: number, other: number): number {
  if (one === other) return 0;
  if (one === CLEAR || other === CLEAR) return 255;
  return Math.max(
    Math.abs((one & 0xff) - (other & 0xff)),
    Math.abs(((one >> 8) & 0xff) - ((other >> 8) & 0xff)),
    Math.abs((one >> 16) - (other >> 16)),
  );
}

function mix(from: number, to: number, share: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 24; shift += 8)
    mixed |= (((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share + 0.5) << shift;
  return mixed;
}

/** Enlarged smoothly, so that the edges of a small icon become curves and not steps. */
export function enlarged(image: RgbaImage, width: number, height: number): RgbaImage {
  const data = new Uint8ClampedArray(width * height * 4);
  const placesOf = (length: number, from: number): number[] =>
    Array.from({ length }, (_, at) => Math.min(Math.max(((at + 0.5) * from) / length - 0.5, 0), from - 1));
  const [columns, rows] = [placesOf(width, image.width), placesOf(height, image.height)];
  let at = 0;
  for (const y of rows) {
    for (const x of columns) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let corner = 0; corner < 4; corner++) {
        const share = (corner & 1 ? x % 1 : 1 - (x % 1)) * (corner & 2 ? y % 1 : 1 - (y % 1));
        if (share === 0) continue;
        const from = ((Math.floor(y) + (corner >> 1)) * image.width + Math.floor(x) + (corner & 1)) * 4;
        const weight = share * image.data[from + 3]!;
        red += image.data[from]! * weight;
        green += image.data[from + 1]! * weight;
        blue += image.data[from + 2]! * weight;
        alpha += weight;
      }
      data[at++] = red / alpha;
      data[at++] = green / alpha;
      data[at++] = blue / alpha;
      data[at++] = alpha;
    }
  }
  return { width, height, data };
}
