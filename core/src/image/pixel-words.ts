import type { RgbaImage } from '../draw/rgba.js';

/** The same memory with one number for each pixel, which is faster to copy. Red is its low byte, and alpha its high one. */
export function pixelWordsOf({ width, height, data }: RgbaImage): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, width * height);
}
