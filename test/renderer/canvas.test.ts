import { openWindow, type TestWindow } from '../support/window/window';
import { arg, Bitmap, createRic, drawText, op, Option, renderScreen, SCREEN, upTo, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import {
  appendToText,
  scrubRecords,
  setParameterByHand,
  showFrame,
  stopAndChangeInputs,
  wrapText,
} from '../../renderer/inspector/actions';
import type { Inputs } from '../../renderer/model/call-inputs';
import { zoomLabel } from '../../renderer/model/viewport';
import { lettered } from '../support/animations';
import { report, reportBytes } from '../support/fixtures';
import { art, recordedScreen } from '../support/pictures';

const ON_SCREEN = { open: '.', preferences: { view: 'screen' } } as const;

const reports = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`${name}.ric`, reportBytes(name)]));
const pictureIn = (w: TestWindow) => w.app.display.picture!;
const setParameter = (w: TestWindow, index: number, value: number) =>
  w.act((app) => setParameterByHand(app, pictureIn(w), index, value));
const changeInputs = (w: TestWindow, changes?: Partial<Inputs>) =>
  w.act((app) => stopAndChangeInputs(app, pictureIn(w), changes));

async function pick(w: TestWindow, x: number, y: number) {
  await w.act(({ display }) => display.pickPixel(x, y));
  return w.app.controls.state.selectedRecord;
}

it("shows the whole picture with the screen's edge, or the screen on either firmware", async () => {
  const w = await openWindow(reports('offscreen', 'numbox-y3'), { open: 'offscreen.ric' });
  expect([w.canvas!.width, w.canvas!.height, pictureIn(w).scene.marksScreen]).toEqual([131, 91, true]);
  await w.run('view-screen');
  expect([w.canvas!.width, w.canvas!.height, pictureIn(w).scene.marksScreen]).toEqual([100, 64, false]);
  await w.select('numbox-y3.ric');
  expect(w.art()).toEqual(art(recordedScreen('numbox-y3')));
  await w.run('firmware-lego');
  expect(w.art()).toEqual(art(recordedScreen('numbox-y3', ({ firmware }) => firmware === 'lego')));
});

it('fits each file, zooms by steps to 64×, and keeps that choice from file to file', async () => {
  const w = await openWindow(reports('desc-mismatch', 'frames'), { open: '.' });
  const zoom = () => {
    const { camera, frame, viewport } = w.app.camera.state;
    return zoomLabel(camera, frame, viewport);
  };
  await w.act(({ camera }) => camera.changeViewport({ width: 600, height: 600 }));
  expect(zoom()).toBe('5×');
  await w.select('frames.ric');
  expect(zoom()).toBe('32×');
  await w.run('zoom-actual');
  expect(w.app.camera.placement.scale).toBe(1);
  for (let step = 0; step < 14; step++) await w.key('=');
  await w.select('desc-mismatch.ric');
  expect(zoom()).toBe('64×');
  await w.run('zoom-out');
  expect(zoom()).toBe('48×');
  await w.key('0');
  expect(zoom()).toBe('5×');
});

describe('parameters', () => {
  it('take any 32-bit value, or none, and are remembered for each file', async () => {
    const w = await openWindow(reports('numbox-arg', 'numbox-argF'), ON_SCREEN);
    await setParameter(w, 6, -2147483648);
    const lowest = art(drawText('-2147483648', { onto: new Bitmap(SCREEN) }));
    expect(w.art()).toEqual(lowest);

    await w.select('numbox-argF.ric');
    await changeInputs(w, { passesNone: true });
    expect(w.art()).toEqual(art(recordedScreen('numbox-argF', ({ args }) => args?.length === 0)));

    await w.select('numbox-arg.ric');
    expect(w.art()).toEqual(lowest);
    await changeInputs(w);
    expect(w.art()).toEqual(art(recordedScreen('numbox-arg')));
  });

  it('play in a loop until one is set by hand, and move with the position', async () => {
    // A table that runs on this far holds no frames.
    const table = op.varmap(2, [
      [0, 0],
      [1, 8],
      [5000, 8],
    ]);
    const ops = report('frames').ops.map((each) => (each.type === 'varmap' ? table : each));
    const w = await openWindow({ 'a.ric': writeRic({ ops }) }, { open: '.' });
    expect(pictureIn(w).facts.frameTimes).toBeUndefined();
    await w.run('play');
    const rows = [w.art().join()];
    for (let waited = 0; rows.length < 3 && waited < 60_000; waited += 20) {
      await w.wait(20);
      if (w.art().join() !== rows.at(-1)) rows.push(w.art().join());
    }
    expect(rows).toEqual(['########,########', '#......#,#......#', '########,########']);

    await setParameter(w, 0, 7);
    expect(w.app.controls.state.playing).toBeUndefined();
    await w.wait(1000);
    await w.run('view-screen');
    await changeInputs(w, { x: -3 });
    expect(w.app.controls.inputsOf(pictureIn(w)).values[0]).toBe(7);
    expect(w.art()).toEqual(art(renderScreen(report('frames'), { args: [7], x: -3 })));
  });
});

