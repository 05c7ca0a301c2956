import { join } from 'node:path';
import { expect, it } from 'vitest';
import { buildSamples } from '../../renderer/welcome/samples';
import { launch } from '../support/e2e';
import { scratch } from '../support/system';

it('shows the picture first, with what each file needs under it, and alone in full screen', async () => {
  const files = Object.fromEntries(buildSamples().map(({ name, bytes }) => [name, bytes]));
  const folder = scratch({ ...files, 'cut.ric': files['lake.ric'].slice(0, -9) });
  const app = await launch([join(folder, 'lake.ric')], { profile: scratch() });
  const strip = app.page.getByRole('region', { name: 'About this file' });
  const stopEmulating = await app.emulateSize(1366, 768);
  await expect.poll(async () => (await app.paintedBox()).width).toBe(900);
  const box = await app.paintedBox();
  expect((box.width * box.height) / (1366 * 768)).toBeGreaterThan(0.4);

  await app.select('gauge.ric');
  const atRest = await app.art();
  await strip.getByRole('spinbutton').fill('70');
  await expect.poll(() => app.art()).not.toEqual(atRest);
  expect(await app.paintedBox()).toEqual(box);
  await app.select('bold.ric');
  await strip.getByRole('textbox').fill('Hi');
  await expect.poll(() => strip.innerText()).not.toContain('sample glyphs');
  await app.select('orbit.ric');
  await strip
    .getByText('Frame 3 of 30')
    .or(strip.getByText(/Frame [12]\d of/))
    .waitFor();
  await app.select('cut.ric');
  expect(await strip.innerText()).toContain('This file is damaged. The file is cut off');

  await stopEmulating();
  await app.resize(720, 480);
  await app.answerDialogs(join(folder, 'A name that is too long.ric'));
  await app.menu('File', 'Save');
  const notice = (await app.page.locator('.notice').boundingBox())!;
  const under = (await strip.boundingBox())!;
  expect(notice.y).toBeGreaterThanOrEqual(under.y + under.height);
  await app.button('Rename to “A name that is”').click();
  await app.option('A name that is.ric').waitFor();

  const setFullScreen = (flag: boolean) =>
    app.electron.evaluate(
      ({ BrowserWindow }, on) =>
        BrowserWindow.getAllWindows()[0].emit(on ? 'enter-full-screen' : 'leave-full-screen'),
      flag,
    );
  await setFullScreen(true);
  await expect.poll(() => app.page.getByRole('button').count()).toBe(0);
  await app.page.keyboard.press('ArrowRight');
  await app.shows('gauge.ric');
  await setFullScreen(false);
  await strip.getByRole('button', { name: 'How to use it' }).click();
  await app.page.getByRole('region', { name: 'In your program' }).waitFor();
});
