import { join } from 'node:path';
import { arg, op, parseRic, renderScreen } from 'ric-core';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { copiedImageSize } from '../support/clipboard';
import { launch } from '../support/e2e';
import { BLANK, ink, press, save, screenIn, WITH_MOUSE } from '../support/editing';
import { bytesOf } from '../support/fixtures';
import { realMouse } from '../support/mouse';
import { art } from '../support/pictures';
import { scratch } from '../support/system';

it('draws a face, saves it, undoes it all, and builds a working gauge there', WITH_MOUSE, async () => {
  const path = join(scratch(), 'face.ric');
  const app = await launch();
  await drawFace(app, path);
  await buildGauge(app, path);
});

async function drawFace(app: App, path: string) {
  const mouse = realMouse(app);
  await app.button('New picture').click();
  await app.button('Done').waitFor();
  await expect.poll(() => app.text('main')).not.toMatch(/sprite|record/i);

  await mouse.drag([40, 22], [50, 16], [60, 22]);
  await expect.poll(() => ink(app)).toBe(21);
  await app.shows('• Untitled.ric');
  await press(app, 'c');
  await mouse.drag([25, 7], [74, 56]);
  await press(app, 'p', ']', ']');
  await mouse.drag([40, 40]);
  await mouse.drag([90, 5]);
  await mouse.dragWithRight([90, 5]);
  await press(app, 's');
  await mouse.drag([38, 38], [42, 42]);
  await press(app, 'Control+c');
  await expect.poll(() => copiedImageSize(app)).toEqual({ width: 5, height: 5 });
  await mouse.drag([40, 40], [50, 40], [60, 40]);
  const oneEyed = await ink(app);
  await press(app, 'Control+v');
  await expect.poll(() => ink(app)).toBe(oneEyed + 9);
  await press(app, 't');
  await mouse.drag([1, 1]);
  await app.page.keyboard.type('Hi');
  await press(app, 'Escape');

  await app.answerDialogs(path);
  await save(app, 'face.ric');
  const screen = renderScreen(parseRic(bytesOf(path)), { firmware: 'lego' });
  await expect.poll(() => app.art()).toEqual(art(screen));
  expect(
    [
      [40, 40],
      [60, 40],
      [50, 16],
      [25, 32],
      [1, 4],
      [90, 5],
    ].map(([x, y]) => screen.get(x, y)),
  ).toEqual([true, true, true, true, true, false]);

  await app.option('face.ric').waitFor();
  await press(app, ...new Array<string>(7).fill('Control+z'));
  await expect.poll(() => ink(app)).toBe(21);
  await press(app, 'Control+z');
  await save(app, 'face.ric');
  await expect.poll(() => bytesOf(path)).toEqual(BLANK);
}

async function buildGauge(app: App, path: string) {
  const mouse = realMouse(app);
  const add = (label: string) => app.page.getByLabel('Add a record').selectOption({ label });
  const field = (name: string) => app.page.getByRole('spinbutton', { name, exact: true });
  await app.showInspector();
  await app.button('Add shapes, or see how it is stored').click();
  await add('Circle');
  await field('radius').fill('5000');
  expect(await app.text('.refusal')).toBe('A whole number from 0 to 4095');
  await mouse.drag([70, 32], [80, 32]);
  await expect.poll(() => field('radius').inputValue()).toBe('30');

  await add('Varmap');
  await field('Output 1').fill('30');
  await mouse.dragBy(app.page.locator('.varmap-editor circle').last(), 0, 18);
  await expect.poll(() => field('Output 2').inputValue()).toBe('71');
  await add('Line');
  await app.page.getByLabel('Kind of x2').selectOption('mapped');
  await field('Parameter 0').fill('100');
  await save(app, 'face.ric');

  expect(parseRic(bytesOf(path)).ops.at(-1)).toEqual(op.line({ x1: 50, y1: 12, x2: arg(0, 2), y2: 44 }));
  await expect.poll(() => app.art()).toEqual(art(screenIn(path, [100])));
  expect([screenIn(path, [0]).get(30, 44), screenIn(path, [100]).get(71, 44)]).toEqual([true, true]);
}
