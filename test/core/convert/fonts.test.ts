import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Bitmap, countInk, drawText, inkBounds, parseRic, readFont, reframe, textCall } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { makeFont, parseCharacters } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../../build/tools/catalogue';
import { bytesOf } from '../../support/fixtures';
import { expectSound } from '../../support/made-files';
import { art } from '../../support/pictures';
import { ricInProcess, scratch, tool, toolPath } from '../../support/system';

const ASCII = String.fromCharCode(...parseCharacters('32-126'));
const inkOf = (bitmap: Bitmap) => reframe(bitmap, inkBounds(bitmap));
const drawn = (bytes: Uint8Array, text: string) => drawText(text, { font: parseRic(bytes) });

/** Sets text as X11 would, straight from the file's numbers. */
function typeset(bdf: string, text: string) {
  const line = new Bitmap({ left: -20, bottom: -20, width: 4000, height: 80 });
  let pen = 0;
  for (const character of text) {
    const glyph = new RegExp(
      `ENCODING ${character.charCodeAt(0)}\\n[^]*?DWIDTH (\\d+).*\\nBBX (.*)\\n+BITMAP\\n([^]*?)ENDCHAR`,
    ).exec(bdf)!;
    const [, height, left, bottom] = glyph[2].split(' ').map(Number);
    for (const [row, digits] of (glyph[3].match(/\w+/g) ?? []).entries())
      for (const { index } of BigInt(`0x${digits}`)
        .toString(2)
        .padStart(digits.length * 4, '0')
        .matchAll(/1/g))
        line.set(pen + left + index, bottom + height - 1 - row, true);
    pen += Number(glyph[1]);
  }
  return inkOf(line);
}

it.each(['4x6', '6x13', '10x20', 'clR8x12'])(
  'sets the text of %s.bdf pixel for pixel',
  { tags: ['pcf2bdf', 'nbc'] },
  async (name) => {
    const bdf = tool('pcf2bdf', [`${SYSTEM_FONTS.bitmaps}/${name}.pcf.gz`]);
    const { bytes, warnings } = await makeFont(bdf, { engine });
    expect([art(inkOf(drawn(bytes, ASCII))), warnings]).toEqual([art(typeset(String(bdf), ASCII)), []]);
    expectSound(bytes, [textCall('Agj~')]);
  },
);

it.each([8, 12, 16])(
  'draws DejaVu Sans at %i pixels much as otf2bdf does',
  { tags: ['otf2bdf', 'nbc'] },
  async (size) => {
    const bdf = String(
      spawnSync(toolPath('otf2bdf'), ['-r', '72', '-p', String(size), '-l', '32_126', SYSTEM_FONTS.sans])
        .stdout,
    );
    const letters = 'ABEHMRSWaegijkmpsy0248';
    const { bytes } = await makeFont(bytesOf(SYSTEM_FONTS.sans), {
      engine,
      size,
      codes: parseCharacters(`32,${[...letters]},0x81`),
    });
    // The two hint differently, so a stem may lie a pixel apart, but no further.
    const strays = (a: Bitmap, b: Bitmap) =>
      art(a).flatMap((row, down) =>
        [...row.matchAll(/#/g)].filter(
          ({ index }) =>
            !art(b)
              .slice(Math.max(down - 1, 0), down + 2)
              .some((other) => other.slice(Math.max(index - 1, 0), index + 2).includes('#')),
        ),
      ).length;
    let [astray, ink] = [0, 0];
    for (const letter of letters) {
      const [ours, theirs] = [inkOf(drawn(bytes, letter)), typeset(bdf, letter)];
      expect(Math.abs(ours.height - theirs.height), letter).toBeLessThanOrEqual(1);
      astray += strays(ours, theirs) + strays(theirs, ours);
      ink += countInk(ours) + countInk(theirs);
    }
    expect(astray / ink).toBeLessThan(0.03);

    const [baseline, descender] = ['H', 'g'].map((letter) => inkBounds(drawn(bytes, letter)).bottom);
    expect([baseline > descender, drawn(bytes, 'i').width < drawn(bytes, 'W').width]).toEqual([true, true]);
    expect(countInk(drawn(bytes, '\x81!\xff\x01'))).toBe(0);
    expectSound(bytes, [textCall('Wag')]);
  },
);

it('takes a sheet of glyphs, fixed or proportional', async () => {
  const sheet = new Bitmap({ left: 0, bottom: 0, width: 12, height: 16 });
  for (const [y, text] of [
    [8, 'HI'],
    [0, 'JK'],
  ] as const)
    drawText(text, { onto: sheet, y });
  const folder = scratch({ 'a.png': toPng(sheet, { ink: [255, 200, 0], paper: [0, 0, 60] }) });
  const make = async (...more: string[]) => {
    const { err } = await ricInProcess([
      'font',
      join(folder, 'a.png'),
      '-o',
      join(folder, 'a.ric'),
      '--force',
      '--chars',
      'H-K',
      ...more,
    ]);
    return err || bytesOf(join(folder, 'a.ric'));
  };
  expect(await make()).toContain('needs the size of its cells');
  expect(drawn((await make('--cell', '6x8')) as Uint8Array, 'KIJH')).toEqual(drawText('KIJH'));
  const { glyphs } = readFont(
    parseRic((await make('--cell', '6x8', '--spacing', 'proportional')) as Uint8Array),
  )!;
  expect(glyphs.map(({ bitmap }) => bitmap.width)).toEqual(
    [...'HIJK'].map((letter) => inkBounds(drawText(letter)).width + 1),
  );
});

const bdfOf = (box: string, rows: string) =>
  `STARTFONT 2.1\nSTARTCHAR A\nENCODING 65\nDWIDTH 8 0\nBBX ${box}\nBITMAP\n${rows}\nENDCHAR\nENDFONT\n`;

it.each([
  ['cut.bdf', bdfOf('8 1 0 0', 'FF').slice(0, 40), 'cut off'],
  ['rows.bdf', bdfOf('8 2 0 0', 'FF'), 'rows of character 65'],
  ['huge.bdf', bdfOf('90000 90000 0 0', 'FF'), 'over 256 pixels'],
  ['cut.ttf', Buffer.from('\0\x01\0\0\0\x10 and no more'), 'This font is damaged'],
  ['notes.ttf', 'Hello', 'not a TTF, OTF or BDF'],
])('refuses %s by name', async (name, content, cause) => {
  const folder = scratch({ [name]: content });
  expect(await ricInProcess(['font', join(folder, name), '-o', join(folder, 'a.ric')])).toMatchObject({
    status: 1,
    err: expect.stringMatching(`${name}: .*${cause}`),
  });
});

it('takes the characters up to the last code', async () => {
  const glyph = 'STARTCHAR ydieresis\nENCODING 255\nDWIDTH 4 0\nBBX 3 2 0 0\nBITMAP\nA0\n40\nENDCHAR';
  const bdf = Buffer.from(`STARTFONT 2.1\nFONTBOUNDINGBOX 3 2 0 0\nCHARS 1\n${glyph}\nENDFONT\n`);
  const { bytes } = await makeFont(bdf, { engine, codes: parseCharacters('254-255') });
  expect(art(inkOf(drawn(bytes, 'ÿ')))).toEqual(['#.#', '.#.']);
  await expect(makeFont(bdf, { engine, codes: [0x110000] })).rejects.toThrow('A character code');
});
