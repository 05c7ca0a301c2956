import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, countInk, drawText, renderPicture, toRgba } from 'ric-core';
import { imageToBitmap, toBmp, toPng, toRgf } from 'ric-core/convert';
import { imageEngine } from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { APP_FOLDER } from '../../support/app';
import { bytesOf, INPUTS, report } from '../../support/fixtures';
import { art } from '../../support/pictures';
import { magickFrames, ricInProcess, scratch, tool } from '../../support/system';

const picture = renderPicture(report('poly-fill'));
const engine = await imageEngine();
const artOf = (bytes: Uint8Array) => art(imageToBitmap(engine.decode(bytes), { size: 'keep' }));
const magick = (recipe: string) =>
  tool('imagemagick', ['png:-', ...recipe.split(' ')], undefined, toPng(picture));

describe('with ImageMagick', { tags: ['imagemagick'] }, () => {
  it.each([
    'PNG48:-',
    '-transparent white -background black -alpha background PNG32:-',
    '-type palette -compress RLE BMP3:-',
    '-type truecolor -define bmp:subtype=RGB555 BMP:-',
    'BMP2:-',
    '-colorspace CMYK -quality 100 JPG:-',
    '-interlace GIF GIF:-',
    '-trim -transparent white GIF:-',
    '-compress Group4 TIFF:-',
    '( +clone -resize 16x16 ) +swap ICO:-',
    '-compress none PBM:-',
    'PGM:-',
    'XBM:-',
  ])('reads %s', (recipe) => expect(artOf(magick(recipe))).toEqual(art(picture)));

  it('reads a HEIC', { tags: ['heic'] }, () => {
    const folder = scratch({ 'a.png': toPng(picture) });
    tool('heic', ['a.png', '-quality', '100', 'a.heic'], folder);
    expect(artOf(bytesOf(join(folder, 'a.heic')))).toEqual(art(picture));
  });

  it('turns a photo upright', () => {
    const jpeg = magick('-quality 100 -rotate -90 JPG:-');
    const exif = Buffer.from(
      'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
      'hex',
    );
    expect(artOf(Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]))).toEqual(art(picture));
  });

  it('writes a BMP that others read', () => {
    const odd = drawText('Odd');
    expect(magickFrames(join(scratch({ 'a.bmp': toBmp(odd) }), 'a.bmp'))).toEqual([art(odd)]);
  });

  it('admits a JPEG of 200 megapixels, and refuses a larger one by its header', () => {
    const withSize = (width: number, height: number) => {
      const jpeg = magick('JPG:-');
      const frame = jpeg.indexOf(Buffer.from('ffc0', 'hex'));
      jpeg.writeUInt16BE(height, frame + 5);
      jpeg.writeUInt16BE(width, frame + 7);
      return jpeg;
    };
    expect(engine.decode(withSize(16_320, 12_240), { enough: 1000 })).toMatchObject({
      fullWidth: 16_320,
      width: 2040,
      warnings: [expect.stringContaining('cut off')],
    });
    expect(() => engine.decode(withSize(20_000, 20_000))).toThrow('20000×20000, over the image size limit');
  });

  it('reads no other format', () => {
    for (const format of ['PCX', 'TGA', 'MIFF'])
      expect(() => engine.decode(magick(`${format}:-`))).toThrow('This is not a PNG');
  });
});

it('writes an EV3 image as it reads one', () => {
  const bytes = bytesOf(join(INPUTS, 'ev3-rgf/a.rgf'));
  expect(toRgf(imageToBitmap(engine.decode(bytes)))).toEqual(bytes);
  expect(() => toRgf(picture, { scale: 30 })).toThrow('up to 255 pixels');
});

it('names damage, and goes on working', () => {
  expect(() => engine.decode(toPng(picture).subarray(0, 70))).toThrow(/^This PNG image is damaged[^@]*$/);
  expect(artOf(toPng(picture))).toEqual(art(picture));
});

it('goes by content, except that a check says what a .ric file really is', async () => {
  const png = toPng(renderPicture(report('plain')));
  const folder = scratch({ a: png, 'b.ric': png, 'c.jpg': png });
  for (const name of readdirSync(folder))
    expect((await ricInProcess(['show', join(folder, name)])).out).toBe('▀▀▀▀▄▄▄▄\n');
  expect(await ricInProcess(['check', join(folder, 'b.ric')])).toMatchObject({
    status: 1,
    out: expect.stringContaining('a PNG image'),
  });
});

describe('with no threshold given', () => {
  const lines = new Bitmap({ left: 0, bottom: 0, width: 1000, height: 640 });
  for (let at = 0; at < 1000; at++) {
    lines.set(at, 300, true);
    lines.set(505, at, true);
  }

  it.each([
    ['black on white', {}, 163],
    ['white on black', { ink: [255, 255, 255], paper: [0, 0, 0] }, 6400 - 163],
    ['orange on white', { ink: [255, 140, 0] }, 163],
    ['white on nothing', { ink: [255, 255, 255], paper: [0, 0, 0, 0] }, 163],
  ])('a hairline of %s survives shrinking, one pixel wide', (_, palette: any, ink) => {
    expect(countInk(imageToBitmap(toRgba(lines, palette)))).toBe(ink);
  });

  it('a hairline survives beside a solid shape, but a threshold that is given is obeyed', () => {
    const image = toRgba(lines);
    image.data.forEach((_, at) => at < 400_000 && at % 4 < 3 && (image.data[at] = 0));
    expect(
      [undefined, 'auto' as const, 50].map((threshold) => countInk(imageToBitmap(image, { threshold }))),
    ).toEqual([1153, 1153, 1000]);
  });
});

it('keeps the synchronous decoders out of the app', () => {
  const code = readdirSync(APP_FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.c?js$/.test(name))
    .map((name) => readFileSync(join(APP_FOLDER, name), 'utf8'));
  expect(code.filter((text) => /maxResolutionInMP|its header is out of place/.test(text))).toHaveLength(0);
  expect(readFileSync(join(APP_FOLDER, 'licences.txt'), 'utf8')).toContain('libheif');
});
