import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { op, writeRic } from 'ric-core';
import { rootSwitches } from '../../build/runtime/launch';
import { findTool } from '../../build/tools/find';
import { APP_FOLDER, electronPath } from '../support/app';
import { inTurns, timeRatio, type Figure } from './figure';
import { EMPTY_WINDOW, fileWith, folderOf, freshFolder } from './workspace';

const [WIDTH, HEIGHT] = [1280, 800];
const STRIPES = writeRic({
  ops: [
    op.sprite(1, new Array<string>(64).fill('#.'.repeat(50))),
    op.copybits({ spriteId: 1, width: 100, height: 64 }),
  ],
});

/** An X server whose pixels lie in a file, so that "on screen" needs no help from the program being timed. */
async function watchedDisplay() {
  const folder = freshFolder();
  const server = spawn(
    findTool('Xvfb')!,
    ['-displayfd', '1', '-fbdir', folder, '-screen', '0', `${WIDTH}x${HEIGHT}x24`],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const name = `:${String(await once(server.stdout, 'data')).trim()}`;
  const frameBuffer = openSync(join(folder, 'Xvfb_screen0'), 'r');
  const row = new Uint32Array(WIDTH);
  return {
    name,
    showsStripes() {
      readSync(frameBuffer, row, 0, row.byteLength, (HEIGHT / 2) * row.byteLength);
      const isBlack = (x: number) => (row[x] & 0xffffff) === 0;
      let edges = 0;
      for (let x = 1; x < WIDTH; x++) if (isBlack(x) !== isBlack(x - 1)) edges++;
      return edges >= 90;
    },
    close() {
      closeSync(frameBuffer);
      server.kill();
    },
  };
}

export async function startup(): Promise<Figure[]> {
  if (!findTool('Xvfb')) {
    console.log('Start-up is not measured: that needs Xvfb.');
    return [];
  }
  const display = await watchedDisplay();
  const launch = (...args: string[]) => {
    // As for a user, caches last from one start to the next.
    const profile = `--user-data-dir=${freshFolder()}`;
    return async () => {
      const start = performance.now();
      const child = spawn(electronPath(), [...rootSwitches(), profile, ...args], {
        env: { ...process.env, DISPLAY: display.name, WAYLAND_DISPLAY: '' },
        stdio: 'ignore',
      });
      const ended = once(child, 'exit');
      while (!display.showsStripes()) {
        if (child.exitCode !== null || performance.now() - start > 30_000)
          throw new Error('Nothing was shown.');
        await sleep(2);
      }
      const time = performance.now() - start;
      await sleep(500);
      child.kill();
      await ended;
      await sleep(300);
      return time;
    };
  };

  const amongMany = fileWith('stripes.ric', STRIPES, folderOf(10_000));
  try {
    const [empty, alone, withSiblings] = await inTurns(
      15,
      launch(EMPTY_WINDOW),
      launch(APP_FOLDER, fileWith('stripes.ric', STRIPES)),
      launch(APP_FOLDER, amongMany),
    );
    return [
      timeRatio('Start, to the picture on screen', alone, 'an empty window', empty, 1.15),
      timeRatio('The same with 10,000 siblings', withSiblings, 'the file alone', alone, 1.1),
    ];
  } finally {
    display.close();
    rmSync(amongMany);
  }
}
