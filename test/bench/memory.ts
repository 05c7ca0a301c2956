import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, type ElectronApplication } from 'playwright-core';
import { electronPath } from '../support/app';
import type { Figure } from './figure';
import { EMPTY_WINDOW, folderOf, freshFolder, groupedFolder, showGroupedSheet, withApp } from './workspace';

const SAMPLE_MS = 100;

/** The highest sum of the working sets of all the app's processes while `work` runs, in MB. */
async function peakDuring(electron: ElectronApplication, work: () => Promise<unknown>) {
  const sampler = await electron.evaluateHandle(({ app }, interval) => {
    const sums: number[] = [];
    setInterval(
      () => sums.push(app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize, 0)),
      interval,
    );
    return sums;
  }, SAMPLE_MS);
  await work();
  return (Math.max(...(await sampler.jsonValue())) * 1024) / 1e6;
}

async function emptyWindow() {
  const electron = await _electron.launch({
    executablePath: electronPath(),
    args: [`--user-data-dir=${freshFolder()}`, EMPTY_WINDOW],
  });
  await electron.firstWindow();
  return peakDuring(electron, () => sleep(2000)).finally(() => electron.close());
}

const whileScrolling = (isSheet: boolean) =>
  withApp([isSheet ? groupedFolder() : folderOf(10_000)], async (app) => {
    if (isSheet) await showGroupedSheet(app);
    // A page at a time, waiting for its thumbnails, so that every file is read and drawn.
    return peakDuring(app.electron, () =>
      app.files.evaluate(async (grid) => {
        while (grid.scrollTop + grid.clientHeight < grid.scrollHeight - 1) {
          grid.scrollTop += grid.clientHeight;
          do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          while (grid.querySelector('[aria-busy=true]'));
        }
      }),
    );
  });

export async function memory(): Promise<Figure[]> {
  const empty = await emptyWindow();
  const figure = (work: string, full: number) => ({
    work,
    measured: `${full.toFixed(0)} MB`,
    baseline: `${empty.toFixed(0)} MB, an empty window`,
    result: `+${(full - empty).toFixed(0)} MB`,
    target: '≤ +120 MB',
    met: full - empty <= 120,
  });
  return [
    figure('Peak memory scrolling 10,000 files', await whileScrolling(false)),
    figure('The same in a grouped contact sheet', await whileScrolling(true)),
  ];
}
