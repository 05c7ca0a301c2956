import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { parseRic, renderPicture } from 'ric-core';
import { decodeImage, imageToBitmap } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { launch, manyFiles } from '../support/e2e';
import { bytesOf, reportBytes } from '../support/fixtures';
import { art } from '../support/pictures';
import { scratch, writeTree } from '../support/system';

const plain = reportBytes('plain');
const artOf = (png: Uint8Array) => art(imageToBitmap(decodeImage(png), { size: 'keep' }));

async function written(path: string) {
  await expect.poll(() => existsSync(path)).toBe(true);
  return bytesOf(path);
}

it('hands a picture on as an export, through the clipboard and by dragging', async () => {
  const out = scratch();
  const folder = scratch({ 'a.ric': plain, 'p.zip': zipSync({ '../b.ric': reportBytes('font') }) });
  const app = await launch(['a.ric', 'p.zip'], { cwd: folder });
  await app.shows('a.ric');
  await app.answerDialogs(join(out, 'a.png'));
  await app.menu('File', 'Export…');
  await app.page.getByRole('combobox', { name: 'Format' }).selectOption('png');
  await app.page.getByRole('spinbutton', { name: 'Scale' }).fill('1');
  await app.button('Save…').click();
  expect(artOf(await written(join(out, 'a.png')))).toEqual(['####....', '....####']);

  await app.answerDialogs(join(out, 'a.png', 'b.ric'));
  await app.menu('File', 'Save as RIC…');
  await expect
    .poll(() => app.text('.notices'))
    .toContain('“b.ric” was not saved. Part of the path is a file');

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

  await app.select('a.ric');
  await app.menu('Edit', 'Copy Image');
  await expect.poll(() => app.text('.notices')).toContain('Image copied');
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.paste());
  await app.answerDialogs(join(out, 'pasted.ric'));
  await app.button('Save…').click();
  expect(art(renderPicture(parseRic(await written(join(out, 'pasted.ric')))))[28]).toBe(
    '.'.repeat(34) + '#'.repeat(16) + '.'.repeat(50),
  );

  await app.electron.close();
  expect(existsSync(copy)).toBe(false);
});

it('says what is wrong with a file, and how an export of the gallery went or how far it got', async () => {
  const script = 'desc(0,8,2);\nsprite(1,0xF0,0x0F);\ncopybits(0,1,0,0,8,2,0,0);';
  const folder = scratch({ 'a.rs': script, 'bad.ric': 'text\n', 'sixteen_letters_.ric': plain });
  const app = await launch(readdirSync(folder), { cwd: folder });
  const exportGallery = async () => {
    const out = scratch();
    await app.answerDialogs(out);
    await app.menu('File', 'Export Gallery…');
    await app.button('Choose folder…').click();
    return out;
  };
  await app.shows('a.rs');
  await expect.poll(() => app.names()).toHaveLength(3);
  await exportGallery();
  await expect
    .poll(() => app.text('dialog'))
    .toMatch(/Wrote 2 files[^]*1 failed[^]*bad.ric This is a text file/);
  await app.button('Close').click();

  writeTree(folder, { 'a.rs': script.replace('0xF0,0x0F', 'import("../a.png")') });
  await expect.poll(() => app.text('.stage')).toContain('Line 2, column 17: cannot import "../a.png"');
  await app.select('sixteen_letters_.ric');
  expect(await app.text('.summary')).toContain('A brick cannot use this name');

  await app.drop(join(scratch({ 'many.zip': zipSync(manyFiles(4000), { level: 0 }) }), 'many.zip'));
  await expect.poll(() => app.text('.status-bar')).toContain('of 4,000');
  const out = await exportGallery();
  await app.page.getByText(/Exporting… [1-9]\d* of 4000/).waitFor();
  await app.button('Cancel').click();
  await expect.poll(() => app.text('dialog')).toContain('Cancelled.');
  expect(await app.text('dialog')).toContain(`Wrote ${readdirSync(out).length.toLocaleString('en')} files`);
});
