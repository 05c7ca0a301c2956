import { join } from 'node:path';
import {
  Bitmap,
  countInk,
  createRic,
  drawText,
  inkBounds,
  op,
  Option,
  parseRic,
  readDocument,
  renderScreen,
  writeRic,
} from 'ric-core';
import { bitmapToRic } from 'ric-core/convert';
import { inverted } from 'ric-core/edit/internal';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { launch } from '../support/e2e';
import { BLANK, editing, ink, press, save, screenIn, WITH_MOUSE } from '../support/editing';
import { bytesOf, report, reportBytes } from '../support/fixtures';
import { realMouse } from '../support/mouse';
import { art } from '../support/pictures';
import { scratch } from '../support/system';

const documentIn = (path: string): any => readDocument(parseRic(bytesOf(path)));
const frames = (app: App) => app.page.getByRole('listbox', { name: 'Frames' }).getByRole('option');
const current = (app: App) =>
  app.page.locator('.bottom-strip [aria-selected=true]').getAttribute('aria-label');
const time = (app: App) => app.page.getByRole('spinbutton', { name: /Time of this frame/ });

it("shows a new picture at 8× on a laptop's screen", async () => {
  const app = await launch();
  await app.emulateSize(1366, 740);
  await app.button('New picture').click();
  await app.button('Done').waitFor();
  await expect.poll(() => app.text('.zoom-label')).toBe('8×');
});

it("makes a blinking face with a team's name from the empty window", WITH_MOUSE, async () => {
  const path = join(scratch(), 'blink.ric');
  const app = await launch();
  const mouse = realMouse(app);
  await app.button('New picture').click();
  await app.button('Done').waitFor();
  await expect.poll(() => app.art()).toHaveLength(64);

  await press(app, 'm', ']', ']');
  await mouse.drag([30, 45]);
  await expect.poll(() => ink(app)).toBe(18);
  await press(app, 't');
  await app.page.keyboard.type('no');
  await expect.poll(() => ink(app)).toBe(18 + countInk(drawText('no')));
  await press(app, 'Control+z');
  await mouse.drag([5, 5]);
  await app.page.keyboard.type('Zoë');
  await expect.poll(() => app.text('.stage-note')).toBe('This font lacks “ë” (drawn as “e”).');
  await app.page.getByLabel('Text size').selectOption({ label: 'Medium' });
  await mouse.drag([20, 12], [25, 12], [30, 12]);
  await mouse.drag([80, 30]);
  const name = 4 * countInk(drawText('Zoe'));
  await expect.poll(() => ink(app)).toBe(18 + name);
  expect(await app.page.getByLabel('Text to add').inputValue()).toBe('');

  await app.menu('Animate', 'Duplicate Frame');
  await expect.poll(() => current(app)).toBe('Frame 2');
  await app.button('Eraser').click();
  await mouse.drag([29, 46]);
  await expect.poll(() => ink(app)).toBe(name);
  await time(app).click();
  await app.page.keyboard.type('80');
  expect(await time(app).inputValue()).toBe('80');
  await time(app).blur();
  await time(app).click();
  await app.page.keyboard.type('1234567');
  await time(app).blur();
  expect(await time(app).inputValue()).toBe('80');
  await app.menu('Animate', 'Add Frame');
  await expect.poll(() => ink(app)).toBe(0);
  await mouse.dragBy(frames(app).nth(2), -300, 0);
  await expect.poll(() => current(app)).toBe('Frame 1');
  await press(app, 'Control+ArrowRight', 'Delete');
  await expect.poll(() => frames(app).count()).toBe(2);
  await press(app, 'Control+z');
  await expect.poll(() => frames(app).count()).toBe(3);
  await press(app, 'Control+y', 'Home');
  await time(app).fill('900');

  await frames(app).first().click();
  await press(app, 'Space');
  await expect.poll(() => ink(app)).toBe(name);
  await press(app, 'Space');
  await expect.poll(() => ink(app)).toBe(18 + name);
  expect(await app.text('#root')).toContain("2% of a brick's flash");
  expect(await app.text('#root')).not.toMatch(/sprite|record|parameter/i);

  await app.answerDialogs(path);
  await save(app, 'blink.ric');
  const saved = documentIn(path).frames;
  expect(saved.map(({ ms, bitmap }: any) => [ms, countInk(bitmap)])).toEqual([
    [900, 18 + name],
    [80, name],
  ]);
  expect([screenIn(path, [0]).get(69, 45), inkBounds(screenIn(path, [1])).left]).toEqual([true, 15]);
});

