import { op, writeRic } from 'ric-core';
import { expect, it } from 'vitest';
import type { App } from '../support/app';
import { launch } from '../support/e2e';
import { reportPath } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';
import { scratch } from '../support/system';

const zoomOf = (app: App) => app.text('.zoom-label');
const readout = async (app: App) => /x -?\d+, y -?\d+/.exec(await app.text('.status-bar'))?.[0];

it('paints either view and firmware, in three colourings, with a grid when zoomed in', async () => {
  const app = await launch([reportPath('offscreen')]);
  await expect.poll(async () => (await app.art(131)).length).toBe(91);
  expect(await app.page.getByText('Edge of the screen').count()).toBe(1);
  await app.select('numbox-y3.ric');
  await app.menu('View', 'Screen');
  await expect.poll(() => app.art()).toEqual(art(recordedScreen('numbox-y3')));
  expect(await app.page.getByText('Edge of the screen').count()).toBe(0);
  await app.page.getByLabel('Firmware').selectOption('lego');
  await expect
    .poll(() => app.art())
    .toEqual(art(recordedScreen('numbox-y3', ({ firmware }) => firmware === 'lego')));

  await app.choose('Picture');
  await app.select('plain.ric');
  /** The reds along a row of the picture, as the display shows them. */
  const colours = async () => {
    const [box, stage] = [await app.paintedBox(), (await app.canvas.boundingBox())!];
    const row = { x: stage.x + box.x, y: Math.round(stage.y + box.y) + 9, width: box.width, height: 1 };
    return app.electron.evaluate(async ({ BrowserWindow }, rect) => {
      const data = (await BrowserWindow.getAllWindows()[0].capturePage(rect)).toBitmap();
      return [...new Set(data.filter((_, index) => index % 4 === 2))];
    }, row);
  };
  await expect.poll(async () => (await colours()).length).toBeGreaterThan(2);
  await app.button('Pixel grid, when close enough').click();
  await expect.poll(colours).toEqual([0, 255]);
  await app.page.getByLabel('Colours').selectOption('inverted');
  await expect.poll(colours).toEqual([255, 0]);
  await app.menu('View', 'Colours', 'NXT LCD');
  await expect.poll(colours).toEqual([28, 168]);
});

it.each([1, 1.25, 1.5, 2])('makes every pixel equally wide on a display at scale %d', async (ratio) => {
  const checks = op.sprite(
    1,
    Array.from({ length: 20 }, (_, row) => (row % 2 ? '.#' : '#.').repeat(15)),
  );
  const folder = scratch({
    'checks.ric': writeRic({ ops: [checks, op.copybits({ spriteId: 1, width: 30, height: 20 })] }),
  });
  const profile = scratch({ 'settings.json': JSON.stringify({ version: 1, preferences: { grid: false } }) });
  const app = await launch([folder], { profile, switches: [`--force-device-scale-factor=${ratio}`] });
  await app.shows('checks.ric');

  /** The lengths of the black and white runs across and down the middle of an element, as the display shows them. */
  const runLengths = async (selector: string) => {
    const box = (await app.page.locator(selector).boundingBox())!;
    const middle =
      selector === '.cell'
        ? (await app.thumbnail('checks.ric'))!.centre
        : { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    const [x, y] = [middle.x, middle.y].map((value) => Math.round(value * ratio));
    const span =
      selector === '.cell' ? 3 * Math.floor(7 * ratio) : Math.floor((await app.paintedBox()).height / 2) - 2;
    const lines = await app.electron.evaluate(
      async ({ BrowserWindow }, at) => {
        const [window] = BrowserWindow.getAllWindows();
        // A capture is resampled unless its size is a whole number of device pixels.
        const [width, height] = window.getContentSize().map((side) => (side - 40) & ~3);
        const data = (await window.capturePage({ x: 0, y: 0, width, height })).toBitmap();
        const stride = width * at.ratio;
        return [1, stride].map((step) =>
          Array.from(
            { length: 2 * at.span },
            (_, index) =>
              ({ 0: '#', 255: '.' })[data[(at.y * stride + at.x + (index - at.span) * step) * 4]] ?? '?',
          ).join(''),
        );
      },
      { x, y, span, ratio },
    );
    const runs = lines.flatMap((line) => line.match(/(.)\1*/g)!.slice(1, -1));
    return [...new Set(runs.map((run) => (run[0] === '?' ? -1 : run.length)))];
  };

  await expect.poll(() => runLengths('.cell')).toEqual([Math.floor((68 * ratio) / 20)]);
  await expect.poll(() => runLengths('.stage-canvas')).toEqual([(await app.paintedBox()).width / 30]);
  await app.page.keyboard.press('1');
  for (const zoom of [1, 2, 3]) {
    await expect.poll(() => runLengths('.stage-canvas')).toEqual([Math.round(zoom * ratio)]);
    await app.page.keyboard.press('+');
  }
});

it('zooms at the pointer by wheel and pinch, pans by dragging, and reads out the coordinates', async () => {
  const app = await launch([reportPath('desc-mismatch')]);
  await app.emulateSize(1200, 730);
  await expect.poll(async () => (await app.paintedBox()).width).toBe(500);
  expect(await zoomOf(app)).toBe('5×');
  const [x, y] = await app.pointOf(80, 10);
  const { mouse, keyboard } = app.page;
  await mouse.move(x, y);
  await expect.poll(() => readout(app)).toBe('x 80, y 10');

  await mouse.wheel(0, -120);
  await expect.poll(() => zoomOf(app)).toBe('6×');
  await keyboard.down('Control');
  for (let nudge = 0; nudge < 4; nudge++) await mouse.wheel(0, -6);
  await keyboard.up('Control');
  await expect.poll(() => zoomOf(app)).toBe('8×');
  expect(await readout(app)).toBe('x 80, y 10');

  await mouse.down();
  await mouse.move(x - 80, y - 40, { steps: 4 });
  await mouse.up();
  await mouse.move(x, y);
  await expect.poll(() => readout(app)).toBe('x 90, y 5');

  const devtools = await app.page.context().newCDPSession(app.page);
  const touch = (type: any, apart: number) =>
    devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: apart ? [-apart, apart].map((offset, id) => ({ x: 560 + offset, y: 300, id })) : [],
    });
  await touch('touchStart', 40);
  for (const apart of [41, 48, 60]) await touch('touchMove', apart);
  await touch('touchEnd', 0);
  await expect.poll(() => zoomOf(app)).toBe('12×');

  for (let step = 0; step < 6; step++) await keyboard.press('=');
  expect(await zoomOf(app)).toBe('64×');
  // Only the pixels in view are kept.
  expect(Number(await app.canvas.locator('canvas').getAttribute('width'))).toBeLessThan(1200 / 64);
  await app.menu('View', 'Zoom Out');
  await expect.poll(() => zoomOf(app)).toBe('48×');
  await keyboard.press('0');
  expect(await zoomOf(app)).toBe('5×');
  await app.menu('View', 'Actual Size');
  await expect.poll(async () => (await app.paintedBox()).width).toBe(100);
});
