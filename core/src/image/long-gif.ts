// The engine holds all frames of an animation at once. A GIF that is too long for that is played a frame at a time.
import omggif from 'omggif';
import type { RgbaImage } from '../draw/rgba.js';
import { countGifPixels } from '../io/gif-pixels.js';

const [CLEAR, RESTORE] = [2, 3];

/** Each frame as it is seen, with no side longer than `longestSide`. */
export function* playGif(bytes: Uint8Array, longestSide: number): Generator<RgbaImage> {
  const reader = new omggif.GifReader(bytes);
  const { width, height } = reader;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let index = 0; index < reader.numFrames(); index++) {
    const frame = reader.frameInfo(index);
    if (frame.x + frame.width > width || frame.y + frame.height > height)
      throw new Error('a frame lies outside the image');
    if (countGifPixels(bytes.subarray(frame.data_offset)) < frame.width * frame.height)
      throw new Error('part of its pixels is missing');
    const before = frame.disposal === RESTORE ? data.slice() : undefined;
    reader.decodeAndBlitFrameRGBA(index, data);
    yield averaged({ width, height, data }, Math.ceil(Math.max(width, height) / longestSide));
    if (before) data.set(before);
    for (let y = frame.y; frame.disposal === CLEAR && y < frame.y + frame.height; y++)
      data.fill(0, (y * width + frame.x) * 4, (y * width + frame.x + frame.width) * 4);
  }
}

/** One pixel for each square of `step` pixels a side. A GIF's pixels are either opaque or all zero. */
function averaged(image: RgbaImage, step: number): RgbaImage {
  const [width, height] = [Math.ceil(image.width / step), Math.ceil(image.height / step)];
  const data = new Uint8ClampedArray(width * height * 4);
  const source = image.data;
  for (let y = 0, to = 0; y < image.height; y += step) {
    const rows = Math.min(step, image.height - y);
    for (let x = 0; x < image.width; x += step, to += 4) {
      const columns = Math.min(step, image.width - x);
      let [red, green, blue, opaque] = [0, 0, 0, 0];
      for (let row = y; row < y + rows; row++) {
        const start = (row * image.width + x) * 4;
        for (let at = start; at < start + columns * 4; at += 4) {
          red += source[at]!;
          green += source[at + 1]!;
          blue += source[at + 2]!;
          opaque += source[at + 3]! >> 7;
        }
      }
      if (opaque === 0) continue;
      data[to] = red / opaque;
      data[to + 1] = green / opaque;
      data[to + 2] = blue / opaque;
      data[to + 3] = (255 * opaque) / (rows * columns);
    }
  }
  return { width, height, data };
}
