import type { RgbaImage } from '../draw/rgba.js';
import { pixelWordsOf } from './pixel-words.js';

/**
 * A copy with no side over `longestSide`, in which each pixel is the mean of those that fall in it. The engine's own
 * filter would take longer than decoding the frame did.
 */
export function reduced(image: RgbaImage, longestSide: number): RgbaImage {
  const scale = longestSide / Math.max(image.width, image.height);
  if (scale >= 1) return { width: image.width, height: image.height, data: image.data.slice() };
  const width = Math.max(Math.round(image.width * scale), 1);
  const height = Math.max(Math.round(image.height * scale), 1);
  const [columns, rows] = [edges(image.width, width), edges(image.height, height)];
  const source = pixelWordsOf(image);
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    const band = source.subarray(rows[y]! * image.width, rows[y + 1]! * image.width);
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = meanOf(band, image.width, columns[x]!, columns[x + 1]!);
  }
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}

function edges(length: number, parts: number): Int32Array {
  return Int32Array.from({ length: parts + 1 }, (_, index) => Math.round((index * length) / parts));
}

/** Of some columns in a band of rows. A colour counts as much as it is opaque. */
function meanOf(band: Int32Array, stride: number, left: number, right: number): number {
  if (band.length === stride && right - left === 1) return band[left]!;
  let red = 0;
  let green = 0;
  let blue = 0;
  let cover = 0;
  let count = 0;
  for (let start = 0; start < band.length; start += stride) {
    for (let at = start + left; at < start + right; at++, count++) {
      const pixel = band[at]!;
      const alpha = pixel >>> 24;
      red += (pixel & 0xff) * alpha;
      green += ((pixel >> 8) & 0xff) * alpha;
      blue += ((pixel >> 16) & 0xff) * alpha;
      cover += alpha;
    }
  }
  const share = 1 / (cover || 1);
  return (
    (red * share + 0.5) |
    ((green * share + 0.5) << 8) |
    ((blue * share + 0.5) << 16) |
    ((cover / count + 0.5) << 24)
  );
}
