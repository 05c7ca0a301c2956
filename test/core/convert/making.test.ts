import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  Bitmap,
  countInk,
  drawText,
  parseRic,
  rectOf,
  reframe,
  renderPicture,
  renderScreen,
  SCREEN,
  toRgba,
} from 'ric-core';
import {
  bitmapToRic,
  framesToRic,
  imageToBitmap,
  imageToRic,
  importImages,
  suggestOptions,
  toGif,
  toPng,
} from 'ric-core/convert';
import { imageEngine } from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { isDamagingSize } from '../../../core/src/analyse/flash';
import { bytesOf, INPUTS, reportPath } from '../../support/fixtures';
import { expectSound } from '../../support/made-files';
import { art, pbmArt } from '../../support/pictures';
import { ricInProcess, scratch, tool } from '../../support/system';

function grey(width: number, height: number, shade: (x: number, y: number) => number) {
  const data = Uint8ClampedArray.from({ length: width * height * 4 }, (_, at) =>
    at % 4 === 3 ? 255 : shade((at >> 2) % width, Math.floor(at / 4 / width)),
  );
  return { width, height, data };
}

const numbered = (count: number) =>
  Array.from({ length: count }, (_, index) =>
    drawText(String(index), { onto: new Bitmap(SCREEN), x: 9, y: index % 50 }),
  );
/** Lines on paper that is darker at the left than the ink is at the right. */
const sketch = grey(400, 256, (x, y) => (90 + x * 0.4) * (x % 40 === 20 || y === 130 ? 0.45 : 1));

describe('an image', () => {
  const halves = grey(400, 100, (x) => (x < 200 ? 0 : 255));

  it('is cropped, fitted, filled and placed', () => {
    const frameOf = (options: any) => rectOf(imageToBitmap(halves, options));
    expect(frameOf({ size: 'fit', place: 'centre' })).toEqual({
      left: 0,
      bottom: 19,
      width: 100,
      height: 25,
    });
    expect(frameOf({ size: 'fill' })).toEqual(SCREEN);
    expect(rectOf(importImages([halves], { size: 'fill' }).uncut[0])).toMatchObject({
      left: -78,
      width: 256,
    });
    const crop = { x: 198, y: 0, width: 4, height: 1 };
    expect(art(renderPicture(parseRic(imageToRic(halves, { crop, place: { x: 1, y: 1 } }))))).toEqual([
      '.##..',
      '.....',
    ]);
    expect(frameOf({ crop, size: 'fit', enlarge: true }).width).toBe(100);
    expect(() => frameOf({ crop: { ...crop, x: 399 } })).toThrow('inside the image, which is 400×100');
  });

  it('of a sketch in uneven light keeps its lines, and not its shadow', () => {
    expect(countInk(imageToBitmap(sketch, { threshold: 'adaptive' }))).toBe(10 * 64 + 90);
    expect(countInk(imageToBitmap(sketch, { threshold: 'auto' }))).toBeGreaterThan(2000);
  });

  it('that is dull gets its contrast back', () => {
    const dull = grey(100, 64, (x) => 170 + x * 0.3);
    const share = (stretch: boolean) => countInk(imageToBitmap(dull, { dither: true, stretch })) / 6400;
    expect([share(false), share(true)]).toEqual([expect.closeTo(0.27, 1), expect.closeTo(0.5, 1)]);
  });

  it.each([
    [
      'enlarged pixel art',
      toRgba(drawText('Pixels'), { scale: 10, ink: [200, 0, 0] }),
      { size: 'keep', block: 5 },
    ],
    [
      'a logo',
      grey(333, 222, (x, y) => (Math.hypot(x - 150, y - 99) < 80 ? 150 : 255)),
      { threshold: 'auto' },
    ],
    ['a sketch', sketch, { threshold: 'adaptive' }],
    [
      'a photo',
      grey(320, 200, (x, y) => 128 + 100 * Math.sin(x / 9) * Math.cos(y / 7)),
      { dither: true, stretch: true },
    ],
  ])('of %s starts on what suits it', (_, image, options) =>
    expect(suggestOptions(image)).toMatchObject(options),
  );

  it('never gives a file of a size that the firmware damages', () => {
    const sizes = Array.from(
      { length: 4000 },
      (_, more) => bitmapToRic(new Bitmap({ ...SCREEN, width: 200, height: 1300 + (more % 2795) })).length,
    );
    expect(sizes.filter(isDamagingSize)).toEqual([]);
  });
});

