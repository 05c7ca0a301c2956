import { join } from 'node:path';
import omggif from 'omggif';
import { Bitmap, inkBounds, parseRic, readDocument, rectOf, SCREEN, toRgba } from 'ric-core';
import { bitmapToRic, framesToRic, toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { decodedImage, importFrames, importToPaste } from '../../../core/src/convert/internal';
import { bytesOf } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

/** In frame n, pixel n is black. Delays are in hundredths of a second. */
function gifOf(delays: number[]) {
  const bytes = new Uint8Array(4096);
  const writer = new omggif.GifWriter(bytes, 8, 1, { palette: [0xffffff, 0] });
  for (const [index, delay] of delays.entries()) {
    const pixels = Array.from({ length: 8 }, (_, x) => Number(x === index));
    writer.addFrame(0, 0, 8, 1, pixels, { delay });
  }
  return bytes.slice(0, writer.end());
}

function dot(left: number, bottom: number) {
  const bitmap = new Bitmap({ left, bottom, width: 4, height: 4 });
  bitmap.set(left, bottom, true);
  return bitmap;
}

async function converted(files: Record<string, Uint8Array>, ...flags: string[]) {
  const folder = scratch(files);
  const inputs = Object.keys(files).map((name) => join(folder, name));
  const { err } = await ricInProcess(['convert', ...inputs, ...flags, '-o', join(folder, 'out.ric')]);
  expect(err).toBe('');
  const document = readDocument(parseRic(bytesOf(join(folder, 'out.ric'))));
  if (document.kind !== 'animation') throw new Error(`It is ${document.kind}.`);
  return document.frames;
}

describe('frame times', () => {
  const gif = gifOf([200, 0, 1, 2, 7]);

  it('come from a GIF, each its own, and as a browser plays the shortest', async () => {
    const frames = await converted({ 'a.gif': gif }, '--frames');
    expect(frames.map(({ ms }) => ms)).toEqual([2000, 100, 100, 20, 70]);
  });

  it('keep their sum when frames are dropped', async () => {
    const frames = await converted({ 'a.gif': gif }, '--frames', '--every', '2');
    expect(frames.map(({ bitmap, ms }) => [inkBounds(bitmap).left, ms])).toEqual([
      [0, 2100],
      [2, 120],
      [4, 70],
    ]);
  });

  it.each([[[]], [['--screen']]])('of a RIC are kept among other inputs, with %j', async (flags) => {
    const files = {
      'a.ric': framesToRic([dot(0, 0), dot(1, 0)], [40, 900]),
      'b.gif': gifOf([3, 5]),
      'c.png': toPng(dot(0, 0)),
    };
    const joined = await converted(files, '--frames', ...flags);
    expect(joined.map(({ ms }) => ms)).toEqual([40, 900, 30, 50, 150]);
  });
});

describe('what is stored', () => {
  const logo = { 'logo.png': toPng(dot(0, 0)) };

  it.each([['--place centre'], ['--auto'], ['--place centre --frames']])(
    'is the whole page with %s',
    async (flags) => {
      const [{ bitmap }] = await converted(logo, ...flags.split(' '));
      expect([rectOf(bitmap), inkBounds(bitmap)]).toEqual([
        SCREEN,
        { left: 48, bottom: 30, width: 1, height: 1 },
      ]);
    },
  );

  it('has its own size if it is not placed', async () => {
    const [{ bitmap }] = await converted(logo);
    expect(bitmap).toEqual(dot(0, 0));
  });

  it('of RIC pictures has their own size and place', async () => {
    const files = { 'a.ric': bitmapToRic(dot(10, 20)), 'b.ric': bitmapToRic(dot(12, 20)) };
    const [{ bitmap }] = await converted(files, '--frames');
    expect(rectOf(bitmap)).toEqual({ left: 10, bottom: 20, width: 6, height: 4 });
  });
});

it('pastes an image at its own size if there is room, and else fits it to the screen', () => {
  const source = decodedImage(toRgba(dot(0, 0), { scale: 32 }));
  const pasted = (side: number) => inkBounds(importToPaste(source, { width: side, height: side }));
  expect([pasted(128), pasted(127)]).toEqual(
    [32, 16].map((side) => ({ left: 0, bottom: 0, width: side, height: side })),
  );
});

it('names the image that cannot be read among several', async () => {
  const folder = scratch({ 'a.gif': gifOf([5]), 'b.gif': gifOf([5]).subarray(0, 20) });
  const [a, b, out] = ['a.gif', 'b.gif', 'out.ric'].map((name) => join(folder, name));
  expect((await ricInProcess(['convert', a, b, '--frames', '-o', out])).err).toMatch(
    /b.gif: This GIF image is damaged/,
  );
});

it('draws no outline around art whose edge is nearly all dark', () => {
  // A dark disc on a transparent ground, whose top is a pale patch.
  const data = new Uint8ClampedArray(64 * 64 * 4).map((_, at) => {
    const [x, y] = [((at >> 2) % 64) - 32, (at >> 8) - 32];
    if (Math.hypot(x, y) > 28) return 0;
    return at % 4 === 3 || (Math.abs(x) < 4 && y < -20) ? 255 : 30;
  });
  const disc = decodedImage({ width: 64, height: 64, data });
  expect(importFrames([disc]).animation).toEqual(importFrames([disc], { threshold: 50 }).animation);
});
