import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, createRic, drawText, op, SCREEN, writeRic } from 'ric-core';
import { bitmapToRic } from 'ric-core/convert';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { launch, PLAIN_ART } from '../support/e2e';
import { ink, press, save } from '../support/editing';
import { scratch, writeTree } from '../support/system';

const SPRITE = 'sprite(1, 11110000, 00001111);\ncopybits(0, 1, 0, 0, 8, 2, 0, 0);';
const COMMENTED = '// Mine\r\nline(0, 0, 0,  9, 0); // floor\r\n';

it('follows a script on disk and as it is typed, and shows the source of other files', async () => {
  const folder = scratch({
    'a.rs': SPRITE,
    'damaged.ric': new Uint8Array([...writeRic(createRic([op.pixel({ x: 1, y: 1 })])), 7]),
    'hi.ric': bitmapToRic(drawText('Hi', { onto: new Bitmap(SCREEN) })),
  });
  const app = await launch(['a.rs'], { cwd: folder });
  await keepLastGoodPicture(app, folder);

  writeTree(folder, { 'a.rs': COMMENTED });
  await expect.poll(() => app.text('.source')).toMatch(/line\(0, 0, 0, +9/);
  await app.button('Edit').first().click();
  await typeAndKeepComments(app, join(folder, 'a.rs'));

  await leaveFor(app, 'damaged.ric');
  await app.button('Edit').first().click();
  await app.button('Done').waitFor();
  await app.page.getByRole('tab', { name: 'Source' }).click();
  await app.button('Edit the source anyway').waitFor();

  await leaveFor(app, 'hi.ric');
  await foldSpriteInNarrowWindow(app);
});

/** The gallery comes back only once the editing is over. */
async function leaveFor(app: App, name: string) {
  await app.button('Done').click();
  await app.option(name).click();
  await app.shows(name);
}

async function keepLastGoodPicture(app: App, folder: string) {
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  writeTree(folder, { 'a.rs': SPRITE.replace('copybits', 'copybots') });
  await expect.poll(() => app.text('.stage-note')).toMatch(/Line 2, column 1[^]*2 copybots\(0, 1/);
  expect([await app.art(8), await app.page.locator('.stage-canvas.outdated').count()]).toEqual([
    PLAIN_ART,
    1,
  ]);
  await app.page.getByRole('tab', { name: 'Source' }).click();
  expect(await app.text('.source mark')).toBe('copybots(0, 1, 0, 0, 8, 2, 0, 0);');
  writeTree(folder, { 'a.rs': SPRITE.replace('11110000', '11111111') });
  await expect.poll(() => app.art(8)).toEqual(['########', '....####']);
  expect(await app.page.locator('.stage-canvas.outdated, mark').count()).toBe(0);
}

async function typeAndKeepComments(app: App, path: string) {
  await app.page.locator('.cm-content').click();
  await press(app, 'Control+End');
  await app.page.keyboard.type('pix');
  await app.page.locator('.cm-lintRange-error').waitFor();
  await app.page.locator('.cm-tooltip-autocomplete').getByText('pixel').waitFor();
  // CodeMirror ignores a key that comes as the list opens, so its clock is put forward.
  await app.page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 1000;
  });
  const [list, box] = await Promise.all(
    ['.cm-tooltip-autocomplete', '.code-view'].map((name) => app.page.locator(name).boundingBox()),
  );
  expect(list!.x >= box!.x && list!.x + list!.width <= box!.x + box!.width).toBe(true);
  await press(app, 'Tab');
  for (const value of ['0', '5', '6']) await press(app, value, 'Tab');
  await press(app, '0');
  await expect.poll(() => ink(app)).toBe(11);

  await app.page.getByRole('tab', { name: 'Details' }).click();
  await app.openSection('Records');
  await app.page.getByRole('option', { name: /^0 line/ }).click();
  await app.page.getByRole('spinbutton', { name: 'x2' }).fill('19');
  await app.button('Delete the record').click();
  await expect.poll(() => app.text('dialog')).toContain('The comment that goes with “line” is removed too.');
  await app.button('Cancel').click();
  await save(app, 'a.rs');
  expect(readFileSync(path, 'utf8')).toBe(`${COMMENTED.replace(' 9', ' 19')}pixel(0, 5, 6, 0);`);
}

async function foldSpriteInNarrowWindow(app: App) {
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
  await app.openSection('Records');
  await app.page.locator('.record', { hasText: 'copybits' }).click();
  await app.page.getByRole('combobox', { name: 'Kind of spriteId' }).selectOption('mapped');
  const field = (await app.page.getByRole('spinbutton', { name: 'Varmap of spriteId' }).boundingBox())!;
  const form = (await app.page.locator('.record-form').boundingBox())!;
  expect(field.x + field.width).toBeLessThanOrEqual(form.x + form.width);
}
