import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, drawText, inkBounds, parseRic, renderScreen, SCREEN } from 'ric-core';
import { toGif, toPng } from 'ric-core/convert';
import type { Locator } from 'playwright-core';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../build/tools/catalogue';
import type { App } from '../support/app';
import { face } from '../support/coloured-art';
import { launch } from '../support/e2e';
import { bytesOf, INPUTS } from '../support/fixtures';
import { ricInProcess, scratch, tool } from '../support/system';

const black = (width: number, height: number) =>
  toPng(new Bitmap({ ...SCREEN, width, height }), { paper: [0, 0, 0] });
const status = (app: App) => app.text('dialog [role=status]');

async function dragOn(app: App, selector: string, from: number[], by: number[]) {
  const { x, y } = (await app.page.locator(selector).boundingBox())!;
  await app.page.mouse.move(x + from[0], y + from[1]);
  await app.page.mouse.down();
  await app.page.mouse.move(x + from[0] + by[0], y + from[1] + by[1], { steps: 3 });
  await app.page.mouse.up();
}

it('imports several images: skips one for each press, crops, places, saves with Enter, and applies to all', async () => {
  const folder = scratch({
    '1.png': black(9, 9).subarray(0, 60),
    '2.png': black(8, 8),
    '3.png': black(76, 49),
    '4.png': black(8, 2),
    '5.png': black(4, 4),
  });
  const app = await launch();
  await app.answerDialogs(...readdirSync(folder).map((name) => join(folder, name)));
  await app.menu('File', 'Import…');
  await expect.poll(() => app.text('dialog')).toMatch(/1 of 5[^]*This PNG image is damaged/);
  await app.button('Skip').click();

  // A double click or a held key is one answer.
  const { keyboard, mouse } = app.page;
  const isAt = async (step: number) => {
    await app.button('Apply to All…').click({ trial: true });
    expect(await app.text('dialog h2')).toContain(`${step} of 5`);
  };
  await isAt(2);
  await app.button('Skip').hover();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
  await isAt(2);

  for (const key of ['Enter', 'Escape', 'Space']) {
    // The first press is used up elsewhere, and only its repeats reach the dialog.
    await app.page.evaluate(() =>
      addEventListener('keydown', (event) => event.preventDefault(), { capture: true, once: true }),
    );
    await app.button('Skip').focus();
    for (let repeat = 0; repeat < 3; repeat++) await keyboard.down(key);
    await keyboard.up(key);
    await isAt(2);
  }
  await keyboard.press('Enter');
  await isAt(3);

  await expect.poll(() => status(app)).toContain('100×64 pixels (image: 76×49)');
  await app.page.getByLabel('Store image only').check();
  await expect.poll(() => status(app)).toContain('76×49 pixels');
  await dragOn(app, '.crop-view canvas', [224, 156], [300, 300]);
  await expect.poll(() => status(app)).toContain('100×64 pixels (image: 20×10)');
  await dragOn(app, '.result-view', [150, 100], [-135, 30]);
  await expect.poll(() => status(app)).toContain('cut to the screen');
  await app.page.locator('dialog button.primary:not([aria-disabled=true])').waitFor();
  await app.answerDialogs(join(folder, 'new.ric'));
  await app.page.keyboard.press('Enter');
  await app.shows('new.ric');
  expect(inkBounds(renderScreen(parseRic(bytesOf(join(folder, 'new.ric')))))).toEqual({
    left: 0,
    bottom: 17,
    width: 15,
    height: 10,
  });

  const out = scratch();
  await expect.poll(() => status(app)).toContain('image: 8×2');
  await app.choose('Fill');
  await app.answerDialogs(out);
  await app.button('Apply to All…').click();
  await expect.poll(() => readdirSync(out)).toEqual(['4.ric', '5.ric']);
  expect(inkBounds(renderScreen(parseRic(bytesOf(join(out, '5.ric')))))).toEqual(SCREEN);
});

it('saves the same bytes as the command', { tags: ['imagemagick'] }, async () => {
  const made = (recipe: string) => tool('imagemagick', recipe.split(' '));
  const cases = {
    'photo.jpg': made('-seed 1 -size 330x220 plasma: -resize 3300x2200 JPEG:-'),
    'logo.png': made('-size 300x300 radial-gradient:navy-white -posterize 2 PNG:-'),
    'art.gif': toGif([drawText('One'), drawText('Two')], { scale: 30 }),
  };
  const [folder, out] = [scratch(cases), scratch()];
  const app = await launch(Object.keys(cases).map((name) => join(folder, name)));
  for (const name of Object.keys(cases).sort()) {
    const saved = name.replace(/\..*/, '.ric');
    await expect.poll(() => app.text('dialog')).toMatch(new RegExp(`${name}[^]*100×64 pixels`));
    expect(await app.text('dialog')).not.toMatch(/sprite|record|parameter/i);
    await app.answerDialogs(join(folder, saved));
    await app.button('Save…').click();
    await app.shows(saved);
    const flags = name.endsWith('gif') ? ['--auto', '--frames'] : ['--auto'];
    await ricInProcess(['convert', join(folder, name), ...flags, '-o', join(out, saved)]);
    expect(bytesOf(join(folder, saved))).toEqual(bytesOf(join(out, saved)));
  }
});

