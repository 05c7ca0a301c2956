import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Bitmap, drawText, inkBounds, parseRic, renderScreen, SCREEN, frameTimesOf } from 'ric-core';
import { toGif, toPng } from 'ric-core/convert';
import { expect, it } from 'vitest';
import { SYSTEM_FONTS } from '../../build/tools/catalogue';
import type { App } from '../support/app';
import { launch } from '../support/e2e';
import { save } from '../support/editing';
import { bytesOf, report, reportBytes, ROOT } from '../support/fixtures';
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

it('imports several images: skips one, crops, places, saves with Enter, and applies to all', async () => {
  const folder = scratch({
    '1.png': black(9, 9).subarray(0, 60),
    '2.png': black(76, 49),
    '3.png': black(8, 2),
    '4.png': black(4, 4),
  });
  const app = await launch();
  await app.answerDialogs(...readdirSync(folder).map((name) => join(folder, name)));
  await app.menu('File', 'Import…');
  await expect.poll(() => app.text('dialog')).toMatch(/1 of 4[^]*This PNG image is damaged/);
  await app.button('Skip').click();

  await expect.poll(() => status(app)).toContain('100×64 pixels (image: 76×49)');
  await app.page.getByLabel('No margins').check();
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
  await expect.poll(() => readdirSync(out)).toEqual(['3.ric', '4.ric']);
  expect(inkBounds(renderScreen(parseRic(bytesOf(join(out, '4.ric')))))).toEqual(SCREEN);
});

it('makes an animation of a GIF that must drop frames, and of selected pictures', async () => {
  const frames = Array.from({ length: 150 }, (_, index) =>
    drawText(String(index), { onto: new Bitmap(SCREEN), x: 1, y: 1 }),
  );
  const folder = scratch({
    'count.gif': toGif(frames),
    'walk1.ric': reportBytes('plain'),
    'walk2.ric': reportBytes('ellipse'),
  });
  const frameOf = (name: string, index: number) =>
    renderScreen(parseRic(bytesOf(join(folder, name))), { args: [index] });
  const app = await launch([join(folder, 'count.gif')]);
  await app.button('Keep 1 frame in 2').click();
  await expect.poll(() => status(app)).toContain('75 frames');
  await app.answerDialogs(join(folder, 'count.ric'));
  await app.button('Save…').click();
  await app.button('Copy NXC loop').waitFor();
  expect(frameOf('count.ric', 7)).toEqual(frames[14]);

  await app.option('walk2.ric').waitFor();
  await app.select('walk1.ric');
  await app.option('walk2.ric').click({ modifiers: ['Shift'] });
  await app.answerDialogs(join(folder, 'walk.ric'));
  await app.menu('File', 'Make Animation');
  await app.shows('• walk.ric');
  expect(existsSync(join(folder, 'walk.ric'))).toBe(false);
  await save(app, 'walk.ric');
  expect([frameOf('walk.ric', 0), frameOf('walk.ric', 1)]).toEqual([
    renderScreen(report('plain')),
    renderScreen(report('ellipse')),
  ]);

  await app.button('Done').click();
  await app.option('count.ric').waitFor();
  await app.select('count.ric');
  await app.option('walk2.ric').click({ modifiers: ['ControlOrMeta'] });
  await app.answerDialogs(join(folder, 'both.ric'));
  await app.menu('File', 'Make Animation');
  await app.shows('• count-2.ric');
  await save(app, 'both.ric');
  expect(await app.lastDialogPath()).toBe(join(folder, 'count-2.ric'));
  const timesOf = (name: string) => frameTimesOf(parseRic(bytesOf(join(folder, name))))!;
  expect(timesOf('both.ric')).toEqual([...timesOf('count.ric'), 150]);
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

it('takes a double click or a held key for one answer', async () => {
  const names = ['1.png', '2.png', '3.png', '4.png', '5.png'];
  const folder = scratch(Object.fromEntries(names.map((name) => [name, black(8, 8)])));
  const app = await launch(names.map((name) => join(folder, name)));
  const { keyboard, mouse } = app.page;
  const isAt = async (step: number) => {
    await app.button('Apply to All…').click({ trial: true });
    expect(await app.text('dialog h2')).toContain(`${step} of 5`);
  };
  await isAt(1);
  await app.button('Skip').click();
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

it('leads from Import to New Font when the file is a font', async () => {
  const app = await launch();
  await app.answerDialogs(join(ROOT, 'test/fixtures/making/font-to-convert/a.ttf'));
  await app.menu('File', 'Import…');
  await expect.poll(() => app.text('dialog')).toMatch(/New font[^]*a\.ttf/);
});
