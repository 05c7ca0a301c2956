import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Bitmap, countInk, parseRic, renderScreen, SCREEN, toRgba } from 'ric-core';
import { imageToBitmap, importImages, suggestOptions } from 'ric-core/convert';
import { decodedImage, encodedImage, importFrames, importToPaste } from 'ric-core/convert/internal';
import { imageEngine } from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { drawing, FACE, face } from '../../support/coloured-art';
import { art } from '../../support/pictures';
import { ricInProcess, scratch, tool } from '../../support/system';

const engine = await imageEngine();
const sourceOf = (file: string | Uint8Array) => encodedImage(engine, Buffer.from(file));
const pixelsOf = (svg: string) => engine.decode(Buffer.from(svg));
const auto = (file: string | Uint8Array, options = {}) =>
  importFrames([sourceOf(file)], { auto: true, ...options }).animation.frames[0].bitmap;
const magick = (svg: string, ...args: string[]) => {
  const { width, height, data } = pixelsOf(svg);
  return tool(
    'convert',
    ['-size', `${width}x${height}`, '-depth', '8', 'rgba:-', ...args],
    undefined,
    new Uint8Array(data),
  );
};
const asJpeg = (svg: string, ground: string) =>
  magick(
    svg,
    '-background',
    ground,
    '-flatten',
    '-bordercolor',
    ground,
    '-border',
    '40',
    '-quality',
    '80',
    'jpg:-',
  );

