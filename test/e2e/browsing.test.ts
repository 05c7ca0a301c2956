import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch, manyFiles } from '../support/e2e';
import { bytesOf, reportBytes } from '../support/fixtures';
import { scratch, tool, toolPath } from '../support/system';

const plain = reportBytes('plain');

it('selects several, to flip through, export, drag out and print', { tags: ['pdftotext'] }, async () => {
  const [folder, out] = [scratch({ ...manyFiles(5), '<b>.ric': plain }), scratch()];
  const app = await launch([folder]);
  await app.select('f0.ric');
  await app.option('f2.ric').click({ modifiers: ['Shift'] });
  for (const name of ['f1.ric', '<b>.ric']) await app.option(name).click({ modifiers: ['ControlOrMeta'] });
  expect(await app.text('.cell[aria-selected=true]')).toBe('<b>.ric\nf0.ric\nf2.ric');
  await app.page.keyboard.press(' ');
  await app.shows('f2.ric');
  await app.page.keyboard.press(' ');

  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.startDrag = ({ files }) =>
      void ((globalThis as any).dragged = files);
  });
  await app.option('f2.ric').dragTo(app.canvas, { steps: 5 });
  await expect
    .poll(() => app.electron.evaluate(() => (globalThis as any).dragged))
    .toEqual(['<b>.ric', 'f0.ric', 'f2.ric'].map((name) => join(folder, name)));

  await app.answerDialogs(out);
  await app.menu('File', 'Export…');
  await app.button('Choose folder…').click();
  await app.button('Close').click();
  expect(readdirSync(out).sort()).toEqual(['_b_.png', 'f0.png', 'f2.png']);

  await app.answerDialogs(join(out, 'sheet.pdf'));
  await app.menu('File', 'Print…');
  const firstPage = app.page.getByRole('img', { name: 'The first page' });
  await expect
    .poll(() => firstPage.locator('figcaption').allInnerTexts())
    .toEqual(['<b>.ric', 'f0.ric', 'f2.ric']);
  await app.button('Save as PDF…').click();
  await app.electron.evaluate(
    ({ shell }) => void (shell.showItemInFolder = (path) => void ((globalThis as any).shown = path)),
  );
  await app.button('Show in folder').click();
  await expect
    .poll(() => app.electron.evaluate(() => (globalThis as any).shown))
    .toBe(join(out, 'sheet.pdf'));
  expect(
    String(tool('pdftotext', ['sheet.pdf', '-'], out))
      .trim()
      .split(/\s+/)
      .slice(1),
  ).toEqual(['<b>.ric', 'f0.ric', 'f2.ric']);
});

it('renames and trashes, and never replaces or destroys', { tags: ['gio'] }, async () => {
  const home = scratch({ 'pictures/a.ric': plain, 'pictures/b.ric': 'mine' });
  const folder = join(home, 'pictures');
  const env = { HOME: home, XDG_DATA_HOME: home, PATH: join(toolPath('gio'), '..') };
  const app = await launch([folder], { env });
  const { keyboard } = app.page;
  await app.shows('a.ric');
  await keyboard.press('F2');
  await app.page.getByLabel('New name').fill('b');
  await keyboard.press('Enter');
  await expect.poll(() => app.text('dialog')).toContain('already a file named “b.ric”');
  await app.page.getByLabel('New name').fill('c');
  await keyboard.press('Enter');
  await app.shows('c.ric');
  expect([readdirSync(folder), readFileSync(join(folder, 'b.ric'), 'utf8')]).toEqual([
    ['b.ric', 'c.ric'],
    'mine',
  ]);

  await app.page.locator('dialog').waitFor({ state: 'detached' });
  await keyboard.press('Delete');
  await app.page.getByRole('dialog', { name: 'Move “c.ric” to the trash?' }).locator('canvas').waitFor();
  expect(readdirSync(folder)).toContain('c.ric');
  await app.button('Move to Trash').click();
  await app.shows('b.ric');
  expect([readdirSync(folder), bytesOf(join(home, 'Trash/files/c.ric'))]).toEqual([['b.ric'], plain]);

  rmSync(join(home, 'Trash'), { recursive: true });
  writeFileSync(join(home, 'Trash'), '');
  await keyboard.press('Delete');
  await app.button('Move to Trash').click();
  await expect.poll(() => app.text('.notices')).toContain('“b.ric” is still there');
  expect(existsSync(join(folder, 'b.ric'))).toBe(true);
});
