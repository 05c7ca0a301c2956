import type { RgbaImage } from '../draw/rgba.js';

/** The same memory with one number for each pixel, which is faster to copy. Red is its low byte, and alpha its high one. */
export function pixelWordsOf({ width, height, data }: RgbaImage): Int32Array {
  // A caller's pixels may start anywhere in a file, and are then copied.
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8ClampedArray(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, width * height);
}
