import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, type ElectronApplication } from 'playwright-core';
import { electronPath } from '../support/app';
import type { Figure } from './figure';
import { EMPTY_WINDOW, folderOf, freshFolder, groupedFolder, showGroupedSheet, withApp } from './workspace';

/** The working sets of all the app's processes, in MB, after a rest in which the app may release its garbage. */
async function megabytesOf(electron: ElectronApplication) {
  await sleep(2000);
  const metrics = await electron.evaluate(({ app }) => app.getAppMetrics());
  return (metrics.reduce((sum, { memory }) => sum + memory.workingSetSize, 0) * 1024) / 1e6;
}

async function emptyWindow() {
  const electron = await _electron.launch({
    executablePath: electronPath(),
    args: [`--user-data-dir=${freshFolder()}`, EMPTY_WINDOW],
  });
  await electron.firstWindow();
  return megabytesOf(electron).finally(() => electron.close());
}

const afterScrolling = (isSheet: boolean) =>
  withApp([isSheet ? groupedFolder() : folderOf(10_000)], async (app) => {
    if (isSheet) await showGroupedSheet(app);
    // A page at a time, waiting for its thumbnails, so that every file is read and drawn.
    await app.files.evaluate(async (grid) => {
      while (grid.scrollTop + grid.clientHeight < grid.scrollHeight - 1) {
        grid.scrollTop += grid.clientHeight;
        do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        while (grid.querySelector('[aria-busy=true]'));
      }
    });
    return megabytesOf(app.electron);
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
    figure('Memory after scrolling 10,000 files', await afterScrolling(false)),
    figure('The same in a grouped contact sheet', await afterScrolling(true)),
  ];
}
