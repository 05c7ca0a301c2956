import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawText, parseRic, readDocument, readFont, spell } from 'ric-core';
import { makeFont, parseCharacters } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { art } from '../../support/pictures';
import { ricInProcess, scratch, tool } from '../../support/system';

/** Each glyph is one row: its place in `characters`, from 1, in binary. */
function bdfOf(characters: string) {
  const glyphs = parseCharacters(characters).map(
    (point, index) =>
      `STARTCHAR c\nENCODING ${point}\nDWIDTH 16 0\nBBX 16 1 0 0\nBITMAP\n${(index + 1).toString(16).padStart(4, '0')}\nENDCHAR\n`,
  );
  return Buffer.from(`STARTFONT 2.1\nFONTBOUNDINGBOX 16 1 0 0\n${glyphs.join('')}ENDFONT\n`);
}
const make = async (has: string, chosen = has) =>
  (await makeFont(bdfOf(has), { engine, codes: parseCharacters(chosen) })).bytes;
const placesDrawn = (bytes: Uint8Array, text: string) => {
  const font = parseRic(bytes);
  const [row] = art(drawText(spell(text, font).codes, { font }));
  return row.match(/.{16}/g)!.map((bits) => parseInt(bits.replaceAll('#', '1').replaceAll('.', '0'), 2));
};

it.each([
  ['0-2, 65,0x20,a,--.', '012A a-.'],
  ['0123456789', '0123456789'],
  ['1234567890', '1234567890'],
  ['+-0123456789', '+-0123456789'],
  ['0123456789-:', '0123456789-:'],
  ['12345', '12345'],
  ['123', '{'],
  ['a\u0308öü', 'äöü'],
  ['А-Г,€,8470', 'АБВГ€№'],
  ['0xF101,U+1F600-U+1F601,❤️', '\uF101😀😁❤'],
  ['A-Ca-c0-2', 'ABCabc012'],
  ['01+-=.,', '01+-=.,'],
  ['0-02', '\0\x01\x02'],
])('reads the characters %s', (list, characters) => {
  expect(String.fromCodePoint(...parseCharacters(list))).toBe(characters);
});

it.each(['', 'Z-A', '0x110000', '32-126 160-255', '0xC0-'])('refuses the characters “%s”', (list) => {
  expect(() => parseCharacters(list)).toThrow('no range of characters');
});

it('gives characters beyond Latin-1 the codes that are free', async () => {
  const bytes = await make('A,0x80,Я,😀,0xF101');
  expect(readFont(parseRic(bytes))!.glyphs.map(({ code }) => code)).toEqual([65, 128, 129, 130, 131]);
  expect(placesDrawn(bytes, '😀A\uF101Я')).toEqual([4, 1, 5, 3]);
});

it('has only the chosen letters, with blanks between them', async () => {
  const font = parseRic(await make('A-Z', 'A-C,X-Z'));
  expect(readDocument(font)).toMatchObject({ letters: [...'ABCXYZ'].map((character) => ({ character })) });
  expect(art(drawText('M', { font }))).toEqual(['.'.repeat(16)]);
});

it('holds 255 characters, counting only those that are drawn', async () => {
  expect(placesDrawn(await make('0-255'), 'Aÿ')).toEqual([66, 256]);
  expect(placesDrawn(await make('0x4E00-0x4EFE', '0x4E00-0x4FFF'), '\u4E00\u4EFE')).toEqual([1, 255]);
  await expect(make('0x4E00-0x4EFF')).rejects.toThrow(
    'These are 256 characters, and a font has room for 255',
  );
  await expect(make('A', '0-0x10FFFF')).rejects.toThrow('room for 255');
});

it('prints NXC that draws such characters by their codes', { tags: ['nbc'] }, async () => {
  const folder = scratch();
  const [source, font, program] = ['a.bdf', 'a.ric', 'a.nxc'].map((name) => join(folder, name));
  writeFileSync(source, bdfOf('A,А-Я'));
  await ricInProcess(['font', source, '--chars', 'A,А-Я', '-o', font]);
  const { out } = await ricInProcess(['info', font, '--nxc', '--text', 'ЯAБ']);
  expect(out).toContain('byte codes[] = {159, 65, 129};');
  writeFileSync(program, out.slice(out.indexOf('task main')));
  tool('nbc', ['-EF', program, `-O=${program}.rxe`]);
});
