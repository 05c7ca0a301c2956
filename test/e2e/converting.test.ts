import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GifReader } from 'omggif';
import { zipSync } from 'fflate';
import { parseRic, renderPicture } from 'ric-core';
import { decodeImage, fromByteArray, imageToBitmap, toCHeader, toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import { lettered } from '../support/animations';
import type { App } from '../support/app';
import { launch, manyFiles, PLAIN_ART } from '../support/e2e';
import { bytesOf, INPUTS, report, reportBytes, reportPath } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { scratch, writeTree } from '../support/system';

const plain = reportBytes('plain');
const plainPng = toPng(renderPicture(report('plain')));
const artOf = (png: Uint8Array) => art(imageToBitmap(decodeImage(png), { size: 'keep' }));

async function written(path: string) {
  await expect.poll(() => existsSync(path)).toBe(true);
  return bytesOf(path);
}

async function exportAs(app: App, format: string, path: string) {
  await app.answerDialogs(path);
  await app.menu('File', 'Export…');
  await app.page.getByRole('combobox', { name: 'Format' }).selectOption(format);
  if (format === 'png') await app.page.getByRole('spinbutton', { name: 'Scale' }).fill('1');
  await app.button('Save…').click();
}

describe('out', () => {
  it('exports what is shown: view, parameters and colours', async () => {
    const out = scratch();
    const app = await launch([reportPath('numbox-arg')]);
    await app.choose('Screen');
    await app.page.getByRole('spinbutton', { name: 'Parameter 6' }).fill('1000');
    await app.page.getByLabel('Colours').selectOption('lcd');

    await exportAs(app, 'png', join(out, 'a.png'));
    const png = await written(join(out, 'a.png'));
    expect(artOf(png)).toEqual(art(recordedScreen('numbox-arg', ({ args }) => args?.[6] === 1000)));
    expect([...decodeImage(png).data.subarray(0, 3)]).toEqual([168, 188, 160]);

    await exportAs(app, 'gif', join(out, 'a.gif'));
    expect(artOf(await written(join(out, 'a.gif')))).toEqual(art(recordedScreen('numbox-arg')));
    await exportAs(app, 'nxc', join(out, 'a.nxc'));
    expect(fromByteArray(await written(join(out, 'a.nxc')))).toEqual(reportBytes('numbox-arg'));

    await exportAs(app, 'ric', join(out, 'a.png', 'b.ric'));
    await expect
      .poll(() => app.text('.notices'))
      .toContain('“b.ric” was not saved. Part of the path is a file');
  });

  it('copies the image, which pasted back opens the import dialog', async () => {
    const out = join(scratch(), 'pasted.ric');
    const app = await launch([reportPath('plain')]);
    await app.shows('plain.ric');
    await app.menu('Edit', 'Copy Image');
    await expect.poll(() => app.text('.notices')).toContain('Image copied');
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.paste());
    await app.answerDialogs(out);
    await app.button('Save…').click();
    expect(art(renderPicture(parseRic(await written(out))))[28]).toBe(
      '.'.repeat(34) + '#'.repeat(16) + '.'.repeat(50),
    );
  });

  it('drags a thumbnail out as a file', async () => {
    const folder = scratch({ 'a.ric': plain, 'p.zip': zipSync({ '../b.ric': reportBytes('font') }) });
    const app = await launch(['a.ric', 'p.zip'], { cwd: folder });
    // The system's drag would wait for a real pointer, so it is recorded instead.
    await app.electron.evaluate(({ BrowserWindow }) => {
      BrowserWindow.getAllWindows()[0].webContents.startDrag = ({ file, icon }: any) =>
        void ((globalThis as any).dragged = !icon.isEmpty() && file);
    });
    const drag = async (name: string, expected: RegExp, key?: string) => {
      await app.thumbnail(name);
      await app.option(name).hover();
      if (key) await app.page.keyboard.down(key);
      await app.page.mouse.down();
      await app.page.mouse.move(600, 400, { steps: 10 });
      await app.page.mouse.up();
      if (key) await app.page.keyboard.up(key);
      const dragged = () => app.electron.evaluate(() => (globalThis as any).dragged ?? '');
      await expect.poll(dragged).toMatch(expected);
      return dragged();
    };
    expect(await drag('a.ric', /a\.ric$/)).toBe(join(folder, 'a.ric'));
    expect(
      artOf(bytesOf(await drag('a.ric', /a\.png$/, process.platform === 'darwin' ? 'Alt' : 'Control'))),
    ).toHaveLength(8);
    const copy = await drag('b.ric', /b\.ric$/);
    expect(bytesOf(copy)).toEqual(reportBytes('font'));
    await app.electron.close();
    expect(existsSync(copy)).toBe(false);
  });

  it('exports the gallery, replacing nothing and listing failures', async () => {
    const out = scratch({ 'a.png': 'mine' });
    const app = await launch([scratch({ 'a.ric': plain, 'sub/a.ric': plain, 'bad.ric': 'text\n' })]);
    await expect.poll(() => app.names()).toHaveLength(3);
    await app.answerDialogs(out);
    await app.menu('File', 'Export Gallery…');
    await app.button('Choose folder…').click();
    await expect
      .poll(() => app.text('dialog'))
      .toMatch(/Wrote 2 files[^]*1 failed[^]*bad.ric This is a text file/);
    expect([readdirSync(out).sort(), readFileSync(join(out, 'a.png'), 'utf8')]).toEqual([
      ['a-2.png', 'a-3.png', 'a.png'],
      'mine',
    ]);
  });

  it('shows progress for a long export, and can cancel it', async () => {
    const out = scratch();
    const app = await launch([scratch(manyFiles(8000))]);
    await expect.poll(() => app.text('.status-bar')).toContain('of 8,000');
    await app.answerDialogs(out);
    await app.menu('File', 'Export Gallery…');
    await app.button('Choose folder…').click();
    await app.page.getByText(/Exporting… [1-9]\d* of 8000/).waitFor();
    await app.button('Cancel').click();
    await expect.poll(() => app.text('dialog')).toContain('Cancelled.');
    expect(await app.text('dialog')).toContain(`Wrote ${readdirSync(out).length.toLocaleString('en')} files`);
  });

  it('writes an animation as a GIF with each frame’s time', async () => {
    const folder = scratch({ 'a.ric': lettered('ABB', [500, 40, 1200]).bytes });
    const app = await launch([join(folder, 'a.ric')]);
    await app.shows('a.ric');
    await exportAs(app, 'gif', join(folder, 'a.gif'));
    const gif = new GifReader(await written(join(folder, 'a.gif')));
    const delays = Array.from({ length: gif.numFrames() }, (_, frame) => gif.frameInfo(frame).delay);
    expect(delays).toEqual([50, 4, 120]);
  });

  it('shows the source', async () => {
    const app = await launch([reportPath('frames')]);
    await app.page.getByRole('tab', { name: 'Source' }).click();
    await expect.poll(() => app.text('.source')).toContain('copybits(0, 1, maparg(2, 0), 0, 8, 2, 0, 0);');
  });
});

