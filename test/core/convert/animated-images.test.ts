import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import omggif from 'omggif';
import { Bitmap } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { encodedImage, importFrames, type ImageSource } from 'ric-core/convert/internal';
import { imageEngine } from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { writeChunk, writePng } from '../../../core/src/image/png-chunks';
import { reduced } from '../../../core/src/image/reduce';
import { bytesOf, INPUTS } from '../../support/fixtures';
import { tool } from '../../support/system';

const engine = await imageEngine();
const framesOf = (file: Uint8Array) => engine.decodeFrames(file).frames;
/** The colour of what is transparent does not matter. */
const seen = (data: ArrayLike<number>) => Array.from(data, (value, at) => (data[at | 3] ? value : 0));

describe('GIF', () => {
  const SIDE = 48;
  const patch = fc.record({
    x: fc.nat(8),
    y: fc.nat(8),
    side: fc.constantFrom(1, 5, 40),
    disposal: fc.nat(3),
    colours: fc.constantFrom(2, 16, 256),
    transparent: fc.constantFrom(undefined, 0, 1),
  });
  const patches = fc.sample(patch, { seed: 1, numRuns: 30 });
  const bytes = new Uint8Array(100_000);
  const writer = new omggif.GifWriter(bytes, SIDE, SIDE, { palette: [0x102030, 0xf0e0d0] });
  writer.addFrame(0, 0, SIDE, SIDE, Array(SIDE * SIDE).fill(1), { transparent: 1 });
  for (const [seed, { x, y, side, colours, ...options }] of patches.entries()) {
    const pixels = fc.sample(fc.nat(colours - 1), { seed, numRuns: side * side });
    const palette = colours > 2 ? fc.sample(fc.nat(0xffffff), { seed, numRuns: colours }) : undefined;
    writer.addFrame(x, y, side, side, pixels, { ...options, palette, delay: 5 });
  }
  const gif = bytes.slice(0, writer.end());

  it.each(['none', 'GIF'])(
    'is laid out as ImageMagick does (interlace: %s)',
    { tags: ['imagemagick'] },
    (interlace) => {
      const magick = (input: Uint8Array, recipe: string) =>
        tool('imagemagick', ['gif:-', ...recipe.split(' ')], undefined, input);
      const file = interlace === 'none' ? gif : magick(gif, '-interlace GIF GIF:-');
      const expected = magick(file, '-background none -coalesce -depth 8 RGBA:-');
      expect(
        framesOf(file)
          .flatMap(({ data }) => seen(data))
          .join(),
      ).toBe(seen(expected).join());
    },
  );

  it('needs no last byte, and says when more is missing', () => {
    expect(framesOf(gif.subarray(0, -1))).toHaveLength(31);
    expect(framesOf(gif.subarray(0, -1))[0].warnings).toEqual([]);
    const [first, ...others] = framesOf(gif.subarray(0, gif.length / 2));
    expect(first.warnings).toEqual([expect.stringContaining('cut off')]);
    expect(others[3].data).toEqual(framesOf(gif)[4].data);
  });

  it('leaves out what lies beyond its edge, and says when a frame lacks pixels', () => {
    // Black frames of these sizes on a canvas of 2×2. Each holds two pixels.
    const frame = (place: string, size: string) => `2c${place}${size}000202040a00`;
    const file = (...frames: string[]) =>
      Buffer.from(`47494638396102000200800000000000ffffff${frames.join('')}3b`, 'hex');
    const alphas = ({ data }) => [...data].filter((_, at) => at % 4 === 3);
    const beyond = framesOf(file(frame('01000000', '02000100'), frame('01000100', '01000200')));
    expect([beyond.map(alphas), beyond[0].warnings]).toEqual([
      [
        [0, 255, 0, 0],
        [0, 255, 0, 255],
      ],
      [],
    ]);
    const short = file(frame('00000000', '02000200'), frame('00000000', '02000100'));
    for (const image of [engine.decode(short), framesOf(short)[0]])
      expect([alphas(image), image.warnings]).toEqual([
        [255, 255, 0, 0],
        [expect.stringContaining('damaged')],
      ]);
  });
});

