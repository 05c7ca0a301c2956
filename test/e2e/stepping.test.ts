import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch, manyFiles, WITH_INSPECTOR } from '../support/e2e';
import { reportBytes } from '../support/fixtures';
import { scratch } from '../support/system';

it('keeps the picture up with quick steps, and lets nothing that waits act on an earlier file', async () => {
  const [folder, profile] = [
    scratch({ ...manyFiles(9), 'z.ric': reportBytes('frames') }),
    scratch(WITH_INSPECTOR),
  ];
  const app = await launch([folder], { profile });
  const { page } = app;
  const isEnabled = (label: string) =>
    app.electron.evaluate(
      ({ Menu }, wanted) =>
        Menu.getApplicationMenu()!
          .items.flatMap((menu) => menu.submenu!.items)
          .find((item) => item.label.replace('&', '') === wanted)!.enabled,
      label,
    );
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const right = (count: number) => Array(count).fill('ArrowRight');
  const frames = page.getByRole('region', { name: 'Frames' });
  await expect.poll(() => app.text('.status-bar')).toContain('1 of 10');

  // The inspector catches up by itself when quick steps stop.
  await app.files.evaluate((files) => {
    for (const key of ['ArrowRight', 'PageDown', ...Array(9).fill('ArrowRight')])
      setTimeout(() =>
        files.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })),
      );
  });
  await frames.waitFor();

  // From here on no timer runs out, so the selection never rests by itself.
  await page.evaluate(() => void (window.setTimeout = (() => 0) as any));
  await app.select('f7.ric');
  await press('ArrowRight');
  await app.shows('f8.ric');
  // The picture changes within the task that handles the key.
  const drawn = await app.files.evaluate(async (files) => {
    files.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true, cancelable: true }));
    await Promise.resolve();
    return document.querySelector('.stage-canvas')!.ariaLabel;
  });
  expect([drawn, await frames.count(), await isEnabled('Next File')]).toEqual(['z.ric', 0, true]);

  // A press anywhere finds the inspector and the menus caught up.
  await page.locator('.status-bar .grow').hover();
  await page.mouse.down();
  expect(await frames.count()).toBe(1);
  await expect.poll(() => isEnabled('Next File')).toBe(false);
  await page.mouse.up();

  // A single step holds nothing back.
  await press('ArrowLeft');
  await app.shows('f8.ric');
  expect(await frames.count()).toBe(0);

  await press('Home', ...right(3));
  await app.shows('f3.ric');
  renameSync(join(folder, 'f3.ric'), join(folder, 'a.ric'));
  await app.shows('a.ric');

  await press(...right(3));
  await app.shows('f2.ric');
  await app.menu('File', 'Rename…');
  expect(await page.getByRole('dialog').getByRole('textbox').inputValue()).toMatch(/^f2/);
  await app.electron.close();
  const { lastSelected } = JSON.parse(readFileSync(join(profile, 'settings.json'), 'utf8'));
  expect(lastSelected).toEqual({ [folder]: join(folder, 'f2.ric') });
});
