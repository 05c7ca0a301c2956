import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, countInk, SCREEN } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { compileScript } from 'ric-core/script';
import { expect, it } from 'vitest';
import { EVENT_CHANNEL } from '../../electron/ipc/channels';
import type { App } from '../support/app';
import { electronBoundByPermissions, launch } from '../support/e2e';
import { BLANK, editing, ink, press, save, screenIn } from '../support/editing';
import { bytesOf, ROOT } from '../support/fixtures';
import { scratch, writeTree } from '../support/system';

const dot = (app: App) => press(app, 'ArrowRight', 'Space');

async function saveAs(app: App, path: string) {
  await app.answerDialogs(path);
  await app.menu('File', 'Save As…');
}

it('writes the format that the name says, and asks where that loses something', async () => {
  const { app, folder } = await editing('face.ric', { 'face.ric': BLANK });
  const at = (name: string) => join(folder, name);
  await dot(app);
  await saveAs(app, at('face.rs'));
  await app.shows('face.rs');
  await app.option('face.rs').waitFor();
  expect(await app.canvas.evaluate((canvas) => canvas === document.activeElement)).toBe(true);
  await dot(app);
  await app.shows('• face.rs');
  await save(app, 'face.rs');
  const compiled = compileScript(bytesOf(at('face.rs')));

  await dot(app);
  await saveAs(app, at('face.png'));
  await expect.poll(() => app.text('dialog')).toContain('An image holds only the pixels');
  await app.button('Save Anyway').click();
  await expect.poll(() => app.text('.notices')).toContain('the picture itself is not saved yet');
  expect(readFileSync(at('face.png'), 'latin1').slice(1, 4)).toBe('PNG');
  await app.shows('• face.rs');

  await press(app, 'Control+z');
  await saveAs(app, at('plain.ric'));
  await app.shows('plain.ric');
  expect([bytesOf(at('plain.ric')), countInk(screenIn(at('plain.ric')))]).toEqual([compiled, 2]);
  await saveAs(app, at('bare'));
  await app.shows('bare.ric');
  expect([existsSync(at('bare')), bytesOf(at('bare.ric'))]).toEqual([false, compiled]);
});

it('keeps the bytes of a script in a foreign code page, and asks before a RIC drops its comments', async () => {
  const script = Buffer.from('// \xcf\xf0\xe8\xe2\xe5\xf2 \x82\xa0\r\nline(0, 0, 0, 9, 0);\n', 'latin1');
  const { app, folder, path } = await editing('a.rs', { 'a.rs': script });
  await app.openSection('Records');
  await app.page.getByRole('option', { name: /^0 line/ }).click();
  await app.page.getByRole('spinbutton', { name: 'x2' }).fill('19');
  await app.shows('• a.rs');
  await save(app, 'a.rs');
  expect(readFileSync(path, 'latin1')).toBe(script.toString('latin1').replace(' 9', ' 19'));

  await saveAs(app, join(folder, 'a.ric'));
  await expect.poll(() => app.text('dialog')).toContain("no place for the script's comments");
  expect(existsSync(join(folder, 'a.ric'))).toBe(false);
  await app.button('Save Anyway').click();
  await app.shows('a.ric');
  expect(countInk(screenIn(join(folder, 'a.ric')))).toBe(20);
});

it('keeps an open script in the gallery when a picture is saved beside it', async () => {
  const folder = scratch({
    'a.rs': 'line(0, 0, 0, 9, 0);',
    'logo.png': toPng(new Bitmap(SCREEN)),
    'z.ric': BLANK,
  });
  const app = await launch([join(folder, 'a.rs')]);
  await expect.poll(() => app.names()).toEqual(['a.rs', 'z.ric']);
  await app.drop(join(folder, 'logo.png'));
  await app.answerDialogs(join(folder, 'logo.ric'));
  await app.page.getByRole('dialog').getByRole('button', { name: /^Save/ }).click();
  await app.shows('logo.ric');
  await expect.poll(() => app.names()).toEqual(['a.rs', 'logo.ric', 'z.ric']);
});

it('counts restored work that has no file as unsaved, however much is undone', async () => {
  const profile = scratch({ 'unsaved/a.json': bytesOf(join(ROOT, 'test/fixtures/unsaved/version-1.json')) });
  const app = await launch([], { profile });
  await app.button('Restore').click();
  await app.shows('• face.ric');
  await app.button('Undo').click();
  await app.button('Done').click();
  await app.button("Don't Save").waitFor();
  expect(existsSync(join(profile, 'unsaved/a.json'))).toBe(true);
});