/** The lengths of the black runs along a row. */
function runs(screen: Bitmap, y: number) {
  const row = art(screen)[63 - y];
  return Array.from(row.matchAll(/#+/g), ([run]) => run.length);
}

/** How many areas of white there are, counting the one outside. A gap in a line joins two. */
function whiteAreas(screen: Bitmap) {
  const left = new Set<string>();
  for (let y = -1; y <= 64; y++) for (let x = -1; x <= 100; x++) if (!screen.get(x, y)) left.add(`${x},${y}`);
  let count = 0;
  for (const first of left) {
    const area = [first];
    left.delete(first);
    count++;
    for (const place of area) {
      const [x, y] = place.split(',').map(Number);
      area.push(
        ...[`${x + 1},${y}`, `${x - 1},${y}`, `${x},${y + 1}`, `${x},${y - 1}`].filter((next) =>
          left.delete(next),
        ),
      );
    }
  }
  return count;
}

function expectFace(screen: Bitmap) {
  expect([screen.get(...FACE.eye), screen.get(...FACE.cheek), whiteAreas(screen)]).toEqual([true, false, 2]);
  expect(runs(screen, 30)).toEqual([1, 1]);
}

describe('coloured art', () => {
  it.each(['#da2f47', '#ffcc4d', '#ffffff', '#5dadec'])(
    'of a face in %s has a closed line round it, and its eyes',
    (skin) => expectFace(auto(face(skin))),
  );

  it.each(['white', '#cfe8ff'])('keeps that face in a JPEG on %s', { tags: ['imagemagick'] }, (ground) => {
    for (const skin of ['#da2f47', '#ffcc4d']) expectFace(auto(asJpeg(face(skin), ground)));
  });

  it('parts two pale colours by one black line, and two dark ones by one white line', () => {
    const halves = (left: string, right: string) =>
      auto(
        drawing(`<path d="M0 0h50v64H0z" fill="${left}"/><path d="M50 0h50v64H50z" fill="${right}"/>`, 100),
      );
    expect(runs(halves('#ffcc4d', '#aaddff'), 30)).toEqual([1, 1, 1]);
    expect(runs(halves('#000', '#1c3faa'), 30)).toEqual([50, 49]);
  });

  it('fills bold stripes, and shapes that stand alone, whatever their colour', () => {
    const stripes = ['#dd2e44', '#fff', '#3b88c3'].map(
      (fill, at) => `<rect x="${20 * at}" width="20" height="64" fill="${fill}"/>`,
    );
    expect(runs(auto(drawing(stripes.join(''), 60)), 30)).toEqual([20, 20]);
    const letters = ['#fbbc05', '#4285f4', '#8f8'].map(
      (fill, at) => `<rect x="${20 * at}" width="12" height="64" fill="${fill}"/>`,
    );
    expect(runs(auto(drawing(letters.join(''), 52)), 30)).toEqual([12, 12, 12]);
  });

  it('does not cut a gradient in two', () => {
    const shading =
      '<linearGradient id="g"><stop stop-color="#cfeaff"/><stop offset="1" stop-color="#2a62d0"/></linearGradient>';
    expectFace(auto(face('url(#g)', '#000', shading)));
  });

  it('keeps a dark line that is thinner than a pixel', () => {
    const screen = auto(
      face('#ffcc4d', '#4a2c00', '<path d="M32.375 8v30" stroke="#4a2c00" stroke-width=".25"/>'),
    );
    expect(runs(screen, 30)).toEqual([1, 1, 1]);
  });

  it('gives a colour the same tone in every frame', () => {
    const frames = [face('#da2f47', '#da2f47'), face('#da2f47')].map(pixelsOf);
    const cheeks = (images: typeof frames) =>
      importImages(images, { cartoon: true, place: 'centre' }).bitmaps.map((each) => each.get(...FACE.cheek));
    expect([cheeks(frames.slice(0, 1)), cheeks(frames)]).toEqual([[true], [false, false]]);
  });

  it('is inverted within its shape, and is pasted as it is imported', () => {
    const inverted = auto(face('#ffcc4d'), { invert: true });
    expect([FACE.eye, FACE.cheek, [2, 2] as const].map((at) => inverted.get(...at))).toEqual([
      false,
      true,
      false,
    ]);
    expect(runs(importToPaste(sourceOf(face('#da2f47')), SCREEN), 30)).toEqual([1, 1]);
  });

  it('gives way to a threshold or dithering that is added to the suggestion', () => {
    const image = pixelsOf(face('#da2f47'));
    const { cartoon, ...others } = suggestOptions(image);
    expect(cartoon).toBe(true);
    for (const more of [{ threshold: 60 }, { threshold: 'adaptive' as const }, { dither: true }])
      expect(imageToBitmap(image, { ...others, cartoon, ...more })).toEqual(
        imageToBitmap(image, { ...others, ...more }),
      );
  });

  it('is asked for with --cartoon, and turned down with another way', async () => {
    const folder = scratch({ 'a.svg': face('#da2f47') });
    const convert = async (...args: string[]) => {
      const { status } = await ricInProcess(
        ['convert', 'a.svg', '-o', 'a.ric', '--force', '--place', 'centre', ...args],
        folder,
      );
      return status || renderScreen(parseRic(readFileSync(join(folder, 'a.ric')))).get(...FACE.cheek);
    };
    expect([
      await convert('--cartoon'),
      await convert('--auto'),
      await convert(),
      await convert('--cartoon', '--dither'),
    ]).toEqual([false, false, true, 2]);
  });

  it.each([{ auto: true }, {}])(
    'makes no specks of faint noise in an off-white shape, given %o',
    (options) => {
      const image = pixelsOf(face('#f4f4f0', '#f4f4f0'));
      const data = image.data.map((value, at) =>
        at % 4 === 3 ? value : value + (Math.imul(at >> 2, 2654435761) >>> 27) - 16,
      );
      const { bitmap } = importFrames([decodedImage({ ...image, data })], { place: 'centre', ...options })
        .animation.frames[0];
      expect([runs(bitmap, 32), whiteAreas(bitmap)]).toEqual([[64], 1]);
    },
  );
});

it('takes images of any shape, and pixels that start anywhere in their buffer', () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 90, max: 300 }));
  const colours = fc.array(fc.uint8Array({ minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(
    side,
    side,
    colours,
    fc.constantFrom('fit', 'keep'),
    (width, height, paints, size) => {
      const data = new Uint8ClampedArray(width * height * 4 + 1).subarray(1);
      for (let at = 0; at < width * height; at++)
        data.set(paints[(((at % width) >> 2) + Math.floor(at / width / 7)) % paints.length], at * 4);
      const [odd, even] = [data, data.slice()].map((pixels) => {
        const image = { width, height, data: pixels };
        return importImages([image], {
          ...suggestOptions(image),
          threshold: 'auto',
          dither: false,
          cartoon: true,
          size,
        }).bitmaps;
      });
      expect(odd).toEqual(even);
    },
  );
  fc.assert(property, { seed: 33, numRuns: 20 });
});

describe('empty margins', () => {
  const onPage = (x: number, more = '') =>
    drawing(
      `<g transform="translate(${x} 200)">${face('#ffcc4d', '#4a2c00', more).replace(/<\/?svg[^>]*>/g, '')}</g>`,
      400,
      500,
    );

  it('are trimmed, and what is left is drawn sharply', () => {
    const screen = auto(onPage(100, '<path d="M29.5 30v8m3 0v-8m3 0v8" stroke="#4a2c00"/>'));
    expect(runs(screen, 30)).toEqual([1, 1, 1, 1, 1]);
  });

  it.each([
    ['', 0],
    ['', 9],
    ['<rect x="-9" y="-9" width="99" height="99" fill="white"/>', 0],
    ['<rect x="-9" y="-9" width="99" height="99" fill="#cfe8ff"/>', 9],
  ])('do not make a ground of a tile that then touches every edge (%#)', (ground, corner) => {
    const tile = `<rect x="8" y="8" width="48" height="48" rx="${corner}" fill="#ffcc4d"/><circle cx="32" cy="32" r="6"/>`;
    const screen = auto(drawing(ground + tile));
    expect([runs(screen, 15), whiteAreas(screen)]).toEqual([[1, 1], 2]);
  });

  it('leave a rim of a dark ground, and are not the stripes of a flag', () => {
    const onRed = (shape: string) => auto(drawing(`<rect width="64" height="64" fill="#a00"/>${shape}`));
    expect(runs(onRed('<rect x="22" y="22" width="20" height="20" fill="#fff"/>'), 30)).toEqual([
      expect.closeTo(3.5, -0.5),
      expect.closeTo(3.5, -0.5),
    ]);
    expect(runs(onRed('<rect y="22" width="64" height="20" fill="#fff"/>'), 5)).toEqual([64]);
  });

  it('stay if there is a crop, or without auto', () => {
    const { width, height } = pixelsOf(onPage(100));
    expect(countInk(auto(onPage(100), { crop: { x: 0, y: 0, width, height } }))).toBeLessThan(60);
    expect(countInk(auto(onPage(100), { auto: false, cartoon: true }))).toBeLessThan(60);
  });

  it('are the same for all frames, so that what moves goes on moving', () => {
    const { frames } = importFrames(
      [0, 300].map((x) => sourceOf(onPage(x))),
      { auto: true },
    ).animation;
    expect(frames.map(({ bitmap }) => art(bitmap)[31].indexOf('#') < 50)).toEqual([true, false]);
  });
});

describe('a pattern', () => {
  const squares = (side: number) =>
    Array.from({ length: side }, (_, y) =>
      Array.from({ length: side }, (_, x) =>
        (x % (side - 1) === 0 && y % (side - 1) === 0) ||
        Math.imul(x * 31 + y * y * 17 + x * y, 2654435761) < 0
          ? '#'
          : '.',
      ).join(''),
    );
  const svgOf = (rows: string[]) =>
    drawing(
      `<path d="${rows.flatMap((row, y) => [...row].map((square, x) => (square === '#' ? `M${x + 4} ${y + 4}h1v1h-1z` : ''))).join('')}"/>`,
      rows.length + 8,
      rows.length + 8,
    );
  const middleOf = (screen: Bitmap, side: number) =>
    art(screen)
      .slice((65 - side) >> 1, ((65 - side) >> 1) + side)
      .map((row) => row.slice((100 - side) >> 1, ((100 - side) >> 1) + side));
  const enlarged = (rows: string[], times: number) =>
    rows.flatMap((row) => Array(times).fill(row.replace(/./g, '$&'.repeat(times))));

  it.each([
    [21, 3],
    [29, 2],
    [57, 1],
  ])('of %d squares a side gets %d whole pixels for each', { tags: ['imagemagick'] }, (side, times) => {
    const rows = squares(side);
    const lossy = magick(
      svgOf(rows),
      '-background',
      'white',
      '-flatten',
      '-resize',
      '171%',
      '-quality',
      '60',
      'jpg:-',
    );
    for (const file of [svgOf(rows), lossy])
      expect(middleOf(auto(file), side * times)).toEqual(enlarged(rows, times));
  });

  it.each([1, 3])('of chequered grey, %d times enlarged, stays chequered beside solid black', (scale) => {
    const ev3 = new Bitmap({ left: 0, bottom: 0, width: 178, height: 128 });
    for (let y = 0; y < 128; y++)
      for (let x = 0; x < 178; x++) ev3.set(x, y, x < 40 || (x > 80 && (x + y) % 2 === 0));
    const [bitmap] = importImages([toRgba(ev3, { scale })], suggestOptions(toRgba(ev3, { scale }))).bitmaps;
    expect(art(bitmap)[30]).toMatch(/^#{20}\.{20,}(#\.){22,}#?$/);
  });
});
