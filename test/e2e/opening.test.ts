import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { arg, createRic, op, renderScreen, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { APP_FOLDER, electronPath } from '../support/app';
import { electronBoundByPermissions, launch, PLAIN_ART } from '../support/e2e';
import { reportBytes, reportPath } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { scratch, writeTree } from '../support/system';

const plain = reportBytes('plain');
const posix = process.platform !== 'win32';

it('opens samples, real drops, and what the File menu and the recent items name', async () => {
  const pack = zipSync({ 'art/zipped.ric': plain, 'readme.txt': plain });
  const folder = scratch({
    'lone.ric': plain,
    'left-out.ric': plain,
    'dir/deep/found.ric': plain,
    'pack.rbtx': pack,
  });
  const app = await launch();
  await app.button('An animation').click();
  await app.shows('orbit.ric');

  const drop = await app.dragOver(...['lone.ric', 'dir', 'pack.rbtx'].map((name) => join(folder, name)));
  await app.page.getByText('Drop to open').waitFor();
  await drop();
  await expect.poll(() => app.names()).toEqual(['found.ric', 'lone.ric', 'zipped.ric']);
  await app.select('zipped.ric');
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  expect(await app.page.getByText('Drop to open').count()).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(['dir', 'left-out.ric', 'lone.ric', 'pack.rbtx']);

  // A file from a mail has bytes, but no path.
  await app.page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], 'mail.ric'));
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [...plain],
  );
  await app.shows('mail.ric');
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);

  await app.answerDialogs(reportPath('plain'));
  await app.menu('File', 'Open…');
  await app.shows('plain.ric');
  await app.answerDialogs(scratch({ 'other.ric': plain }));
  await app.menu('File', 'Open Folder…');
  await app.shows('other.ric');
  await app.menu('File', 'Open Recent', reportPath('plain'));
  await app.shows('plain.ric');
  await app.menu('File', 'Close Files');
  await app.page.locator('.recent button').nth(1).click();
  await app.shows('other.ric');

  await app.menu('File', 'Close Files');
  await app.page.locator('.welcome').waitFor();
  await app.drop(scratch({ 'notes.txt': '' }));
  await expect.poll(() => app.text('.stage')).toMatch(/No pictures here\s+No .ric files were found/);
});

it("shows a file named on the command line, then a second launch's files, and those of macOS", async () => {
  const profile = scratch();
  const folder = scratch({
    'a b#ü.ric': plain,
    '-x.ric': plain,
    'b.ric': reportBytes('poly-fill'),
    'я и 日.ric': plain,
  });
  const app = await launch(['b.ric'], { profile, cwd: folder });
  await app.shows('b.ric');
  await app.choose('Screen');
  await expect.poll(() => app.art()).toEqual(art(recordedScreen('poly-fill')));
  expect(await app.canvas.getAttribute('aria-label')).toBe('b.ric');
  await expect.poll(() => app.text('.status-bar')).toContain('3 of 4 · 100×64 · 20 bytes');

  const again = (...args: string[]) =>
    spawnSync(electronPath(), ['--no-sandbox', `--user-data-dir=${profile}`, APP_FOLDER, ...args], {
      cwd: folder,
      timeout: 30_000,
    }).status;
  expect(again('--', '-x.ric')).toBe(0);
  await app.shows('-x.ric');
  expect(again('я и 日.ric')).toBe(0);
  await app.shows('я и 日.ric');
  expect(again(pathToFileURL(join(folder, 'a b#ü.ric')).href)).toBe(0);
  await app.shows('a b#ü.ric');
  await app.electron.evaluate(
    ({ app }, paths) => paths.forEach((path) => app.emit('open-file', { preventDefault() {} }, path)),
    ['font', 'plain'].map(reportPath),
  );
  await expect.poll(() => app.names()).toEqual(['font.ric', 'plain.ric']);
  expect(app.electron.windows()).toHaveLength(1);
});

it(
  'marks what cannot be shown and says why, survives link loops, and keeps odd names as text',
  { tags: ['setpriv'] },
  async () => {
    const bad = {
      'cut.ric': reportBytes('truncated'),
      'text.ric': 'v1.2\n',
      'empty.ric': '',
      'locked.ric': plain,
      'huge.ric': new Uint8Array(5 << 20),
      'bad.zip': 'no zip',
      'bomb.zip': zipSync({ 'bomb.ric': new Uint8Array(9 << 20) }),
    };
    const folder = scratch(bad);
    chmodSync(join(folder, 'locked.ric'), 0);
    const app = await launch([...Object.keys(bad), 'gone.ric'], {
      cwd: folder,
      executablePath: electronBoundByPermissions(),
    });
    await expect.poll(() => app.files.locator('[role=option]:has(.badge-problem)').count()).toBe(8);
    for (const [name, cause] of Object.entries({
      'cut.ric': 'The file is cut off',
      'gone.ric': 'There is no such file',
      'locked.ric': 'Permission was denied',
      'huge.ric': 'file size limit',
    })) {
      await app.select(name);
      expect(await app.text('.stage, .file-strip')).toContain(cause);
    }

    const names = ['100% #1.ric', '<b>bold.ric', 'привет 日本.ric'];
    const tree = scratch(Object.fromEntries(names.map((name) => [`a/${name}`, plain])));
    symlinkSync(tree, join(tree, 'a/loop'));
    mkdirSync(join(tree, 'private'), { mode: 0 });
    await app.drop(tree);
    await expect
      .poll(() => app.text('.notices'))
      .toContain('“private” cannot be read. Permission was denied.');
    await expect.poll(() => app.names()).toEqual(names);
    for (const name of names) {
      await app.select(name);
      expect([await app.option(name).innerText(), await app.art(8)]).toEqual([name, PLAIN_ART]);
    }
  },
);

