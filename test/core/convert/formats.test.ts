import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { crc32, deflateSync, gzipSync } from 'node:zlib';
import { inkBounds, LIMITS } from 'ric-core';
import { decodeImage } from 'ric-core/convert';
import { encodedImage, importFrames } from 'ric-core/convert/internal';
import { imageEngine } from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { countAvifFrames } from '../../../core/src/image/avif';
import { unwrap } from '../../../core/src/image/prepare-input';
import { bytesOf, INPUTS } from '../../support/fixtures';
import { scratch } from '../../support/system';

const engine = await imageEngine();
const words = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer).swap32();
const chunk = (type: string, ...parts: Uint8Array[]) => {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
};
/** Of greys with alpha. */
const png = (width: number, height: number, ...chunks: Buffer[]) =>
  Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', words(width, height), Buffer.of(8, 4, 0, 0, 0)),
    ...chunks,
    chunk('IEND'),
  ]);
const row = (...values: number[]) => deflateSync(Buffer.of(0, ...values));
const greys = ({ data }) => [...data].filter((_, at) => at % 4 === 0 || at % 4 === 3);

describe('APNG', () => {
  const frame = (x: number, ms: number, disposal: number, blend: number, pixels: number[]) => [
    chunk('fcTL', words(0, pixels.length / 2, 1, x, 0, ms * 65_536 + 1000), Buffer.of(disposal, blend)),
    chunk('fdAT', words(0), row(...pixels)),
  ];
  const start = [chunk('acTL', words(4, 0)), chunk('IDAT', row(9, 9, 9, 9))];
  const file = png(
    2,
    1,
    ...start,
    ...frame(0, 40, 0, 0, [255, 255, 255, 255]),
    ...frame(0, 0, 2, 1, [0, 51, 0, 0]),
    ...frame(1, 250, 1, 0, [0, 51]),
    ...frame(0, 70, 0, 1, [0, 255]),
  );

  it('blends, disposes and times its frames, and skips the picture that is none', () => {
    const { frames, frameTimes } = engine.decodeFrames(file);
    expect(frames.map(greys)).toEqual([
      [255, 255, 255, 255],
      [204, 255, 255, 255],
      [255, 255, 0, 51],
      [0, 255, 0, 0],
    ]);
    expect(frameTimes).toEqual([40, 100, 250, 70]);
  });

  it('reduces its frames', () => {
    expect(engine.decodeFrames(file, { enough: 1 }).frames.map(greys)[0]).toEqual([255, 255]);
  });

  it('warns of frames that are missing', () => {
    const { frames } = engine.decodeFrames(
      png(2, 1, ...start, ...frame(0, 40, 0, 0, [0, 0]), ...frame(1, 40, 0, 0, [0, 0])),
    );
    expect([frames.length, frames[0].warnings]).toEqual([2, [expect.stringContaining('cut off')]]);
  });

  it('lays out frames that are wider than a RIC can be', () => {
    const line = (grey: number) =>
      [...Array(2500).fill([grey, 255]), ...Array(2500).fill([255 - grey, 255])].flat();
    const wide = png(5000, 1, start[0], ...frame(0, 40, 0, 0, line(0)), ...frame(0, 40, 0, 0, line(255)));
    expect(engine.decodeFrames(wide, { enough: 2 }).frames.map(greys)).toEqual([
      [0, 255, 255, 255],
      [255, 255, 0, 255],
    ]);
  });

  it('refuses frames of more than 16 megapixels', () => {
    const large = png(5000, 4000, ...start, ...frame(0, 40, 0, 0, [0, 0]), ...frame(0, 40, 0, 0, [0, 0]));
    expect(() => engine.decode(large)).toThrow('5000×4000, over the frame size limit of 16 megapixels');
  });

  it('refuses a frame that is larger than the image', () => {
    const wide = png(2, 1, ...start, ...frame(0, 40, 0, 0, [0, 0]), ...frame(8000, 40, 0, 0, [0, 0]));
    expect(() => engine.decodeFrames(wide)).toThrow('outside the image');
  });
});

it('reads the frames and times of an AVIF sequence', () => {
  const { frames, frameTimes } = engine.decodeFrames(bytesOf(join(INPUTS, '../images/sequence.avif')));
  const expected = [0, 1, 2].map((n) => bytesOf(join(INPUTS, `../making/apng-frames/a.expected-${n}.pbm`)));
  expect(frames.map(greys)).toEqual(expected.map((file) => greys(engine.decode(file))));
  expect(frameTimes).toEqual([200, 50, 300]);
});