it('leaves a read-only file as it is, and keeps the edits', { tags: ['setpriv'] }, async () => {
  const path = join(scratch({ 'a.ric': BLANK }), 'a.ric');
  chmodSync(path, 0o444);
  const app = await launch([path], { executablePath: electronBoundByPermissions() });
  await app.button('Edit').click();
  await app.button('Invert').click();
  await app.menu('File', 'Save');
  await expect.poll(() => app.text('.notices')).toContain('“a.ric” was not saved. Permission was denied.');
  await app.shows('• a.ric');
  expect(bytesOf(path)).toEqual(BLANK);
});

it('goes on editing whatever becomes of the listing', async () => {
  const folder = scratch({ 'a.ric': BLANK, 'v3/b.ric': BLANK });
  symlinkSync('v3', join(folder, 'latest'), 'junction');
  const app = await launch([folder]);
  await app.shows('a.ric');
  await app.button('Edit').click();
  await app.button('Done').waitFor();
  await saveAs(app, join(folder, 'latest/x.ric'));
  await app.shows('x.ric');
  await dot(app);
  await app.shows('• x.ric');

  // The file goes, the folder is listed again, and the window is told that everything was closed.
  rmSync(join(folder, 'v3'), { recursive: true });
  await app.menu('File', 'Reload');
  await expect.poll(() => app.names()).toEqual(['a.ric']);
  for (const event of [{ type: 'opened', title: 'other' }, { type: 'search-ended' }, { type: 'closed' }])
    await app.electron.evaluate(
      ({ BrowserWindow }, [channel, sent]) =>
        BrowserWindow.getAllWindows()[0].webContents.send(channel, sent),
      [EVENT_CHANNEL, event] as const,
    );
  await expect.poll(() => app.names()).toEqual([]);
  await dot(app);
  await expect.poll(() => ink(app)).toBe(2);
  await app.menu('File', 'Save');
  await expect.poll(() => app.text('.notices')).toContain('“x.ric” was not saved');
  mkdirSync(join(folder, 'v3'));
  await save(app, 'x.ric');
  expect(await app.text('.notices')).not.toContain('not saved');
  expect(countInk(screenIn(join(folder, 'v3/x.ric')))).toBe(2);
});

it('shows and edits the last save of a new picture, and leaves Recent as it was', async () => {
  const folder = scratch({ 'class/a.ric': BLANK, 'class/b.ric': BLANK });
  const path = join(folder, 'two.ric');
  const app = await launch([join(folder, 'class')]);
  await app.select('b.ric');
  await app.menu('File', 'New Picture');
  await app.button('Done').waitFor();
  await app.canvas.focus();
  await dot(app);
  await app.answerDialogs(path);
  await save(app, 'two.ric');
  await app.option('two.ric').waitFor();
  await app.canvas.focus();
  await dot(app);
  await app.shows('• two.ric');
  await save(app, 'two.ric');
  // A late word from the folder's watcher would put a wrong picture right. It reports in order, so it has
  // said all about the save once it has told of a file that came and went afterwards.
  writeTree(folder, { 'later.ric': BLANK });
  await app.option('later.ric').waitFor();
  rmSync(join(folder, 'later.ric'));
  await app.option('later.ric').waitFor({ state: 'detached' });
  await app.button('Done').click();
  await app.button('Edit').click();
  await app.button('Done').waitFor();
  await app.canvas.focus();
  await press(app, 'ArrowUp', 'ArrowUp', 'Space');
  await app.shows('• two.ric');
  await save(app, 'two.ric');
  expect(countInk(screenIn(path))).toBe(3);

  await app.button('Done').click();
  await app.menu('File', 'Close Files');
  await expect.poll(() => app.text('.recent')).toMatch(/class\s*›\s*b\.ric/);
});

it('makes no step of saving as a script, and says that a folder does not list one', async () => {
  const { app, folder } = await editing('face.ric', { 'face.ric': BLANK });
  await dot(app);
  await saveAs(app, join(folder, 'face.rs'));
  await app.shows('face.rs');
  expect(await app.text('.notices')).toContain('open it with File › Open');
  await app.menu('Edit', 'Undo');
  await expect.poll(() => ink(app)).toBe(0);
  await save(app, 'face.rs');
  await app.menu('Edit', 'Redo');
  await expect.poll(() => ink(app)).toBe(1);
});
