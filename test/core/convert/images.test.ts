import { join } from 'node:path';
import { zlibSync } from 'fflate';
import {
  countInk,
  createRic,
  op,
  Option,
  parseRic,
  rectOf,
  renderPicture,
  renderScreen,
  toRgba,
} from 'ric-core';
import { decodeImage, exportFile, imageToBitmap, imageToRic, toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { bytesOf, corpusFiles, report, reportBytes } from '../../support/fixtures';
import { art } from '../../support/pictures';
import { magickFrames, scratch, tool } from '../../support/system';

const picture = renderPicture(report('poly-fill'));
const enlarged = (rows: string[], scale: number) =>
  rows.flatMap((row) => new Array(scale).fill(row.replace(/./g, (pixel) => pixel.repeat(scale))));
const flat = (width: number, height: number, rgba: number[]) => ({
  width,
  height,
  data: Uint8ClampedArray.from({ length: width * height * 4 }, (_, index) => rgba[index % 4]),
});

describe('ImageMagick', { tags: ['imagemagick'] }, () => {
  function exported(format: any, name: string, settings = {}) {
    const file = `a.${format}`;
    return join(scratch({ [file]: exportFile(format, 'a.ric', reportBytes(name), settings).bytes }), file);
  }

  it.each(['png', 'pbm', 'gif'])('reads our %s to the expected pixels', (format) => {
    for (const scale of [1, 3])
      expect(magickFrames(exported(format, 'poly-fill', { scale }))).toEqual([enlarged(art(picture), scale)]);
  });

  // ImageMagick's own SVG reader fattens every shape by a pixel, so librsvg draws it.
  it('reads our svg, drawn by librsvg, to the expected pixels', { tags: ['rsvg-convert'] }, () => {
    for (const scale of [1, 3]) {
      const svg = exported('svg', 'poly-fill', { scale });
      tool('rsvg-convert', [svg, '-o', `${svg}.png`]);
      expect(magickFrames(`${svg}.png`)).toEqual([enlarged(art(picture), scale)]);
    }
  });

  it.each(['png', 'gif'])('sees through the paper of a %s', (format) => {
    expect(magickFrames(exported(format, 'plain', { transparent: true }))).toEqual([
      ['####    ', '    ####'],
    ]);
  });

  it('finds one bit a pixel in our PNG', () => {
    expect(
      tool('imagemagick', [
        exported('png', 'plain'),
        '-format',
        '%[png:IHDR.bit-depth-orig]',
        'info:',
      ]).toString(),
    ).toBe('1');
  });

  it('finds a frame for each value of a sweep', () => {
    expect(magickFrames(exported('gif', 'frames'))).toEqual([
      ['########', '########'],
      ['#......#', '#......#'],
    ]);
  });

  it.each([
    'PNG24:a.png',
    'PNG48:a.png',
    'PNG8:a.png',
    '-monochrome a.png',
    '-monochrome -interlace PNG a.png',
    '-transparent white -background black -alpha background PNG32:a.png',
    '-monochrome BMP3:a.bmp',
    'BMP2:a.bmp',
    '-type truecolor BMP3:a.bmp',
    '-type truecolor -define bmp:subtype=RGB565 a.bmp',
    '-type truecoloralpha -transparent white a.bmp',
    '-quality 100 a.jpg',
    '-quality 100 -type truecolor -interlace plane a.jpg',
    'a.gif',
    '-interlace GIF -transparent white a.gif',
  ])('writes %s, which we import', (recipe) => {
    const folder = scratch({ 'in.png': toPng(picture) });
    tool('imagemagick', ['in.png', ...recipe.split(' ')], folder);
    const image = decodeImage(bytesOf(join(folder, /a\.\w+$/.exec(recipe)![0])));
    expect(art(imageToBitmap(image))).toEqual(art(picture));
  });

  it.each([2, 3, 4, 5, 6, 7, 8])('turns a photo of EXIF orientation %i as we do', (orientation) => {
    const jpeg = tool('imagemagick', ['png:-', '-quality', '100', 'jpg:-'], undefined, toPng(picture));
    const exif = Buffer.from(
      `ffe100224578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`,
      'hex',
    );
    const folder = scratch({ 'a.jpg': Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]) });
    tool('imagemagick', ['a.jpg', '-auto-orient', '+repage', 'b.png'], folder);
    expect([art(imageToBitmap(decodeImage(bytesOf(join(folder, 'a.jpg')))))]).toEqual(
      magickFrames(join(folder, 'b.png')),
    );
  });
});

