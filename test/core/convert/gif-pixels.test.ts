import fc from 'fast-check';
import omggif from 'omggif';
import { expect, it } from 'vitest';
import { decodeImage } from '../../../core/src/decode/decode-image';

it.each([2, 16, 256])('a GIF of %i colours is read whole, and refused if one row is missing', (colours) => {
  for (const side of [1, 7, 200]) {
    const pixels = fc.sample(fc.nat(colours - 1), { seed: side, numRuns: side * side });
    const buffer = new Uint8Array(100_000);
    const palette = Array.from({ length: colours }, (_, index) => index);
    const writer = new omggif.GifWriter(buffer, side, side, { palette });
    const frameStart = writer.getOutputBufferPosition();
    writer.addFrame(0, 0, side, side, pixels);
    const gif = buffer.slice(0, writer.end());
    expect([...decodeImage(gif).data.filter((_, at) => at % 4 === 2)]).toEqual(pixels);

    const [screenHeight, frameHeight] = [8, frameStart + 7];
    gif[screenHeight] = gif[frameHeight] = side + 1;
    expect(() => decodeImage(gif)).toThrow('part of its pixels is missing');
  }
});
