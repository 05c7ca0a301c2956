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
import { electronBoundByPermissions, launch, manyFiles, PLAIN_ART } from '../support/e2e';
import { reportBytes, reportPath, REPORTS } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { scratch, writeTree } from '../support/system';

const plain = reportBytes('plain');
const posix = process.platform !== 'win32';

describe('opening', () => {
  it('shows a file named on the command line, then its siblings but no deeper', async () => {
    const folder = scratch({
      'a.ric': plain,
      'b.ric': reportBytes('poly-fill'),
      'C.RIC': plain,
      '._b.ric': 'x',
      'd.rs': '',
      'sub/e.ric': plain,
    });
    const app = await launch(['b.ric'], { cwd: folder });
    await app.shows('b.ric');
    await app.choose('Screen');
    await expect.poll(() => app.art()).toEqual(art(recordedScreen('poly-fill')));
    await expect.poll(() => app.names()).toEqual(['a.ric', 'b.ric', 'C.RIC']);
    expect(await app.text('.status-bar')).toContain('2 of 3 · 100×64 · 20 bytes');
  });

  it('opens a folder, and draws each thumbnail that is selected as the brick does', async () => {
    const app = await launch([REPORTS]);
    await app.shows('arg16.ric');
    await app.choose('Screen');
    for (const name of ['desc-mismatch', 'ellipse', 'numbox-y3', 'offscreen', 'varmap-big']) {
      await app.select(`${name}.ric`);
      expect(await app.canvas.getAttribute('aria-label')).toBe(`${name}.ric`);
      await expect.poll(() => app.art()).toEqual(art(recordedScreen(name)));
    }
  });

  it('takes a real drop of files, folders and archives, and shows where to drop', async () => {
    const pack = zipSync({ 'art/zipped.ric': plain, 'readme.txt': plain });
    const folder = scratch({
      'lone.ric': plain,
      'left-out.ric': plain,
      'dir/deep/found.ric': plain,
      'pack.rbtx': pack,
    });
    const app = await launch();
    const drop = await app.dragOver(...['lone.ric', 'dir', 'pack.rbtx'].map((name) => join(folder, name)));
    await app.page.getByText('Drop to open').waitFor();
    await drop();
    await expect.poll(() => app.names()).toEqual(['found.ric', 'lone.ric', 'zipped.ric']);
    await app.select('zipped.ric');
    await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
    expect(await app.page.getByText('Drop to open').count()).toBe(0);
    expect(readdirSync(folder).sort()).toEqual(['dir', 'left-out.ric', 'lone.ric', 'pack.rbtx']);
  });

  it('falls back to the bytes of a dropped file that has no path', async () => {
    const app = await launch();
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
  });

  it('opens from the File menu, and again from the recent items', async () => {
    const app = await launch();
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
  });

  it("hands a second launch's files, and those of macOS, to the running window", async () => {
    const profile = scratch();
    const folder = scratch({ 'a b#ü.ric': plain, '-x.ric': plain, 'я и 日.ric': plain });
    const app = await launch([], { profile });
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

  it('offers samples in the empty window', async () => {
    const app = await launch();
    await app.button('An animation').click();
    await app.shows('orbit.ric');
    expect(await app.names()).toEqual(['bold.ric', 'gauge.ric', 'lake.ric', 'orbit.ric']);
  });

  it.skipIf(!posix)('keeps odd file names as text', async () => {
    const names = ['100% #1.ric', '<b>bold.ric', 'привет 日本.ric'];
    const app = await launch([scratch(Object.fromEntries(names.map((name) => [name, plain])))]);
    await expect.poll(() => app.names()).toEqual(names);
    for (const name of names) {
      await app.select(name);
      expect([await app.option(name).innerText(), await app.art(8)]).toEqual([name, PLAIN_ART]);
    }
  });
});

describe('what cannot be shown', () => {
  it('says why, and the other files still show', { tags: ['setpriv'] }, async () => {
    const folder = scratch({
      'cut.ric': reportBytes('truncated'),
      'text.ric': 'v1.2\n',
      'empty.ric': '',
      'locked.ric': plain,
      'good.ric': plain,
      'huge.ric': new Uint8Array(5 << 20),
      'bad.zip': 'no zip',
      'bomb.zip': zipSync({ 'bomb.ric': new Uint8Array(9 << 20) }),
    });
    chmodSync(join(folder, 'locked.ric'), 0);
    const app = await launch([...readdirSync(folder), 'gone.ric'], {
      cwd: folder,
      executablePath: electronBoundByPermissions(),
    });
    await expect.poll(() => app.names()).toHaveLength(9);
    for (const [name, cause] of Object.entries({
      'cut.ric': 'The file is cut off',
      'text.ric': 'This is a text file',
      'empty.ric': 'This file is empty',
      'gone.ric': 'There is no such file',
      'locked.ric': 'Permission was denied',
      'huge.ric': 'file size limit',
      'bad.zip': 'not a zip archive',
      'bomb.ric': 'file size limit',
    })) {
      await app.select(name);
      expect(await app.text('.stage')).toContain(cause);
      await app.option(name).locator('.badge-problem').waitFor();
    }
    await app.select('good.ric');
    await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  });

  it('survives link loops and unreadable folders', { tags: ['setpriv'] }, async () => {
    const folder = scratch({ 'a/x.ric': plain });
    symlinkSync(folder, join(folder, 'a/loop'));
    mkdirSync(join(folder, 'private'), { mode: 0 });
    const app = await launch([folder], { executablePath: electronBoundByPermissions() });
    await expect
      .poll(() => app.text('.notices'))
      .toContain('“private” cannot be read. Permission was denied.');
    expect(await app.names()).toEqual(['x.ric']);
  });

  it('says so when a folder holds no pictures', async () => {
    const app = await launch([scratch({ 'notes.txt': '' })]);
    await expect.poll(() => app.text('.stage')).toContain('No .ric files were found');
  });
});

describe.skipIf(!posix)('a long search', () => {
  /** 201,000 files. Hard links are the quickest way to make them. */
  function hugeTree() {
    const folder = scratch();
    for (let group = 0; group < 201; group++) {
      const first = join(writeTree(folder, { [`${group}/0.ric`]: plain }), `${group}/0.ric`);
      for (let index = 1; index < 1000; index++) linkSync(first, join(folder, `${group}/${index}.ric`));
    }
    return folder;
  }

  it(
    'streams in with a count, can be cancelled, and stops at 200,000 files',
    { timeout: 180_000 },
    async () => {
      const folder = hugeTree();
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
      await app.drop(folder);
      await app.files.waitFor();
      await app.page.locator('.search-progress').waitFor({ state: 'detached' });
      expect(Number(await app.files.getByRole('option').first().getAttribute('aria-setsize'))).toBeLessThan(
        200_000,
      );

      await app.drop(folder);
      await expect
        .poll(() => app.text('.notices'), { timeout: 90_000 })
        .toContain('The search stopped after 200,000 files');
      await app.files.press('End');
      await expect.poll(() => app.text('.status-bar')).toContain('200,000 of 200,000');
      await app.files.locator('[aria-selected=true][aria-busy=false]').waitFor();
    },
  );
});

describe('live reload', () => {
  const dial = (y: number) => createRic([op.line({ x1: 0, y1: y, x2: arg(0), y2: y })]);

  it('follows a save by rename, keeping zoom, pan and parameters', async () => {
    const folder = scratch({ 'a.ric': writeRic(dial(5)) });
    const app = await launch([join(folder, 'a.ric')]);
    await app.choose('Screen');
    await app.page.getByRole('spinbutton', { name: 'Parameter 0' }).fill('40');
    await app.button('Zoom out').click();
    await app.canvas.press('Shift+ArrowLeft');
    const box = await app.paintedBox();

    writeFileSync(join(folder, 'a.tmp'), writeRic(dial(30)));
    rmSync(join(folder, 'a.ric'));
    renameSync(join(folder, 'a.tmp'), join(folder, 'a.ric'));
    await expect.poll(() => app.art()).toEqual(art(renderScreen(dial(30), { args: [40] })));
    expect(await app.paintedBox()).toEqual(box);
    await expect.poll(async () => (await app.thumbnail('a.ric'))!.height).toBeOneOf([31, 62]);
  });

  it('follows files, folders and archive entries that come and go', async () => {
    const [folder, elsewhere] = [scratch(manyFiles(2)), scratch({ 'p.zip': zipSync({ 'z1.ric': plain }) })];
    const app = await launch([folder, join(elsewhere, 'p.zip')]);
    await expect.poll(() => app.names()).toEqual(['f0.ric', 'f1.ric', 'z1.ric']);
    writeTree(folder, { 'g.ric': plain, 'new/deep/h.ric': plain, 'i.txt': '' });
    writeTree(elsewhere, { 'p.zip': zipSync({ 'z2.ric': plain }), 'not-opened.ric': plain });
    await expect.poll(() => app.names()).toEqual(['f0.ric', 'f1.ric', 'g.ric', 'h.ric', 'z2.ric']);
    rmSync(join(folder, 'f0.ric'));
    renameSync(join(folder, 'new'), join(elsewhere, 'moved'));
    await expect.poll(() => app.names()).toEqual(['f1.ric', 'g.ric', 'z2.ric']);
    await app.shows('f1.ric');
  });
});