it('converts an image under a wrong name, stops on Cancel, and drops frames that a brick cannot hold', async () => {
  const frames = Array.from({ length: 150 }, (_, index) =>
    drawText(String(index), { onto: new Bitmap(SCREEN), x: 1, y: 1 }),
  );
  const folder = scratch({
    'a.ric': bytesOf(join(INPUTS, 'other-image-formats/a.webp')),
    icon: '<svg viewBox="0 0 2 1"><rect width="1" height="1"/></svg>',
    'count.gif': toGif(frames),
  });
  const app = await launch([join(folder, 'a.ric')]);
  const importers = () => app.page.workers().filter((worker) => /importer/.test(worker.url()));
  await app.button('Convert…').click();
  await expect.poll(() => status(app)).toContain('image: 24×12');
  expect(importers()).toHaveLength(1);
  await app.button('Cancel').click();
  await expect.poll(importers).toHaveLength(0);

  await app.drop(join(folder, 'count.gif'), join(folder, 'icon'));
  await app.button('Keep 1 frame in 2').click();
  await expect.poll(() => status(app)).toContain('75 frames');
  await app.answerDialogs(join(folder, 'count.ric'));
  await app.button('Save…').click();
  await app.shows('count.ric');
  expect(renderScreen(parseRic(bytesOf(join(folder, 'count.ric'))), { args: [7] })).toEqual(frames[14]);
  await expect.poll(() => status(app)).toContain('image: 64×64');
});

it('shows each way as a picture of its result, and the cuts of a sheet', async () => {
  const folder = scratch({ 'angry.svg': face('#c0392b') });
  const app = await launch([join(folder, 'angry.svg')]);
  const ways = app.page.getByRole('radiogroup', { name: 'Kind of image' });
  const inkOf = (canvases: Locator) =>
    canvases.evaluateAll((all: HTMLCanvasElement[]) =>
      all.map(
        ({ width, height }, at) =>
          all[at]
            .getContext('2d')!
            .getImageData(0, 0, width, height)
            .data.filter((value, index) => index % 4 === 0 && value === 0).length,
      ),
    );
  await expect.poll(() => ways.locator('canvas').count()).toBe(5);
  expect(await ways.getByRole('radio', { name: 'Cartoon' }).isChecked()).toBe(true);
  const [cartoon, , , photo] = await inkOf(ways.locator('canvas'));
  const result = () => inkOf(app.page.locator('.result-view canvas'));
  expect([await result(), photo > 2 * cartoon]).toEqual([[cartoon], true]);
  expect(await app.page.getByLabel('Darkness').count()).toBe(0);
  await app.choose('Photo');
  await expect.poll(result).toEqual([photo]);

  // The small pictures follow the result off the screen's edge.
  await dragOn(app, '.result-view', [170, 120], [150, 0]);
  await expect.poll(async () => (await inkOf(ways.locator('canvas')))[0]).toBeLessThan(0.8 * cartoon);

  await app.page.getByLabel('Make').selectOption('sheet');
  await expect.poll(() => app.page.locator('.cut').count()).toBe(4);
  await dragOn(app, '.crop-view canvas', [20, 15], [150, 60]);
  await expect.poll(() => app.page.locator('.cut').count()).toBe(2);
});

it('makes a font', { tags: ['otf2bdf'] }, async () => {
  const out = join(scratch(), 'sans.ric');
  const app = await launch();
  await app.answerDialogs(SYSTEM_FONTS.sans);
  await app.menu('File', 'New Font…');
  await app.button('From a File…').click();
  await expect.poll(() => app.page.getByLabel('Font', { exact: true }).inputValue()).toBe('DejaVuSans.ttf');
  await app.page.getByLabel('Characters').fill('Z-A');
  await expect.poll(() => status(app)).toContain('no range of characters');
  await app.page.getByLabel('Characters').fill('A-Z');
  await app.answerDialogs(out);
  await app.button('Save…').click();
  await expect.poll(() => existsSync(out) && app.text('.summary')).toContain('26 glyphs');
  expect(await app.lastDialogPath()).toMatch(/DejaVuSans12.ric$/);
});
