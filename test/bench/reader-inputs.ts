// Inputs for the benchmarks of readers: each kind at any size, and small files that ask for too much.
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { Bitmap, createRic, op, parseRic, writeRic } from 'ric-core';
import { bitmapToRic, framesToRic, toCHeader, toGif, toPng, toRgf } from 'ric-core/convert';
import { toScript } from 'ric-core/script';

export type Content = Uint8Array | string;

const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** No two seeds give the same picture, so that none is stored only once. */
function pattern(width: number, height: number, seed = 0) {
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) bitmap.set(x, y, (x * x + y * (seed + 3)) % 1009 < 400);
  return bitmap;
}

const screens = (count: number) => times(count, (seed) => pattern(100, 64, seed));
const lines = (count: number) =>
  writeRic(createRic(times(count, (at) => op.line({ x1: 0, y1: 0, x2: at % 100, y2: 63 }))));
const archive = (count: number, extension: string, bytes: Uint8Array, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(times(count, (index) => [`${index}.${extension}`, bytes])), { level });

const SCREEN = bitmapToRic(pattern(100, 64));
const PICTURE = 'byte p[] = { RICOpPixel(0, RICImgPoint(1, 2), 0) };\n';

const glyph = (code: number, side: number, gap = '') =>
  `STARTCHAR c\nENCODING ${code}\nDWIDTH ${side} 0\nBBX ${side} ${side} 0 0\n${gap}BITMAP\n${'F0\n'.repeat(side)}ENDCHAR\n`;
const bdf = (glyphs: string) => `STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 0\n${glyphs}ENDFONT\n`;

/** For each reader of `read-one.ts`: what is counted, how many are usual, and a file of so many. */
export const SCALABLE: Record<string, [unit: string, usual: number, make: (count: number) => Content]> = {
  RIC: ['records', 2000, lines],
  RICScript: ['records', 2000, (count) => toScript(parseRic(lines(count))).text],
  'C array': ['records', 2000, (count) => toCHeader(lines(count), 'a.ric')],
  NXC: ['pictures', 100, (count) => times(count, (at) => `const int c${at} = unknown;\n${PICTURE}`).join('')],
  Zip: ['pictures', 100, (count) => archive(count, 'ric', SCREEN)],
  'Nested zip': ['archives', 10, (count) => archive(count, 'zip', archive(10, 'ric', SCREEN))],
  PNG: ['rows', 400, (count) => toPng(pattern(1000, count))],
  GIF: ['frames', 20, (count) => toGif(screens(count))],
  BDF: ['glyphs', 1000, (count) => bdf(times(count, (code) => glyph(code, 8)).join(''))],
  RGF: ['rows', 25, (count) => toRgf(pattern(178, count))],
  Document: ['frames', 20, (count) => framesToRic(screens(count))],
};

function crc32(bytes: Uint8Array) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function pngWithText() {
  const body = Buffer.concat([Buffer.from('zTXtk\0\0'), deflateSync(Buffer.alloc(7_000_000, 'a'))]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  const png = toPng(pattern(16, 16));
  const headerEnd = 33;
  return Buffer.concat([png.subarray(0, headerEnd), ...times(300, () => chunk), png.subarray(headerEnd)]);
}

/** The arguments of `ric` for each oversized file. `file` writes one and returns its name. */
export function oversizedCommands(file: (name: string, content: Content) => string): string[][] {
  file('big.ric', Buffer.concat(times(60, () => bitmapToRic(pattern(512, 1000)))));
  const frame = toPng(pattern(4000, 4000));
  return [
    ['convert', file('entries.zip', archive(100, 'zip', archive(20_000, 'ric', new Uint8Array(), 0)))],
    ['convert', file('imports.nxc', '#import "big.ric"\n'.repeat(1000))],
    ['convert', '--frames', ...times(50, (index) => file(`frame${index}.png`, frame))],
    ['convert', file('text.png', pngWithText())],
    ['convert', file('array.c', `unsigned char p[]={${'1,'.repeat(15_000_000)}};`)],
    [
      'convert',
      file('strings.nxc', times(100_000, (at) => `const string s${at} = "text";\n`).join('') + PICTURE),
    ],
    ['font', file('blank.bdf', bdf(glyph(65, 8, `${'\n'.repeat(200_000)}X\n`)))],
    ['font', file('repeated.bdf', bdf(glyph(65, 256).repeat(10_000)))],
  ];
}
