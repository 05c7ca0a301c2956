import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright-core';
import { Bitmap, op, writeRic } from 'ric-core';
import { buildSamples } from '../../renderer/welcome/samples';
import type { App } from '../support/app';
import { median, percentile, type Figure } from './figure';
import { recordFrames } from './frames';
import { fileWith, folderOf, groupedFolder, showGroupedSheet, withApp } from './workspace';

const SECONDS = 5;

type Run = Figure & { share: number };

async function worstOfThree(measure: () => Promise<Run>) {
  const runs = [await measure(), await measure(), await measure()];
  return runs.sort((a, b) => Number(a.met) - Number(b.met) || a.share - b.share)[0];
}

/** Measures frames while `act` is done `rate` times a second, through the browser's real input. */
async function whileActing(
  app: App,
  work: string,
  rate: number,
  act: (step: number) => Promise<void>,
  least = 0.99,
): Promise<Run> {
  await sleep(700);
  const idle = median((await recordFrames(app, () => sleep(1000))).intervals);
  const { intervals, longTasks } = await recordFrames(app, async () => {
    const start = performance.now();
    const acts: Promise<void>[] = [];
    // A hand does not wait for the window to answer.
    for (let step = 0; step < SECONDS * rate; step++) {
      await sleep(Math.max(start + (step * 1000) / rate - performance.now(), 0));
      acts.push(act(step));
    }
    await Promise.all(acts);
  });
  const share = intervals.filter((interval) => interval <= idle * 1.5).length / intervals.length;
  return {
    work,
    measured: `${percentile(intervals, 0.95).toFixed(1)} ms (95th)`,
    baseline: `${idle.toFixed(1)} ms, idle`,
    result: `${(share * 100).toFixed(1)}% in 1.5×, ${longTasks.length} over 50 ms`,
    share,
    target: `≥ ${least * 100}%, 0`,
    met: share >= least && longTasks.length === 0,
  };
}

async function pointAt(app: App, target: Locator) {
  await target.hover();
  const box = (await target.boundingBox())!;
  return (across: number) => app.page.mouse.move(box.x + box.width * across, box.y + box.height / 2);
}

/** Goes from 0 to 1 and back once in `period` steps. */
const toAndFro = (step: number, period: number) => 1 - Math.abs((((2 * step) / period) % 2) - 1);

function largePicture() {
  const side = 4096;
  const bitmap = new Bitmap({ left: 0, bottom: 0, width: side, height: side });
  bitmap.bits.forEach((_, at) => (bitmap.bits[at] = Math.imul(at, 0x9e3779b1) >>> 24));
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

const scroll = () =>
  withApp([folderOf(10_000)], async (app) => {
    await pointAt(app, app.files);
    return whileActing(app, 'Scroll 10,000 thumbnails', 30, () => app.page.mouse.wheel(0, 120), 0.95);
  });

const scrollSheet = () =>
  withApp([groupedFolder()], async (app) => {
    await showGroupedSheet(app);
    await pointAt(app, app.files);
    return whileActing(app, 'Scroll a grouped contact sheet', 30, () => app.page.mouse.wheel(0, 120), 0.95);
  });

const holdKey = () =>
  withApp([folderOf(10_000)], async (app) => {
    await app.files.focus();
    return whileActing(app, 'Hold an arrow key', 30, () => app.page.keyboard.down('ArrowRight'));
  });

const dragSlider = () =>
  withApp(
    [fileWith('gauge.ric', buildSamples().find(({ name }) => name === 'gauge.ric')!.bytes)],
    async (app) => {
      const moveTo = await pointAt(app, app.page.getByRole('slider', { name: /^Parameter 0/ }));
      await app.page.mouse.down();
      return whileActing(app, 'Drag a slider', 60, (step) => moveTo(toAndFro(step, 120)));
    },
  );

const zoom = () =>
  withApp([fileWith('large.ric', largePicture())], async (app) => {
    await pointAt(app, app.canvas);
    const steps = 16;
    return whileActing(app, 'Zoom a 4096×4096 picture', 10, (step) =>
      app.page.mouse.wheel(0, Math.floor(step / steps) % 2 ? 120 : -120),
    );
  });

export async function interaction(): Promise<Figure[]> {
  return [
    await scroll(),
    await scrollSheet(),
    await worstOfThree(holdKey),
    await worstOfThree(dragSlider),
    await worstOfThree(zoom),
  ];
}