it('counts the frames of an AVIF by its table, without decoding them', () => {
  const avif = Buffer.from(bytesOf(join(INPUTS, '../images/sequence.avif')));
  expect(engine.decode(avif).frameCount).toBe(3);
  expect(countAvifFrames(avif)).toBe(3);
  avif.writeUInt32BE(5000, avif.indexOf('stsz') + 12);
  expect(countAvifFrames(avif)).toBe(5000);
  expect(countAvifFrames(bytesOf(join(INPUTS, '../making/avif/a.avif')))).toBe(1);
});

it.each([false, true])('fits an SVG of plain black and white to the screen (auto: %s)', (auto) => {
  const blocks = Buffer.from(
    '<svg viewBox="0 0 8 4"><rect width="8" height="4" fill="#fff"/><rect width="2" height="4"/></svg>',
  );
  const [{ bitmap }] = importFrames([encodedImage(engine, blocks)], { auto }).animation.frames;
  expect(inkBounds(bitmap)).toMatchObject({ width: 25, height: 50 });
});

describe('SVG', () => {
  const svg = (body: string, before = '') => Buffer.from(`${before}<svg viewBox="0 0 25 16">${body}</svg>`);
  const inkOf = (file: Uint8Array) =>
    engine.decode(file).data.filter((value, at) => at % 4 === 3 && value > 127).length;
  const square = '<rect id="u0" width="1" height="1" fill="currentColor"/>';

  it('draws an icon with no size, colour or namespace, however it is stored', () => {
    const stored = [
      svg(square),
      gzipSync(svg(square)),
      svg(square, `<!-- <b> ${'licence '.repeat(200)}-->`),
      Buffer.from(`\ufeff${svg(square)}`, 'utf16le'),
    ];
    expect(stored.map(inkOf)).toEqual([256, 256, 256, 256]);
    expect(engine.decode(svg(square))).toMatchObject({ width: 400, height: 256, warnings: [] });
  });

  it('draws an SVG larger on request, and no other image', () => {
    const larger = { width: 1200, height: 768, fullWidth: 1200, fullHeight: 768 };
    const image = engine.decode(svg(square), { zoom: 3 });
    expect({ ...image, data: image.data.filter(Boolean).length }).toMatchObject({ ...larger, data: 48 * 48 });
    expect(engine.decodeFrames(svg(square), { zoom: 3 }).frames[0].fullWidth).toBe(1200);
    expect(engine.decode(png(1, 1, chunk('IDAT', row(0, 255))), { zoom: 3 }).width).toBe(1);
    for (const zoom of [0, 1.5, 9]) expect(() => engine.decode(svg(square), { zoom })).toThrow('from 1 to 8');
  });

  it('keeps the colour of what is half transparent', () => {
    expect(
      greys(engine.decode(svg('<rect width="9" height="9" fill="#fff" opacity=".2"/>'))).slice(0, 2),
    ).toEqual([255, 51]);
  });

  it('reads no other file', () => {
    const black = png(1, 1, chunk('IDAT', row(0, 255)));
    const folder = scratch({ 'a.png': black, 'a.css': 'rect { fill: black !important }', 'a.xml': square });
    const url = (name: string) => pathToFileURL(join(folder, name)).href;
    const image = (href: string) => svg(`<image width="1" height="1" href="${href}"/>`);
    expect(inkOf(image(`data:image/png;base64,${black.toString('base64')}`))).toBe(256);
    expect([join(folder, 'a.png'), url('a.png')].map(image).map(inkOf)).toEqual([0, 0]);
    expect(engine.decode(image('a.png')).warnings).toEqual([expect.stringContaining('outside the file')]);
    const styled = `<style>@import url(${url('a.css')});</style><rect width="1" height="1" fill="none"/>`;
    expect(inkOf(svg(styled, `<?xml-stylesheet href="${url('a.css')}"?>`))).toBe(0);
    expect(() => inkOf(svg('&a;', `<!DOCTYPE svg [<!ENTITY a SYSTEM "${url('a.xml')}">]>`))).toThrow(
      'unknown entity',
    );
  });

  it('names the filters that it leaves out', () => {
    const file = svg(`<filter id="f"><feMorphology radius="500"/></filter><g filter="url(#f)">${square}</g>`);
    expect(engine.decode(file).warnings).toEqual([expect.stringContaining('filter limit')]);
    expect(inkOf(file)).toBe(256);
  });

  it('counts the area that shapes fill, and the pixels of embedded images', () => {
    const shapes = (scale: number) =>
      svg(
        `<g transform="scale(${scale})">${'<rect width="100" height="100" fill-opacity=".1"/>'.repeat(3000)}</g>`,
      );
    expect(inkOf(shapes(0.01))).toBe(256);
    expect(() => inkOf(shapes(1))).toThrow('drawing limit');
    const data = png(2000, 2000, chunk('IDAT', row(0))).toString('base64');
    const image = `<image width="1" height="1" href="data:image/png;base64,${data}"/>`;
    expect(() => inkOf(svg(image.repeat(16)))).toThrow('drawing limit');
  });

  it('refuses what multiplies, and still draws afterwards', () => {
    const uses = Array.from(
      { length: 9 },
      (_, n) => `<g id="u${n + 1}">${`<use href="#u${n}"/>`.repeat(9)}</g>`,
    );
    for (const file of [
      svg(square + uses.join('')),
      svg('&b;', '<!DOCTYPE svg [<!ENTITY a "a"><!ENTITY b "&a;&a;">]>'),
      svg('<path d="M0 0L25 16" stroke="#000" stroke-dasharray=".00002"/>'),
      svg(
        `<pattern id="p" width="900" height="900" patternUnits="userSpaceOnUse">${square}</pattern><rect width="9" height="9" fill="url(#p)"/>`,
      ),
    ])
      expect(() => engine.decode(file)).toThrow('drawing limit');
    expect(() => engine.decode(gzipSync(svg(' '.repeat(17e6))))).toThrow('file size limit of 16 MiB');
    expect(inkOf(svg(square))).toBe(256);
  });
});

