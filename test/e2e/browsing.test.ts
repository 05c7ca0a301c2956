import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { launch, manyFiles, PLAIN_ART } from '../support/e2e';
import { bytesOf, reportBytes } from '../support/fixtures';
import { scratch, tool, toolPath, writeTree } from '../support/system';

const plain = reportBytes('plain');

it('has a contact sheet, grouped by folder, with a filter for folders and kinds', async () => {
  const app = await launch([
    scratch({
      ...manyFiles(40, 'walk/'),
      'z.ric': reportBytes('font'),
      'dials/g.ric': reportBytes('frames'),
      'dials/h.ric': 'x\n',
    }),
  ]);
  const { keyboard } = app.page;
  await expect.poll(() => app.text('.status-bar')).toContain('of 43');
  await app.page.getByLabel('Sort by').selectOption('folder');
  await keyboard.press('g');
  await expect.poll(() => app.names()).toHaveLength(43);
  expect([await app.text('.grid-heading'), await app.canvas.count()]).toEqual([
    expect.stringMatching(/^ric-test.*\ndials\nwalk$/),
    0,
  ]);
  for (const key of ['Home', 'ArrowDown', 'Enter']) await keyboard.press(key);
  await expect.poll(() => app.canvas.getAttribute('aria-label')).toBe('g.ric');
  await keyboard.press('Escape');
  await app.option('f7.ric').dblclick();
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);

  await app.page.getByRole('searchbox').fill('DIAL');
  await expect.poll(() => app.names()).toEqual(['g.ric', 'h.ric']);
  await app.page.getByRole('searchbox').fill('');
  for (const [kind, name] of Object.entries({ font: 'z.ric', animation: 'g.ric', problem: 'h.ric' })) {
    await app.page.getByLabel('Show only').selectOption(kind);
    await expect.poll(() => app.names()).toEqual([name]);
  }
});

it('selects several, to flip through, export, drag out and print', { tags: ['pdftotext'] }, async () => {
  const [folder, out] = [scratch({ ...manyFiles(5), '<b>.ric': plain }), scratch()];
  const app = await launch([folder]);
  await app.select('f0.ric');
  await app.option('f2.ric').click({ modifiers: ['Shift'] });
  for (const name of ['f1.ric', '<b>.ric']) await app.option(name).click({ modifiers: ['ControlOrMeta'] });
  expect(await app.text('.cell[aria-selected=true]')).toBe('<b>.ric\nf0.ric\nf2.ric');
  await app.page.keyboard.press(' ');
  for (const name of ['f0.ric', 'f2.ric', '<b>.ric']) await app.shows(name);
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
  await app.button('Save as PDF…').click();
  await app.button('Show in folder').waitFor();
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
  for (const [name, problem] of [
    ['b', 'already a file named “b.ric”'],
    ['../c', 'A name cannot'],
    ['con.v2', 'device'],
  ]) {
    await app.page.getByLabel('New name').fill(name);
    await keyboard.press('Enter');
    await expect.poll(() => app.text('dialog')).toContain(problem);
  }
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

it('follows the shown file through renames, and a folder that goes and comes back', async () => {
  const home = scratch({
    'stick/a.ric': plain,
    'stick/sub/b.ric': reportBytes('frames'),
    'stick/sub/c.ric': plain,
  });
  const at = (path: string) => join(home, path);
  const app = await launch([at('stick')]);
  const frame = app.page.getByRole('slider', { name: 'Frame' });
  await app.select('b.ric');
  await frame.fill('2');
  renameSync(at('stick/sub/b.ric'), at('stick/sub/z.ric'));
  await app.shows('z.ric');
  renameSync(at('stick/sub'), at('stick/moved'));
  await expect.poll(() => app.option('z.ric').getAttribute('title')).toContain('moved');
  expect([await app.page.title(), await frame.inputValue()]).toEqual(['z.ric – RIC Viewer', '2']);

  renameSync(at('stick'), at('away'));
  await expect.poll(() => app.text('.stage')).toContain('“stick” is gone');
  // An unplugged stick may leave an empty folder in its place.
  mkdirSync(at('stick'));
  await expect.poll(() => app.text('.stage')).toContain('No pictures here');
  rmSync(at('stick'), { recursive: true });
  renameSync(at('away'), at('stick'));
  await app.shows('z.ric');
  writeTree(home, { 'stick/moved/new.ric': plain });
  await expect.poll(() => app.names()).toEqual(['a.ric', 'c.ric', 'new.ric', 'z.ric']);

  rmSync(at('stick/moved/z.ric'));
  await expect.poll(() => app.text('.notices')).toContain('“z.ric” was moved away or deleted');
});

it.skipIf(process.platform === 'win32')('reloads what no watcher sees', async () => {
  const [folder, elsewhere] = [scratch(), scratch({ 'real.ric': plain })];
  symlinkSync(join(elsewhere, 'real.ric'), join(folder, 'a.ric'));
  const app = await launch([folder]);
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  writeTree(elsewhere, { 'real.ric': reportBytes('frames') });
  await app.menu('File', 'Reload');
  await expect.poll(() => app.art(8)).toEqual(['########', '########']);
});

it('starts dialogs beside the source or where the last one was, and reopens a recent item where it was left', async () => {
  const [folder, out, profile] = [scratch({ 'a.ric': plain, 'sub/b.ric': plain }), scratch(), scratch()];
  const first = await launch([folder], { profile });
  await first.select('b.ric');
  await first.answerDialogs(join(out, 'b.ric'));
  await first.electron.evaluate(
    ({ shell }) => void (shell.showItemInFolder = (path) => void ((globalThis as any).shown = path)),
  );
  await first.menu('File', 'Save as RIC…');
  await first.button('Show in folder').click();
  expect(await first.lastDialogPath()).toBe(join(folder, 'sub/b-2.ric'));
  await expect.poll(() => first.electron.evaluate(() => (globalThis as any).shown)).toBe(join(out, 'b.ric'));
  await first.electron.close();

  const second = await launch([], { profile });
  await second.answerDialogs();
  await second.menu('File', 'Open…');
  await expect.poll(() => second.lastDialogPath()).toBe(out);
  await second.page.locator('.recent button').click();
  await second.shows('b.ric');
});
