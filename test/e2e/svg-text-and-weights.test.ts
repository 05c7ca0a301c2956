import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { countInk, parseRic, renderPicture } from 'ric-core';
import { makeFont } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { APP_FOLDER } from '../../build/paths';
import { launch } from '../support/e2e';
import { bytesOf, ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

it("draws an SVG's text alike in the window and in the bundled command", async () => {
  const folder = scratch({ 'a.svg': '<svg viewBox="0 0 50 32"><text y="24" font-size="28">Hi</text></svg>' });
  const [drawing, out] = [join(folder, 'a.svg'), join(folder, 'a.ric')];
  const command = [join(APP_FOLDER, 'ric.cjs'), 'convert', drawing, '--auto', '--to', 'ric', '-o', '-'];
  const written = new Uint8Array(execFileSync(process.execPath, command, { stdio: 'pipe' }));
  expect(countInk(renderPicture(parseRic(written)))).toBeGreaterThan(300);

  const app = await launch();
  await app.drop(drawing);
  await expect.poll(() => app.text('dialog')).toMatch(/\d+×\d+ pixels/);
  await app.answerDialogs(out);
  await app.button('Save…').click();
  await expect.poll(() => existsSync(out) && bytesOf(out)).toEqual(written);
});

it('offers a weight for a variable font, and for no other', async () => {
  const variable = join(ROOT, 'test/fixtures/fonts/variable-thin.ttf');
  const out = join(scratch(), 'bold.ric');
  const app = await launch();
  const weight = app.page.getByLabel('Weight', { exact: true });
  await app.drop(join(ROOT, 'test/fixtures/making/thin-font/a.ttf'));
  await app.page.getByText(/Lines \d+ high/).waitFor();
  expect(await weight.count()).toBe(0);

  await app.answerDialogs(variable);
  await app.button('From a File…').click();
  expect(await weight.inputValue()).toBe('400');
  await weight.selectOption({ label: 'Bold' });
  await app.answerDialogs(out);
  await app.page.getByLabel('Try it').press('Enter');
  const { bytes } = await makeFont(bytesOf(variable), { engine, weight: 700 });
  await expect.poll(() => existsSync(out) && bytesOf(out)).toEqual(bytes);
});