describe('what adds up', () => {
  it('counts the pixels of all images before decoding one', () => {
    const source = encodedImage(engine, png(4000, 4000, chunk('IDAT', row(0))));
    expect(() => importFrames(Array(7).fill(source), { allFrames: true })).toThrow('100 megapixels in all');
  });

  it("counts a GIF's frames at their own size", () => {
    const frame = (side: string) => `2c00000000${side}${side}000202440100`;
    const gif = Buffer.from(
      `47494638396101000100800000000000ffffff${frame('0100')}${frame('8813').repeat(5)}3b`,
      'hex',
    );
    expect(() => engine.decodeFrames(gif)).toThrow('100 megapixels in all');
  });

  it('reduces an image that no RIC could hold to twice what is enough, and keeps its hairline', () => {
    const pixels = Array.from({ length: 5000 }, (_, x) => [x === 2002 ? 0 : 255, 255]).flat();
    const image = engine.decode(png(5000, 1, chunk('IDAT', row(...pixels))), { enough: 500 });
    expect([image.width, image.fullWidth, Math.min(...image.data)]).toEqual([1000, 5000, 204]);
  });

  it('counts the chunks of a PNG and the boxes of an AVIF', () => {
    const many = (part: Buffer) => Buffer.alloc(part.length * LIMITS.imageChunks, part);
    const avif = bytesOf(join(INPUTS, '../making/avif/a.avif'));
    for (const file of [
      png(1, 1, many(chunk('prVt')), chunk('IDAT', row(7, 255))),
      Buffer.concat([avif, many(Buffer.from('\0\0\0\x08free'))]),
    ])
      expect(() => engine.decode(file)).toThrow('chunk limit of 100,000');
  });

  it('unpacks no texts, in a PNG or in an icon', () => {
    const text = chunk('zTXt', Buffer.from('k\0\0'), deflateSync(Buffer.alloc(7e6, 'a')));
    const file = png(1, 1, ...Array(300).fill(text), chunk('IDAT', row(7, 255)));
    const icon = Buffer.concat([Buffer.from('00000100010001010000010020000000000016000000', 'hex'), file]);
    expect([file, icon].map((each) => Buffer.from(unwrap(each)).includes('zTXt'))).toEqual([false, false]);
    expect([engine.decode(file), engine.decode(icon), decodeImage(file)].map(greys)).toEqual(
      Array(3).fill([7, 255]),
    );
  });
});