describe.skipIf(!posix)('a long search', () => {
  /** Folders with 202,000 files in all. They are links to one folder, which is far quicker to make. */
  function hugeFolders() {
    const home = scratch({ 'real/0.ric': plain });
    const at = (path: string) => join(home, path);
    for (let index = 1; index < 2000; index++) linkSync(at('real/0.ric'), at(`real/${index}.ric`));
    const folders = Array.from({ length: 101 }, (_, index) => at(String(index)));
    for (const folder of folders) symlinkSync(at('real'), folder);
    return folders;
  }

  it(
    'streams in with a count, can be cancelled, and stops at 200,000 files',
    { timeout: 180_000 },
    async () => {
      const folders = hugeFolders();
      const app = await launch();
      await app.page.evaluate(() => {
        const watcher = new MutationObserver(() => {
          const progress = document.querySelector('.search-progress');
          if (!/Searching… [1-9]/.test(progress?.textContent ?? '')) return;
          progress!.querySelector('button')!.click();
          watcher.disconnect();
        });
        watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
      });
      await app.drop(...folders);
      await app.files.waitFor();
      await app.page.locator('.search-progress').waitFor({ state: 'detached' });
      expect(Number(await app.files.getByRole('option').first().getAttribute('aria-setsize'))).toBeLessThan(
        200_000,
      );

      await app.drop(...folders);
      await expect
        .poll(() => app.text('.notices'), { timeout: 90_000 })
        .toContain('The search stopped after 200,000 files');
      await app.button('Dismiss').click();
      await app.files.press('End');
      await expect.poll(() => app.text('.status-bar')).toContain('200,000 of 200,000');
      await app.files.locator('[aria-selected=true][aria-busy=false]').waitFor();
    },
  );
});

it('follows a real folder: a save by rename, a new name, a link, and the folder going and coming back', async () => {
  const dial = (y: number) => createRic([op.line({ x1: 0, y1: y, x2: arg(0), y2: y })]);
  const home = scratch({ 'stick/sub/a.ric': writeRic(dial(5)), 'real.ric': plain });
  const at = (path: string) => join(home, path);
  const app = await launch([at('stick')]);
  const parameter = app.page.getByRole('spinbutton', { name: 'Parameter 0' });
  await app.choose('Screen');
  await parameter.fill('40');
  await app.button('Zoom out').click();
  await app.canvas.press('Shift+ArrowLeft');
  const box = await app.paintedBox();

  writeFileSync(at('stick/sub/a.tmp'), writeRic(dial(30)));
  rmSync(at('stick/sub/a.ric'));
  renameSync(at('stick/sub/a.tmp'), at('stick/sub/a.ric'));
  await expect.poll(() => app.art()).toEqual(art(renderScreen(dial(30), { args: [40] })));
  expect(await app.paintedBox()).toEqual(box);
  await expect.poll(async () => (await app.thumbnail('a.ric'))!.height).toBeOneOf([31, 62]);

  renameSync(at('stick/sub/a.ric'), at('stick/sub/z.ric'));
  await app.shows('z.ric');
  renameSync(at('stick/sub'), at('stick/moved'));
  await expect.poll(() => app.option('z.ric').getAttribute('title')).toContain('moved');
  expect([await app.page.title(), await parameter.inputValue()]).toEqual(['z.ric – RIC Viewer', '40']);

  renameSync(at('stick'), at('away'));
  await expect.poll(() => app.text('.stage')).toContain('“stick” is gone');
  renameSync(at('away'), at('stick'));
  await app.shows('z.ric');
  writeTree(home, { 'stick/moved/new/deep/b.ric': plain });
  await expect.poll(() => app.names()).toEqual(['b.ric', 'z.ric']);

  if (!posix) return;
  // No watcher sees a change behind a link.
  symlinkSync(at('real.ric'), at('stick/link.ric'));
  await app.option('link.ric').click();
  await app.choose('Picture');
  await app.menu('View', 'Fit');
  await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  writeTree(home, { 'real.ric': reportBytes('frames') });
  await app.menu('File', 'Reload');
  await expect.poll(() => app.art(8)).toEqual(['########', '########']);
});