describe('in', () => {
  it('compiles a script, follows it and its images, and saves it as a RIC', async () => {
    const script = 'desc(0,8,2);\nsprite(1,import("art/a.png"));\ncopybits(0,1,0,0,8,2,0,0);';
    const folder = scratch({ 'a.rs': script, 'art/a.png': toPng(renderPicture(report('frames'))) });
    const app = await launch([join(folder, 'a.rs')]);
    await expect.poll(() => app.art(8)).toEqual(['########', '########']);
    writeTree(folder, { 'art/a.png': plainPng });
    await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);

    await app.answerDialogs(join(folder, 'a.ric'));
    await app.menu('File', 'Save as RIC…');
    expect(await written(join(folder, 'a.ric'))).toEqual(plain);

    writeTree(folder, { 'a.rs': script.replace('art/', '../') });
    await expect
      .poll(() => app.text('.stage'))
      .toMatch(/Line 2, column 17: cannot import "..\/a.png". A script may import only files in or below/);
  });

  it('opens a byte array', async () => {
    const app = await launch([join(scratch({ 'a.h': toCHeader(plain, 'a.ric') }), 'a.h')]);
    await expect.poll(() => app.art(8)).toEqual(PLAIN_ART);
  });

  it('opens programs and archives like folders, and keeps the gallery when a drop cannot be opened', async () => {
    const pack = zipSync({ 'in/p.rbtx': zipSync({ 'sixteen_letters_.ric': plain }) });
    const folder = scratch({
      'a/p.zip': pack,
      'a/other.zip': zipSync({ 'a.txt': plain }),
      'notes.doc': 'x',
      'none/a.txt': '',
    });
    const app = await launch([join(INPUTS, 'several-arrays/a.nxc'), join(folder, 'a')]);
    const names = ['pic0.ric', 'pic1.ric', 'sixteen_letters_.ric'];
    await expect.poll(() => app.names()).toEqual(names);
    for (const name of ['notes.doc', 'a/other.zip', 'none']) {
      await app.drop(join(folder, name));
      await expect.poll(() => app.text('.notices')).toContain(`“${basename(name)}” cannot be opened.`);
    }
    expect(await app.names()).toEqual(names);

    await app.select(names[2]);
    expect(await app.text('.summary')).toContain('A brick cannot use this name');
    await app.answerDialogs(join(folder, 'ü.ric'));
    await app.menu('File', 'Save as RIC…');
    await expect.poll(() => app.text('.notices')).toContain('Saved “ü.ric”. A brick cannot use this name');
    expect(await app.lastDialogPath()).toBe(join(folder, 'a/sixt_letter-pcg.ric'));
  });

  it('imports an image by its content, whatever its name, and stops the work on Cancel', async () => {
    const webp = bytesOf(join(INPUTS, 'other-image-formats/a.webp'));
    const svg = '<svg viewBox="0 0 2 1"><rect width="1" height="1"/></svg>';
    const folder = scratch({ 'a.ric': webp, download: webp, icon: svg });
    const app = await launch([join(folder, 'a.ric')]);
    for (const open of [() => app.button('Convert…').click(), () => app.drop(join(folder, 'download'))]) {
      await open();
      await expect.poll(() => app.text('dialog')).toContain('image: 24×12');
      await app.button('Cancel').click();
      await expect
        .poll(() => app.page.workers().filter((worker) => /importer/.test(worker.url())))
        .toHaveLength(0);
    }
    await app.drop(join(folder, 'icon'));
    await expect.poll(() => app.text('dialog')).toContain('image: 100×50');
  });
});
