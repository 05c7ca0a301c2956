import type { RgbaImage } from '../draw/rgba.js';

/** The EV3's format: a width, a height, then padded rows from the top, with the leftmost pixel in the low bit. */
export function decodeRgf(bytes: Uint8Array): RgbaImage {
  const [width = 0, height = 0] = bytes;
  const stride = Math.ceil(width / 8);
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const at = (row * width + x) * 4;
      if ((bytes[2 + row * stride + (x >> 3)]! >> (x & 7)) & 1) data.fill(0, at, at + 3);
    }
  }
  return { width, height, data };
}