describe('APNG', () => {
  const longs = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  /** Frames of one pixel, each blended over the last, and shown for `delay` / `denominator` seconds. */
  const apng = (...frames: { rgba: number[]; delay?: number; denominator?: number }[]) =>
    writePng([
      writeChunk('IHDR', Buffer.of(...longs(1, 1), 8, 6, 0, 0, 0)),
      writeChunk('acTL', longs(frames.length, 0)),
      ...frames.flatMap(({ rgba, delay = 1, denominator = 1 }, at) => {
        const pixels = deflateSync(Buffer.of(0, ...rgba));
        const place = longs(Math.max(2 * at - 1, 0), 1, 1, 0, 0);
        return [
          writeChunk('fcTL', Buffer.of(...place, 0, delay, 0, denominator, 0, 1)),
          at === 0 ? writeChunk('IDAT', pixels) : writeChunk('fdAT', Buffer.of(...longs(2 * at), ...pixels)),
        ];
      }),
      writeChunk('IEND', Buffer.of()),
    ]);

  it('counts a delay without a denominator in hundredths of a second', () => {
    const rgba = [0, 0, 0, 255];
    const file = apng({ rgba, delay: 25, denominator: 0 }, { rgba, delay: 3, denominator: 50 });
    expect(engine.decodeFrames(file).frameTimes).toEqual([250, 60]);
  });

  // By the PNG specification: blue at 20% over red at 60% has an alpha of 0.2 + 0.6 × 0.8, of which 0.2 is blue.
  it.each([
    [153, [180, 0, 75, 173]],
    [255, [204, 0, 51, 255]],
    [0, [0, 0, 255, 51]],
  ])('blends a faint pixel over one with the alpha %i', (alpha, expected) => {
    const [, blended] = framesOf(apng({ rgba: [255, 0, 0, alpha] }, { rgba: [0, 0, 255, 51] }));
    expect([...blended.data]).toEqual(expected);
  });
});

describe('WebP', () => {
  // Made with webpmux: a lossless frame that is half red, a half-transparent blue patch that is then cleared,
  // a lossy patch with one black pixel that replaces what is below it, and a lossy grey one without alpha.
  const webp = bytesOf(join(INPUTS, '../images/patches.webp'));
  const COLOURS = {
    r: [255, 0, 0],
    w: [255, 255, 255],
    p: [128, 0, 128],
    b: [128, 128, 255],
    k: [0, 0, 0],
    g: [128, 128, 128],
  };
  const letterOf = (pixel: Uint8ClampedArray) =>
    pixel[3] === 0
      ? '.'
      : Object.keys(COLOURS).find((name) =>
          COLOURS[name].every((value, at) => Math.abs(value - pixel[at]) < 8),
        );
  const thirdAndSecondRow = ({ data }) =>
    [2, 1].map((row) =>
      Array.from({ length: 8 }, (_, x) => letterOf(data.subarray(4 * (8 * row + x)))).join(''),
    );

  it('blends, replaces, clears and times its frames', () => {
    const { frames, frameTimes } = engine.decodeFrames(webp);
    expect(frames.map(thirdAndSecondRow)).toEqual([
      ['rrrrwwww', 'rrrrwwww'],
      ['rrppbbww', 'rrrrwwww'],
      ['rr.....w', 'rrrr.k.w'],
      ['gggg...w', 'rrrr.k.w'],
    ]);
    expect(frameTimes).toEqual([40, 100, 250, 70]);
    expect(engine.decode(webp)).toEqual(frames[0]);
  });

  it('keeps the whole frames of a file that is cut off', () => {
    const frames = framesOf(webp.subarray(0, -10));
    expect([frames.length, frames[0].warnings]).toEqual([3, [expect.stringContaining('cut off')]]);
  });

  it('may have more pixels than the engine could hold', () => {
    const large = Buffer.from(webp);
    for (const at of [24, 27]) large.writeUIntLE(3299, at, 3);
    expect(engine.decodeFrames(large, { enough: 10 }).frames).toHaveLength(4);
  });
});

it('reduces a frame to the mean of what shows', () => {
  const data = Uint8ClampedArray.of(200, 0, 40, 255, 0, 255, 255, 0, 10, 20, 30, 255, 20, 40, 60, 255);
  expect([...reduced({ width: 4, height: 1, data }, 2).data]).toEqual([200, 0, 40, 128, 15, 30, 45, 255]);
});

it('keeps less of each frame of a very long animation', () => {
  const image = { width: 1, height: 1, data: Uint8ClampedArray.of(0, 0, 0, 255) };
  const sides: unknown[] = [];
  for (const pixels of [1e6, 90e6]) {
    const read: ImageSource['read'] = ({ enough }) => {
      sides.push(enough);
      return { frames: [{ image, ms: 100 }], frameCount: 1, warnings: [] };
    };
    importFrames([{ read, countPixels: () => pixels }], { allFrames: true });
  }
  expect(sides).toEqual([400, 200]);
});

it('reduces even a small still when it is one of very many', () => {
  const still = encodedImage(engine, toPng(new Bitmap({ left: 0, bottom: 0, width: 600, height: 300 })));
  const sizeOf = (reading: object) => {
    const { width, fullWidth } = still.read({ allFrames: true, ...reading }).frames[0].image;
    return [width, fullWidth];
  };
  expect(sizeOf({ enough: 400 })).toEqual([600, 600]);
  expect(sizeOf({ enough: 200, isOneOfMany: true })).toEqual([200, 600]);
});
