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
  writeDocument,
  writeRic,
} from 'ric-core';
import { bitmapToRic } from 'ric-core/convert';
import { inverted } from 'ric-core/edit/internal';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { launch } from '../support/e2e';
import { editing, ink, press, save, screenIn, WITH_MOUSE } from '../support/editing';
import { bytesOf, report } from '../support/fixtures';
import { realMouse } from '../support/mouse';
import { art } from '../support/pictures';
import { scratch } from '../support/system';

const documentIn = (path: string): any => readDocument(parseRic(bytesOf(path)));
const frames = (app: App) => app.page.getByRole('listbox', { name: 'Frames' }).getByRole('option');
const current = (app: App) =>
  app.page.locator('.bottom-strip [aria-selected=true]').getAttribute('aria-label');
const time = (app: App) => app.page.getByRole('spinbutton', { name: /Time of this frame/ });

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
  await app.page.getByLabel('Text size').selectOption({ label: 'Large' });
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

  // A menu that changes the picture under the keys' pen lifts it.
  await app.button('Pencil').click();
  await app.canvas.focus();
  await press(app, '[', '[', 'm', 'Enter', 'ArrowRight', 'ArrowRight');
  await app.menu('Animate', 'Add Frame');
  await expect.poll(() => current(app)).toBe('Frame 2');
  await press(app, 'ArrowUp', 'Enter', 'Enter');
  await expect.poll(() => ink(app)).toBe(1);
});

it('bounces a ball under a two-line name, with ten frames in sight on a laptop', WITH_MOUSE, async () => {
  const path = join(scratch(), 'ball.ric');
  const app = await launch();
  const mouse = realMouse(app);
  await app.button('New picture').click();
  await app.button('Done').waitFor();
  await expect.poll(() => app.art()).toHaveLength(64);
  await mouse.drag([10, 10]);
  await press(app, 's');
  await mouse.drag([2, 2], [18, 18]);
  for (const x of [10, 30]) {
    await press(app, 'd');
    await mouse.drag([x, 10], [x + 20, 10]);
  }
  await press(app, 't');
  await mouse.drag([5, 50]);
  await app.page.keyboard.type('Team\nPhoe');
  // The letters find their way back from the canvas, where they would be shortcuts.
  await app.canvas.focus();
  await app.page.keyboard.type('nix');
  await app.button('Put on All Frames').click();
  await app.answerDialogs(path);
  await save(app, 'ball.ric');
  const name = countInk(drawText('TeamPhoenix'));
  expect(
    documentIn(path).frames.map(({ bitmap }: any) => [
      countInk(bitmap),
      [10, 30, 50].findIndex((x) => bitmap.get(x, 10)),
    ]),
  ).toEqual([0, 1, 2].map((at) => [name + 1, at]));

  await press(app, 'Escape', ...'ddddddd');
  await app.emulateSize(1366, 700);
  await expect.poll(() => frames(app).count()).toBe(10);
  const list = app.page.getByRole('listbox', { name: 'Frames' });
  expect(await list.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});

it(
  'pulls handles, edits letters, names shared pixels, and makes room in any window',
  WITH_MOUSE,
  async () => {
    const copy = (x: number) => op.copybits({ spriteId: 1, width: 8, height: 1, x, options: Option.xor });
    const { app, folder } = await editing('logo.ric', {
      'logo.ric': bitmapToRic(inverted(new Bitmap({ left: 40, bottom: 20, width: 10, height: 10 }))),
      'mine.ric': writeDocument(readDocument(report('font'))),
      'tiles.ric': writeRic(createRic([op.sprite(1, ['#..#..#.']), copy(10), copy(30)])),
    });
    const edit = async (name: string) => {
      await app.select(name);
      await app.button('Edit').click();
      await app.button('Done').waitFor();
    };
    await scaleAndWrite(app);
    await edit('mine.ric');
    await editLetters(app, join(folder, 'mine.ric'));
    await edit('tiles.ric');
    await expect.poll(() => app.text('.copy-notes')).toBe('Painting here also changes 1 other place.');
    await makeRoomForNewPicture(app);
  },
);

async function scaleAndWrite(app: App) {
  const mouse = realMouse(app);
  await press(app, 's');
  await mouse.drag([40, 20], [49, 29]);
  const scale = (await app.pointOf(1, 0))[0] - (await app.pointOf(0, 0))[0];
  await mouse.dragBy(app.page.locator('.handle').last(), 30 * scale, -10 * scale);
  await expect.poll(() => ink(app)).toBe(800);

  await press(app, 'x', 't');
  await mouse.drag([45, 25]);
  await app.page.keyboard.type('A');
  await save(app, 'logo.ric');
  await press(app, 'Backspace', 'B');
  await app.page.getByLabel('Font', { exact: true }).selectOption({ label: 'mine.ric' });
  await expect.poll(() => ink(app)).toBe(800 - countInk(drawText('B', { font: report('font') })));
  await save(app, 'logo.ric');
}

async function editLetters(app: App, path: string) {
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
  await save(app, 'mine.ric');
  expect([drawn('A'), drawn('B')]).toEqual([
    drawn('A', report('font')),
    art(inverted(before)).map((row) => `${row}.`),
  ]);
  expect(documentIn(path).letters.map(({ character }: any) => character)).toContain('Ж');

  await app.button('Remove letter').click();
  await expect.poll(() => letter('Ж').count()).toBe(0);
  await save(app, 'mine.ric');
}

async function makeRoomForNewPicture(app: App) {
  await app.menu('File', 'New Picture');
  await app.shows('Untitled.ric');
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
  await expect.poll(() => app.names()).toEqual(['logo.ric', 'mine.ric', 'tiles.ric']);
  await app.page.getByRole('tab', { name: 'Details' }).waitFor();

  // A laptop's screen.
  await app.menu('File', 'Close Files');
  await app.emulateSize(1366, 740);
  await app.button('New picture').click();
  await app.button('Done').waitFor();
  await expect.poll(() => app.text('.zoom-label')).toBe('8×');
}