describe('an animation', () => {
  it.each([3, 120])('of %i frames draws each on both firmwares', { tags: ['nbc'] }, (count) => {
    const frames = numbered(count);
    const bytes = framesToRic(frames);
    for (const firmware of ['lego', 'enhanced'] as const)
      expect(frames.map((_, index) => renderScreen(parseRic(bytes), { firmware, args: [index] }))).toEqual(
        frames,
      );
    expectSound(bytes, [{ args: [0] }, { args: [count - 1] }]);
  });

  it('stores equal frames once, and has one threshold for all', () => {
    const [a, b] = numbered(2);
    expect(framesToRic([a, b, a, a, b]).length - framesToRic([a, b]).length).toBeLessThan(20);
    const frames = [grey(2, 1, (x) => x * 60), grey(2, 1, (x) => 195 + x * 60)];
    expect(importImages(frames, { threshold: 'auto' }).bitmaps.flatMap(art)).toEqual(['##', '..']);
  });

  it(
    'comes from a GIF, with a loop that nbc compiles; without --frames, that is said',
    { tags: ['nbc'] },
    async () => {
      const [gif, folder] = [join(INPUTS, 'gif-frames/a.gif'), scratch()];
      const { out } = await ricInProcess(['convert', gif, '--frames', '-o', join(folder, 'a.ric')]);
      const file = parseRic(bytesOf(join(folder, 'a.ric')));
      for (const index of [0, 1, 2])
        expect(art(renderPicture(file, { args: [index] }))).toEqual(
          pbmArt(join(INPUTS, `gif-frames/a.expected-${index}.pbm`)),
        );
      expect(out).toMatch(/"a.ric"[^]*% 3;/);
      expect(String(tool('nbc', ['-O=a.rxe', 'a.nxc'], scratch({ 'a.nxc': out })))).toContain('Finished');
      expect((await ricInProcess(['convert', gif, '-o', join(folder, 'b.ric')])).err).toContain(
        'frames are left out',
      );
    },
  );

  it.each(['-layers optimize GIF:-', '-define webp:lossless=true WEBP:-'])(
    'is read as it is seen from %s',
    { tags: ['imagemagick'] },
    async (recipe) => {
      const frames = numbered(3);
      const bytes = tool(
        'imagemagick',
        ['gif:-', '-set', 'delay', '7', ...recipe.split(' ')],
        undefined,
        toGif(frames),
      );
      const { frames: images, frameMs } = (await imageEngine()).decodeFrames(bytes);
      expect([importImages(images).bitmaps, frameMs]).toEqual([frames, 70]);
    },
  );

  it('joins images and RICs in order, or numbers them for NXT-G', async () => {
    const [first] = numbered(1);
    const folder = scratch({ 'a long name for a walk1.png': toPng(first) });
    const inputs = [join(folder, readdirSync(folder)[0]), reportPath('plain')];
    await ricInProcess(['convert', ...inputs, '--frames', '-o', join(folder, 'a.ric')]);
    const screens = [first, reframe(renderScreen(parseRic(bytesOf(inputs[1]))), SCREEN)];
    expect(
      [0, 1].map((index) => renderScreen(parseRic(bytesOf(join(folder, 'a.ric'))), { args: [index] })),
    ).toEqual(screens);
    await ricInProcess(['convert', ...inputs, '--frames', '--to', 'ric', '-o', `${folder}/each/`]);
    expect(readdirSync(join(folder, 'each'))).toEqual(['a long name f01.ric', 'a long name f02.ric']);
  });

  it('that is too large for the flash says how many frames to drop; an endless or damaged one is refused by name', async () => {
    const dot = new Bitmap({ ...SCREEN, width: 1, height: 1 });
    const folder = scratch({
      'long.gif': toGif(numbered(150)),
      'endless.gif': toGif(new Array(1200).fill(dot)),
      'cut.gif': toGif([dot]).subarray(0, 20),
    });
    const convert = async (name: string, ...more: string[]) =>
      (
        await ricInProcess([
          'convert',
          join(folder, name),
          '--frames',
          '--force',
          '-o',
          join(folder, 'a.ric'),
          ...more,
        ])
      ).err;
    expect(await convert('long.gif')).toMatch(/too large for the flash[^]*With --every 2/);
    expect(await convert('long.gif', '--every', '2')).toBe('');
    expect(await convert('endless.gif')).toMatch(/endless.gif: .*limit of 1000 frames/);
    expect(await convert('cut.gif')).toMatch(/cut.gif: This GIF image is damaged/);
  });
});
