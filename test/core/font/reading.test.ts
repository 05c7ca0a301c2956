import { deflateSync } from 'node:zlib';
import { type Bitmap, countInk, drawText, inkBounds, LIMITS, parseRic, readFont, reframe } from 'ric-core';
import { makeFont, type FontOptions } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { bytesOf } from '../../support/fixtures';
import { art } from '../../support/pictures';

const fixture = (name: string) => bytesOf(`test/fixtures/making/${name}`);
const make = (file: Uint8Array, options: Partial<FontOptions> = {}) => makeFont(file, { engine, ...options });
const drawn = ({ bytes }: { bytes: Uint8Array }, text: string) => drawText(text, { font: parseRic(bytes) });
const inkOf = (bitmap: Bitmap) => art(reframe(bitmap, inkBounds(bitmap)));

it('draws a pixel font at its own size or a multiple, and warns of any other', async () => {
  const file = fixture('pixel-font-size/a.ttf');
  const [own, twice, other] = [
    await make(file),
    await make(file, { size: 16 }),
    await make(file, { size: 12 }),
  ];
  expect([own.size, twice.size, other.size]).toEqual([8, 16, 12]);
  expect(countInk(drawn(twice, 'HELLO'))).toBe(4 * countInk(drawn(own, 'HELLO')));
  expect(other.warnings[0]).toContain('sharp only at size 8');
});

it('takes the nearest size of a font of bitmaps, and says so', async () => {
  const { size, warnings } = await make(fixture('bitmap-only-sfnt/a.otb'), { size: 20 });
  expect([size, warnings[0]]).toEqual([7, expect.stringContaining('size 7 was used')]);
});

const bdf = (glyphs: string, header = '') => Buffer.from(`STARTFONT 2.1\n${header}\n${glyphs}`);
const glyph = (code: number, gap = '') =>
  `STARTCHAR x\nENCODING ${code}\nBBX 3 1 0 0\n${gap}BITMAP\nA0\nENDCHAR\n`;

it.each([
  ['CHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"', 0xf1, 'Я'],
  ['CHARSET_REGISTRY "ISO8859"\nCHARSET_ENCODING "2"', 0xa3, 'Ł'],
  ['FONT -misc-fixed-medium-r-normal--8-80-75-75-c-50-microsoft-cp1251', 0xdf, 'Я'],
  ['CHARSET_REGISTRY "JISX0208.1983"\nCHARSET_ENCODING "0"', 0x2422, 'あ'],
  ['CHARSET_REGISTRY "GB2312.1980"\nCHARSET_ENCODING "0"', 0x5650, '中'],
  ['CHARSET_REGISTRY "KSC5601.1987"\nCHARSET_ENCODING "0"', 0x3021, '가'],
  ['CHARSET_REGISTRY "Big5"\nCHARSET_ENCODING "0"', 0xa4a4, '中'],
  ['CHARSET_REGISTRY "JISX0201.1976"\nCHARSET_ENCODING "0"', 0xb1, 'ｱ'],
  ['CHARSET_REGISTRY "ISO10646"\nCHARSET_ENCODING "1"', 0xdf, 'ß'],
])('reads a BDF with %j', async (header, code, letter) => {
  const font = await make(bdf(glyph(code), header), { codes: [letter.codePointAt(0)!] });
  expect(inkOf(readFont(parseRic(font.bytes))!.glyphs[0].bitmap)).toEqual(['#.#']);
});

it('reads a BDF of many blank lines, and refuses one of too many glyphs', async () => {
  expect(inkOf(drawn(await make(bdf(glyph(65, '\n'.repeat(200_000) + 'X\n'))), 'A'))).toEqual(['#.#']);
  await expect(make(bdf(glyph(65).repeat(LIMITS.fontGlyphs + 1)))).rejects.toThrow('glyph limit');
});

it.each([
  [2 ** 31, 'unpacked font limit'],
  [50_000, 'damaged'],
])('refuses a WOFF whose table of a million bytes claims %i', async (claimed, cause) => {
  const [head, packed] = [Buffer.alloc(64), deflateSync(Buffer.alloc(1_000_000))];
  head.write('wOFF');
  head.writeUInt16BE(1, 12);
  for (const [index, value] of [64, packed.length, claimed].entries())
    head.writeUInt32BE(value, 48 + 4 * index);
  await expect(make(Buffer.concat([head, packed]))).rejects.toThrow(cause);
});

it('reads a WOFF2 as the TTF that was packed, also after one that is damaged or too large', async () => {
  const file = Buffer.from(fixture('thin-font/a.woff2'));
  for (const length of [20, 50, 200]) await expect(make(file.subarray(0, length))).rejects.toThrow('damaged');
  const hugeTable = Buffer.concat([
    file.subarray(0, 48),
    Buffer.of(0, 0xa0, 0x80, 0x80, 0),
    file.subarray(48),
  ]);
  await expect(make(hugeTable)).rejects.toThrow('unpacked font limit of 32 MiB');
  expect(await make(file)).toEqual(await make(fixture('thin-font/a.ttf')));
});

it.each([
  ['\x01fcp', 'PCF'],
  ['%!PS-AdobeFont-1.0', 'Type 1'],
])('names the format that starts with %j', async (start, name) => {
  await expect(make(Buffer.from(start))).rejects.toThrow(`${name} font, which cannot be read`);
});

it('says where the characters of an icon font are, if it has none of the chosen ones', async () => {
  await expect(make(fixture('icon-font/a.bdf'), { codes: [65] })).rejects.toThrow(
    'Its icons have numbers from 0xE001 to 0xE002. Try the characters 0xE001-0xE002.',
  );
  await expect(make(fixture('thin-font/a.ttf'), { codes: [0x42f] })).rejects.toThrow(
    /none of the chosen characters.$/,
  );
});
