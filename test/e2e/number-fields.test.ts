import { writeRic, op, arg } from 'ric-core';
import { expect, it } from 'vitest';
import { launch } from '../support/e2e';
import { BLANK } from '../support/editing';
import { scratch } from '../support/system';

it("holds a parameter's field still under the mouse, and takes no part of a refused number", async () => {
  const moving = writeRic({ ops: [op.pixel({ x: arg(0), y: 0 })] });
  const app = await launch([scratch({ 'a.ric': moving, 'b.ric': BLANK })]);
  const field = app.page.getByRole('spinbutton', { name: 'Parameter 0' });
  await field.click();
  const place = await field.boundingBox();
  await app.page.keyboard.type('150');
  await expect.poll(() => app.text('.status-bar')).toContain('151×1');
  expect((await field.boundingBox())!.y).toBe(place!.y);
  await app.canvas.hover();
  await expect.poll(async () => (await field.boundingBox())!.y).toBeGreaterThan(place!.y);

  await app.select('b.ric');
  await app.button('Edit').click();
  await app.button('Done').waitFor();
  await app.menu('Animate', 'Duplicate Frame');
  const frames = app.page.getByRole('listbox', { name: 'Frames' }).getByRole('option');
  await app.page.getByRole('spinbutton', { name: /Time of this frame/ }).click();
  await app.page.keyboard.type('70000');
  await frames.first().click();
  await expect.poll(() => frames.last().getAttribute('title')).toContain('for 150 ms');
  await app.menu('Edit', 'Undo');
  await expect.poll(() => frames.count()).toBe(1);

  await app.button('Resize').click();
  await app.page.getByRole('spinbutton', { name: 'Height' }).fill('40');
  await app.page.getByRole('spinbutton', { name: 'Width' }).fill('0');
  await app.page.keyboard.press('Enter');
  await app.page.keyboard.type('50');
  await app.page.keyboard.press('Enter');
  await expect.poll(() => app.text('.status-bar')).toContain('50×40');
});