it('plays each frame of an animation for its own time, from the one that is shown', async () => {
  const { bitmaps, bytes } = lettered('ABCD', [30, 200, 10_000, 30]);
  const w = await openWindow({ 'a.ric': bytes }, { open: '.' });
  await w.act((app) => showFrame(app, pictureIn(w), 1));
  await w.run('play');
  for (const [ms, frame] of [
    [190, 1],
    [20, 2],
    [9980, 2],
    [20, 3],
    [30, 0],
  ]) {
    await w.wait(ms);
    expect(w.art(), `frame ${frame}`).toEqual(art(bitmaps[frame]));
  }
  await w.run('play');
  await w.wait(100);
  expect(w.art()).toEqual(art(bitmaps[0]));
});

it('draws typed text with a font, in any direction', async () => {
  const w = await openWindow(reports('font'), { open: '.' });
  expect(pictureIn(w).scene.note).toContain('sample glyphs');
  for (const letter of 'AB') await w.act((app) => appendToText(app, pictureIn(w), letter));
  await changeInputs(w, { y: 0 });
  expect(w.art()).toEqual(art(recordedScreen('font', ({ args }) => args)));
  expect(pictureIn(w).scene.note).toBeUndefined();

  const [text, place] = ['AB'.repeat(10), { direction: 2, x: 99, y: 62 }];
  await changeInputs(w, { text, ...place });
  await w.act((app) => wrapText(app, pictureIn(w), true));
  expect(w.art()).toEqual(art(drawText(text, { font: report('font'), wrap: true, ...place })));
});

describe('records', () => {
  const records = [
    op.rectangle({ options: Option.fill, x: 10, y: 10, width: 40, height: 30 }),
    op.line({ options: Option.invert, x1: 0, y1: 20, x2: 99, y2: 20 }),
    op.sprite(1, ['#.#.####', '.#.#####']),
    op.copybits({ spriteId: 1, srcX: 4, width: 4, height: 2, x: 70, y: arg(1) }),
  ];
  const fill = op.rectangle({ options: Option.fill, x: 0, y: 44, width: 99, height: 19 });
  const heavy = createRic([...records, ...Array(1000).fill(fill)]);
  const files = { 'heavy.ric': writeRic(heavy), 'light.ric': writeRic({ ops: records }) };
  const workersOf = (w: TestWindow) => [...w.threads.running].filter(({ name }) => name === 'scenes').length;

  it.each([
    ['light', 'on the page', createRic(records), 0],
    ['heavy', 'in a worker', heavy, 1],
  ])('of a %s file are drawn, picked and scrubbed %s', async (name, _, file, workers) => {
    const w = await openWindow(files, { ...ON_SCREEN, open: `${name}.ric` });
    expect([w.art(), workersOf(w)]).toEqual([art(renderScreen(file)), workers]);
    expect(await pick(w, 30, 20)).toBeUndefined();
    await w.act(({ controls }) => controls.showRecords(true));
    expect([await pick(w, 30, 20), await pick(w, 30, 21), await pick(w, 71, 1)]).toEqual([1, 0, 3]);

    for (const count of [0, 1, 2, file.ops.length]) {
      await w.act((app) => scrubRecords(app, count, file.ops.length));
      expect(w.art()).toEqual(art(renderScreen(upTo(file, count))));
      expect(await pick(w, 30, 20)).toBe(count === 0 ? undefined : Math.min(count - 1, 1));
    }
    await setParameter(w, 1, 9);
    expect(w.art()).toEqual(art(renderScreen(file, { args: [0, 9] })));
  });

  it('of a heavy file do not hold up the step to another', async () => {
    const w = await openWindow(files, { ...ON_SCREEN, open: 'light.ric' });
    const light = w.art();
    const release = w.threads.hold('scenes');
    await w.select('heavy.ric');
    expect([w.art(), w.app.display.state.isLoading, workersOf(w)]).toEqual([light, true, 1]);
    await w.select('light.ric');
    expect([w.app.display.state.isLoading, workersOf(w)]).toEqual([false, 0]);
    await release();
    expect([w.shown!.item.name, w.art()]).toEqual(['light.ric', light]);
  });

  it('of a heavy file end up drawn with the last value that was set', async () => {
    const w = await openWindow(files, ON_SCREEN);
    const release = w.threads.hold('scenes');
    for (const value of [3, 6, 9]) await setParameter(w, 1, value);
    expect(w.art()).toEqual(art(renderScreen(heavy)));
    await release();
    expect(w.art()).toEqual(art(renderScreen(heavy, { args: [0, 9] })));
  });
});