describe('importing', () => {
  it('draws the same after RIC to PNG to RIC', () => {
    const large = createRic([op.circle({ options: Option.fill, x: 600, y: 600, radius: 600 })]);
    for (const file of [
      report('offscreen'),
      large,
      ...corpusFiles().map((path) => parseRic(bytesOf(path))),
    ]) {
      const drawn = renderPicture(file);
      if (drawn.width === 0) continue;
      const back = renderPicture(parseRic(imageToRic(decodeImage(toPng(drawn)))));
      expect([back.width, Buffer.from(back.bits).equals(drawn.bits)]).toEqual([drawn.width, true]);
    }
  });

  it('fits a photo or an enlarged screenshot, and never enlarges', () => {
    const grey = [90, 90, 90, 255];
    expect(rectOf(imageToBitmap(flat(400, 400, grey)))).toMatchObject({ width: 64, height: 64 });
    expect(rectOf(imageToBitmap(flat(400, 400, grey), { size: 'keep' }))).toMatchObject({ width: 400 });
    expect(rectOf(imageToBitmap(flat(9, 9, grey), { size: 'fit' }))).toMatchObject({ width: 9 });
    const screen = renderScreen(report('ellipse'));
    expect(imageToBitmap(toRgba(screen, { scale: 3 }))).toEqual(screen);
  });

  it('thresholds, dithers and inverts, keeping what is transparent white', () => {
    const ink = (rgba: number[], options = {}) => countInk(imageToBitmap(flat(40, 40, rgba), options)) / 1600;
    const quarter = [64, 64, 64, 255];
    expect([ink(quarter), ink(quarter, { threshold: 20 }), ink(quarter, { invert: true })]).toEqual([
      1, 0, 0,
    ]);
    expect(ink(quarter, { dither: true })).toBeCloseTo(0.75, 1);
    expect([ink([0, 0, 0, 0]), ink([255, 255, 255, 0], { invert: true })]).toEqual([0, 0]);
    expect(ink([255, 255, 255, 255], { threshold: 100 })).toBe(1);
  });

  it('refuses a huge image by its header', () => {
    const png = Buffer.from(toPng(picture));
    png.writeUInt32BE(60_000, 16);
    png.writeUInt32BE(60_000, 20);
    expect(() => decodeImage(png)).toThrow(/60000×60000, over the image size limit/);
    expect(() => imageToBitmap(flat(5000, 1, [0, 0, 0, 255]), { size: 'keep' })).toThrow(/up to 4095 pixels/);
  });

  it('names damage, and a PNG that inflates without end', () => {
    const png = Buffer.from(toPng(picture));
    expect(() => decodeImage(png.subarray(0, 70))).toThrow(/PNG image is damaged/);
    expect(() => decodeImage(reportBytes('plain'))).toThrow(/not a PNG, BMP, JPEG or GIF/);
    const bomb = zlibSync(new Uint8Array(9_000_000));
    const length = Buffer.alloc(4);
    length.writeUInt32BE(bomb.length);
    expect(() =>
      decodeImage(Buffer.concat([png.subarray(0, 33), length, Buffer.from('IDAT'), bomb, Buffer.alloc(4)])),
    ).toThrow(/more data than/);
  });
});
