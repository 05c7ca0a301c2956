import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { rootSwitches } from '../../build/runtime/launch';
import { APP_FOLDER, electronPath } from '../support/app';
import {
  EVENTS_A_SECOND,
  onDisplay,
  POINT_AT_MIDDLE,
  repeatArrowKey,
  turnWheel,
  type Display,
} from './display';
import { median, timeRatio, type Figure } from './figure';
import { meterOf } from './processes';
import { BARE_SHEET, folderOf, freshFolder, STILLS } from './workspace';

const ROUNDS = 3;
const SECONDS = 5;
const SAMPLE_MS = 100;
const SPARE_MEGABYTES = 60;

interface Scenario {
  args: string[];
  /** xdotool's commands that lead to the view, and those that are measured. */
  prepare: string;
  act: (seconds: number) => string;
}

/** The times are for one event. */
type Cost = Record<'cpuMs' | 'pageThreadMs' | 'peakMegabytes', number>;

export const scenarios = (appFolder: string): Record<'bare' | 'wheel' | 'key', Scenario> => ({
  bare: { args: [BARE_SHEET], prepare: POINT_AT_MIDDLE, act: turnWheel },
  wheel: { args: [appFolder, folderOf(10_000)], prepare: `${POINT_AT_MIDDLE} key g`, act: turnWheel },
  key: { args: [appFolder, folderOf(10_000, STILLS)], prepare: POINT_AT_MIDDLE, act: repeatArrowKey },
});

async function untilAtRest(mainId: number) {
  const meter = meterOf(mainId);
  for (let tries = 0; tries < 25; tries++) {
    const before = meter.cpuMs();
    await sleep(400);
    if (meter.cpuMs() - before <= 20) return;
  }
}

/** No debugger is attached, since it would make every event dearer. */
export async function costOf(
  display: Display,
  { args, prepare, act }: Scenario,
  seconds = SECONDS,
): Promise<Cost> {
  const child = spawn(electronPath(), [...rootSwitches(), `--user-data-dir=${freshFolder()}`, ...args], {
    env: { ...process.env, ...display.env },
    stdio: 'ignore',
  });
  const ended = once(child, 'exit');
  let sampler;
  try {
    for (let tries = 0; new Set(display.middleRow()).size < 4; tries++) {
      assert(tries < 300 && child.exitCode === null, 'Nothing was shown.');
      await sleep(100);
    }
    await untilAtRest(child.pid!);
    await display.input(prepare);
    await untilAtRest(child.pid!);

    const meter = meterOf(child.pid!);
    const [cpuBefore, pageBefore] = [meter.cpuMs(), meter.pageThreadMs()];
    const sizes: number[] = [];
    const sights = new Set<number>();
    sampler = setInterval(() => {
      sizes.push(meter.megabytes());
      sights.add(display.middleRow().reduce((hash, pixel) => Math.imul(hash, 31) ^ pixel));
    }, SAMPLE_MS);
    await display.input(act(seconds));
    // Work that was put off until the input ends counts too.
    await sleep(500);
    assert(sights.size > 3, 'The window did not follow the input.');
    const events = seconds * EVENTS_A_SECOND;
    return {
      cpuMs: (meter.cpuMs() - cpuBefore) / events,
      pageThreadMs: (meter.pageThreadMs() - pageBefore) / events,
      peakMegabytes: Math.max(...sizes),
    };
  } finally {
    clearInterval(sampler);
    child.kill();
    await ended;
  }
}

/** Memory is the highest sum of the processes' resident sizes, which counts the code that they share in each. */
export const browsing = (): Promise<Figure[]> =>
  onDisplay(async (display) => {
    const { bare, wheel, key } = scenarios(APP_FOLDER);
    const rounds: Cost[][] = [];
    while (rounds.length < ROUNDS)
      rounds.push([await costOf(display, bare), await costOf(display, wheel), await costOf(display, key)]);
    const medians = (name: keyof Cost) =>
      rounds[0].map((_, index) => median(rounds.map((costs) => costs[index][name])));

    const [bareMs, wheelMs, keyMs] = medians('cpuMs');
    const [bareSize, size] = medians('peakMegabytes');
    return [
      timeRatio('CPU for a wheel notch on the sheet', wheelMs, 'the bare sheet', bareMs, 1.6),
      timeRatio('CPU for an arrow key, among stills', keyMs, 'the bare sheet', bareMs, 1.6),
      {
        work: 'Peak memory while scrolling',
        measured: `${size.toFixed(0)} MB`,
        baseline: `${bareSize.toFixed(0)} MB, the bare sheet`,
        result: `+${(size - bareSize).toFixed(0)} MB`,
        target: `≤ +${SPARE_MEGABYTES} MB`,
        met: size - bareSize <= SPARE_MEGABYTES,
      },
    ];
  });