it('paints beside a small picture, scales a selection, and writes in white', WITH_MOUSE, async () => {
  const logo = bitmapToRic(inverted(new Bitmap({ left: 40, bottom: 20, width: 10, height: 10 })));
  const { app, path, mouse } = await editing('logo.ric', {
    'logo.ric': logo,
    'mine.ric': reportBytes('font'),
  });
  await mouse.drag([5, 25]);
  await save(app, 'logo.ric');
  expect(documentIn(path).frames[0].bitmap).toMatchObject({ left: 5, bottom: 20, width: 45, height: 10 });

  await press(app, 's');
  await mouse.drag([40, 20], [49, 29]);
  const scale = (await app.pointOf(1, 0))[0] - (await app.pointOf(0, 0))[0];
  await mouse.dragBy(app.page.locator('.handle').last(), 30 * scale, -10 * scale);
  await expect.poll(() => ink(app)).toBe(801);

  await press(app, 'x', 't');
  await mouse.drag([45, 25]);
  await app.page.keyboard.type('A');
  await save(app, 'logo.ric');
  await app.page.keyboard.press('Backspace');
  await app.page.keyboard.type('I');
  await expect.poll(() => ink(app)).toBe(801 - countInk(drawText('I')));

  await app.page.getByLabel('Text to add').fill('B');
  await app.page.getByLabel('Font', { exact: true }).selectOption({ label: 'mine.ric' });
  await expect.poll(() => ink(app)).toBe(801 - countInk(drawText('B', { font: report('font') })));
});

it('keeps the folder beside a new picture, follows it in the thumbnail, and makes room in a small window', async () => {
  const app = await launch([scratch({ 'a.ric': BLANK, 'z.ric': BLANK })]);
  await app.shows('a.ric');
  await app.menu('File', 'New Picture');
  await app.shows('Untitled.ric');
  expect(await app.names()).toEqual(['a.ric', 'Untitled.ric', 'z.ric']);
  await expect.poll(() => app.option('Untitled.ric').innerText()).toContain('Blank');
  await app.button('Invert').click();
  await expect.poll(() => app.thumbnail('Untitled.ric')).toMatchObject({ darkest: 0 });

  await app.resize(720, 480);
  await expect.poll(() => app.text('.zoom-label')).toMatch(/[45]×/);
  await app.answerDialogs(join(scratch(), 'gone/a.ric'));
  await app.menu('File', 'Save');
  const notice = (await app.page.locator('.notice', { hasText: 'was not saved' }).boundingBox())!;
  const canvas = (await app.canvas.boundingBox())!;
  expect(notice.y).toBeGreaterThanOrEqual(canvas.y + canvas.height);
  await app.button('Done').click();
  await app.button("Don't Save").click();
  await expect.poll(() => app.names()).toEqual(['a.ric', 'z.ric']);
  await app.page.getByRole('tab', { name: 'Details' }).waitFor();
});

it("lifts the keys' pen when a menu changes the picture under it", async () => {
  const { app, path } = await editing('a.ric', { 'a.ric': BLANK });
  await press(app, 'Enter', 'ArrowRight', 'ArrowRight');
  await expect.poll(() => ink(app)).toBe(3);
  await app.menu('Animate', 'Add Frame');
  await expect.poll(() => current(app)).toBe('Frame 2');
  await press(app, 'ArrowUp', 'Enter', 'Enter');
  await save(app, 'a.ric');
  expect(documentIn(path).frames.map(({ bitmap }: any) => countInk(bitmap))).toEqual([3, 1]);
});

it('edits the letters of a font one by one', async () => {
  const { app, path } = await editing('font.ric', { 'font.ric': reportBytes('font') });
  const letter = (name: string) =>
    app.page.getByRole('listbox', { name: 'Letters' }).getByRole('option', { name, exact: true });
  const drawn = (text: string, font = parseRic(bytesOf(path))) => art(drawText(text, { font }));
  const before = drawText('B', { font: report('font') });
  await letter('A').click();
  await press(app, 'ArrowRight');
  await app.button('Invert').click();
  await app.button('Wider').click();
  await app.page.getByLabel('Letter to add').fill('Ж');
  await press(app, 'Enter');
  await expect.poll(() => current(app)).toBe('Ж');
  await save(app, 'font.ric');
  expect([drawn('A'), drawn('B')]).toEqual([
    drawn('A', report('font')),
    art(inverted(before)).map((row) => `${row}.`),
  ]);
  expect(documentIn(path).letters.map(({ character }: any) => character)).toContain('Ж');

  await app.button('Remove letter').click();
  await expect.poll(() => letter('Ж').count()).toBe(0);

  // As an emoji keyboard types it, with an invisible mark.
  await app.page.getByLabel('Letter to add').fill('❤\uFE0F');
  await press(app, 'Enter');
  await expect.poll(() => current(app)).toBe('❤');
});

it('says which records share pixels, and turns a copy round without losing what is hidden', async () => {
  const copy = (x: number) => op.copybits({ spriteId: 1, width: 8, height: 4, x, options: Option.xor });
  const rows = [
    '#..#..#..#..#..#',
    '##..............',
    '#.#.......#.....',
    '#..#............',
    '#...####...#....',
    '########........',
  ];
  const bytes = writeRic(createRic([op.sprite(1, rows), copy(10), copy(30)]));
  const { app, path } = await editing('tiles.ric', { 'tiles.ric': bytes });
  await expect.poll(() => app.text('.copy-notes')).toBe('Painting here also changes 1 other place.');
  await press(app, 'o');
  await expect.poll(() => app.art()).not.toEqual(art(renderScreen(parseRic(bytes))));
  await press(app, 'o', 'o', 'o');
  await save(app, 'tiles.ric');
  expect(bytesOf(path)).toEqual(bytes);
});
