import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { makeFont, parseCharacters } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../build/tools/catalogue';
import { ALPHABETS } from '../../renderer/import/alphabets';
import { launch } from '../support/e2e';
import { press } from '../support/editing';
import { bytesOf } from '../support/fixtures';
import { scratch } from '../support/system';

const sans = async (size: number, characters: string) =>
  (await makeFont(bytesOf(SYSTEM_FONTS.sans), { engine, size, codes: parseCharacters(characters) })).bytes;

it('makes a font of an installed one, and writes with it', { tags: ['otf2bdf'] }, async () => {
  const out = join(scratch(), 'sans.ric');
  const app = await launch();
  const field = (label: string) => app.page.getByLabel(label, { exact: true });
  await app.resize(720, 480);
  await app.menu('File', 'New Font…');
  await field('Font').selectOption({ label: 'DejaVu Sans' });
  await field('Alphabet').selectOption('Russian');
  await field('Try it').fill('Привет, NXT!');
  await field('Size in pixels').fill('10');
  await app.answerDialogs(out);
  await app.page.keyboard.press('Enter');
  await expect.poll(() => existsSync(out) && app.text('.summary')).toContain('162 glyphs');
  expect(bytesOf(out)).toEqual(await sans(10, ALPHABETS.Russian));
  await field('Text to draw').fill('Яя');
  await app.page.getByText('NXC', { exact: true }).click();
  await app.page.getByText('{159, 191}').waitFor();

  await app.menu('File', 'New Picture');
  await app.button('Done').waitFor();
  await press(app, 't');
  await field('Font').selectOption({ label: 'DejaVu Sans' });
  await field('Text size in pixels').fill('16');
  await field('Text to add').focus();
  await app.page.keyboard.type('H');
  await app.page.keyboard.press('Escape');
  const inkedRows = async () => (await app.art()).filter((row) => row.includes('#')).length;
  await expect.poll(inkedRows).toBe(12);
  await press(app, 'Control+z');
  await expect.poll(inkedRows).toBe(0);
});
