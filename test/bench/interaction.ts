import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, type Locator, type Page } from 'playwright-core';
import { Bitmap, op, SCREEN, writeDocument, writeRic } from 'ric-core';
import { animationOf } from 'ric-core/internal';
import { buildSamples } from '../../renderer/welcome/samples';
import { electronPath, type App } from '../support/app';
import { onDisplay, POINT_AT_MIDDLE, repeatArrowKey, turnWheel, type Display } from './display';
import { median, type Figure } from './figure';
import { recordFrames } from './frames';
import {
  BARE_SHEET,
  fileWith,
  folderOf,
  freshFolder,
  groupedFolder,
  showGroupedSheet,
  withApp,
} from './workspace';

const ROUNDS = 3;
const SECONDS = 5;
const LEAST_SHARE = 0.99;

type Run = Omit<Figure, 'baseline'> & { share: number };

/** Measures frames while xdotool carries out `commands`. */
async function framesDuring(display: Display, page: Page, work: string, commands: string): Promise<Run> {
  await sleep(700);
  const idle = median((await recordFrames(page, () => sleep(500))).intervals);
  const { intervals, longTasks } = await recordFrames(page, () => display.input(commands));
  const onTime = intervals.filter((interval) => interval <= idle * 1.5).length;
  const share = onTime / intervals.length;
  return {
    work,
    share,
    measured: `${onTime} of ${intervals.length}`,
    result: `${(share * 100).toFixed(1)}% on time, ${longTasks.length} long`,
    target: `≥ ${LEAST_SHARE * 100}%, 0`,
    met: share >= LEAST_SHARE && longTasks.length === 0,
  };
}

/** Presses on a slider, and takes it from end to end in a second, to and fro. */
async function dragging({ page }: App, slider: Locator) {
  const { x, y, width, height } = (await slider.boundingBox())!;
  const [left, top] = await page.evaluate(() => [screenX, screenY + outerHeight - innerHeight]);
  const moves = Array.from({ length: SECONDS * 60 }, (_, step) => {
    const across = Math.abs((((step + 30) / 60) % 2) - 1);
    return `mousemove ${Math.round(left + x + width * across)} ${Math.round(top + y + height / 2)} sleep 0.016`;
  });
  return `${moves[0]} mousedown 1 ${moves.join(' ')} mouseup 1`;
}

/** Sixteen notches in, out and in again, ten a second. */
const ZOOMING = [4, 5, 4].map((button) => `click --repeat 16 --delay 100 ${button}`).join(' ');

const noise = (at: number) => Math.imul(at, 0x9e3779b1) >>> 24;

function animation() {
  const frames = Array.from({ length: 60 }, (_, index) => {
    const frame = new Bitmap(SCREEN);
    for (let x = 0; x < SCREEN.width; x++)
      for (let y = 0; y < SCREEN.height; y++) frame.set(x, y, noise(x * y + index) < 128);
    return frame;
  });
  return writeDocument(
    animationOf(
      frames,
      frames.map(() => 40),
    ),
  );
}

function largePicture() {
  const side = 4096;
  const bitmap = new Bitmap({ left: 0, bottom: 0, width: side, height: side });
  bitmap.bits.forEach((_, at) => (bitmap.bits[at] = noise(at)));
  // A record holds under 64 KiB, so the picture is made of bands.
  const rows = 64;
  const bands = Array.from({ length: side / rows }, (_, band) => {
    const bits = bitmap.bits.subarray(band * rows * bitmap.stride, (band + 1) * rows * bitmap.stride);
    const strip = new Bitmap({ left: 0, bottom: 0, width: side, height: rows }, bits);
    const half = { spriteId: 1, width: side / 2, height: rows, y: band * rows };
    return [op.sprite(1, strip), op.copybits(half), op.copybits({ ...half, srcX: side / 2, x: side / 2 })];
  });
  return writeRic({ ops: bands.flat() });
}

async function scrollBareSheet(display: Display) {
  const electron = await _electron.launch({
    executablePath: electronPath(),
    args: [`--user-data-dir=${freshFolder()}`, BARE_SHEET],
    env: { ...process.env, ...display.env } as Record<string, string>,
  });
  try {
    const page = await electron.firstWindow();
    await page.locator('canvas').first().waitFor();
    await sleep(700);
    return await framesDuring(display, page, 'Scroll the bare sheet', turnWheel(SECONDS));
  } finally {
    await electron.close();
  }
}

/** Each opens a path, leads to a view, and gives the input under which frames are counted. */
const SCENES: Record<string, [path: () => string, prepare: (app: App) => Promise<string>]> = {
  'Scroll the contact sheet': [
    () => folderOf(10_000),
    (app) =>
      app
        .button('Contact sheet')
        .click()
        .then(() => turnWheel(SECONDS)),
  ],
  'The same, grouped by folder': [
    groupedFolder,
    (app) => showGroupedSheet(app).then(() => turnWheel(SECONDS)),
  ],
  'Hold an arrow key': [
    () => folderOf(10_000),
    (app) => app.files.focus().then(() => repeatArrowKey(SECONDS)),
  ],
  'Drag a slider': [
    () => fileWith('gauge.ric', buildSamples().find(({ name }) => name === 'gauge.ric')!.bytes),
    (app) => dragging(app, app.page.getByRole('slider', { name: /^Parameter 0/ })),
  ],
  'Zoom a 4096×4096 picture': [
    () => fileWith('large.ric', largePicture()),
    (app) => app.canvas.waitFor().then(() => ZOOMING),
  ],
  'Play an animation': [
    () => fileWith('noise.ric', animation()),
    (app) =>
      app
        .button('Pause')
        .waitFor()
        .then(() => `sleep ${SECONDS}`),
  ],
};

/** The middle one by its share of frames on time, with the worst beside it. */
async function middleRun(display: Display, run: () => Promise<Run>): Promise<Figure> {
  const runs: Run[] = [];
  while (runs.length < ROUNDS) {
    await display.input(POINT_AT_MIDDLE);
    runs.push(await run());
  }
  const [worst, middle] = runs.sort((a, b) => a.share - b.share);
  return { ...middle, baseline: `worst run ${worst.result.replace(' on time', '')}` };
}

/** A frame is on time within 1.5 times the idle interval, and a long task is one of over 50 ms. */
export const interaction = (): Promise<Figure[]> =>
  onDisplay(async (display) => {
    const figures = [await middleRun(display, () => scrollBareSheet(display))];
    for (const [work, [path, prepare]] of Object.entries(SCENES)) {
      const measure = async (app: App) => framesDuring(display, app.page, work, await prepare(app));
      figures.push(await middleRun(display, () => withApp([path()], measure, display.env)));
    }
    return figures;
  });
