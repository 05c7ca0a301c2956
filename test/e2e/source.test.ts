import { Bitmap, drawText, SCREEN } from 'ric-core';
import { bitmapToRic } from 'ric-core/convert';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { scratch } from '../support/system';

it('folds a long sprite in the source, and keeps a mapped field inside the narrowest inspector', async () => {
  const folder = scratch({ 'hi.ric': bitmapToRic(drawText('Hi', { onto: new Bitmap(SCREEN) })) });
  const app = await launch([join(folder, 'hi.ric')]);
  await app.resize(720, 480);
  const tab = (name: string) => app.page.getByRole('tab', { name }).click();

  await tab('Source');
  await expect.poll(() => app.text('.source pre')).toMatch(/sprite\(1,\s*64 lines\s*\);\s*copybits/);
  await app.button('64 lines').click();
  expect((await app.text('.source pre')).match(/0x/g)!.length).toBeGreaterThanOrEqual(64);

  await app.menu('Edit', 'Edit Picture');
  const lines = app.page.locator('.cm-line');
  await expect.poll(() => lines.count()).toBe(4);
  expect(await lines.nth(2).innerText()).toMatch(/^copybits/);
  await app.button('64 lines').click();
  await expect.poll(() => lines.count()).toBeGreaterThan(10);

  await tab('Details');
  await app.button('Add shapes, or see how it is stored').click();
  await app.page.locator('.record', { hasText: 'copybits' }).click();
  await app.page.getByRole('combobox', { name: 'Kind of spriteId' }).selectOption('mapped');
  const field = (await app.page.getByRole('spinbutton', { name: 'Varmap of spriteId' }).boundingBox())!;
  const form = (await app.page.locator('.record-form').boundingBox())!;
  expect(field.x + field.width).toBeLessThanOrEqual(form.x + form.width);
});
