import assert from 'node:assert/strict';
import { extname, join } from 'node:path';
import { Bitmap, parseRic, readFont } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { makeFont, parseCharacters, type FontOptions } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { bytesOf, INPUTS } from '../support/fixtures';
import { below, mutated, mutatedText, overwritten, pick, unlessExplained, type Case } from './mutation';

function making(extension: string, bytes: Uint8Array, given: Partial<FontOptions> = {}): Case {
  const settings = { ...given, spacing: pick([undefined, 'fixed', 'proportional'] as const) };
  const check = async () => {
    const made = await unlessExplained(() => makeFont(bytes, { ...settings, engine }));
    if (made) assert.ok(readFont(parseRic(made.bytes)), 'what was made is no font');
    return made !== undefined;
  };
  return { extension, bytes, settings, check };
}

const glyph = (code: number) =>
  `STARTCHAR c\nENCODING ${code}\nDWIDTH 6 0\nBBX 5 3 0 -1\nBITMAP\nF8\n${code}\n20\nENDCHAR\n`;
const BDF = `STARTFONT 2.1\nFONTBOUNDINGBOX 6 8 0 -1\nFONT_ASCENT 7\nFONT_DESCENT 1\nCHARSET_REGISTRY "JISX0208"\n${[32, 65, 66, 90].map(glyph).join('')}ENDFONT\n`;
const BDF_WORDS = [...'\n -F', '255 ', glyph(67), ...BDF.match(/^[A-Z_]{3,}/gm)!.map((word) => `\n${word} `)];

export const bdf = (): Case => making('bdf', mutatedText(BDF, BDF_WORDS));

const OPEN_TYPE = [
  'thin-font/a.ttf',
  'thin-font/a.woff2',
  'pixel-font-size/a.ttf',
  'pixel-font-hinted/a.ttf',
  'bitmap-only-sfnt/a.otb',
  'font-other-formats/a.woff',
].map((name) => ({ extension: extname(name).slice(1), bytes: bytesOf(join(INPUTS, '../making', name)) }));

export function openType(): Case {
  const { extension, bytes } = pick(OPEN_TYPE);
  const changed = below(8) ? overwritten(bytes) : mutated(bytes, () => bytes, 2);
  return making(extension, changed, { size: pick([undefined, undefined, 4, 12, 96]) });
}

export function sheet(): Case {
  const [width, height, pitch] = [1 + below(70), 1 + below(40), 2 + below(9)];
  const page = new Bitmap({ left: 0, bottom: 0, width, height });
  const [density, hasLines] = [pick([2, 50]), below(2) === 0];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      page.set(x, y, below(density) === 0 || (hasLines && (x % pitch === 0 || y % pitch === 0)));
  const side = () => pick([1, pitch - 1, pitch, 1 + below(20)]);
  const codes = parseCharacters(pick(['32-126', '0-255', '0-9', '32', '32,А-Я']));
  return making('png', toPng(page, { transparent: below(2) === 0 }), {
    cell: { width: side(), height: side() },
    codes,
  });
}
