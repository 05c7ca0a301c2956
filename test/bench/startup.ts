import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { op, writeRic } from 'ric-core';
import { rootSwitches } from '../../build/runtime/launch';
import { APP_FOLDER, electronPath } from '../support/app';
import { onDisplay, type Display } from './display';
import { inTurns, timeRatio, type Figure } from './figure';
import { EMPTY_WINDOW, fileWith, folderOf, freshFolder } from './workspace';

const STRIPES = writeRic({
  ops: [
    op.sprite(1, new Array<string>(64).fill('#.'.repeat(50))),
    op.copybits({ spriteId: 1, width: 100, height: 64 }),
  ],
});

function showsStripes(display: Display) {
  const row = display.middleRow();
  const isBlack = (x: number) => (row[x] & 0xffffff) === 0;
  let edges = 0;
  for (let x = 1; x < row.length; x++) if (isBlack(x) !== isBlack(x - 1)) edges++;
  return edges >= 90;
}

export const startup = (): Promise<Figure[]> => onDisplay(timeStarts);

async function timeStarts(display: Display): Promise<Figure[]> {
  const launch = (...args: string[]) => {
    // As for a user, caches last from one start to the next.
    const profile = `--user-data-dir=${freshFolder()}`;
    return async () => {
      const start = performance.now();
      const child = spawn(electronPath(), [...rootSwitches(), profile, ...args], {
        env: { ...process.env, ...display.env },
        stdio: 'ignore',
      });
      const ended = once(child, 'exit');
      while (!showsStripes(display)) {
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
      13,
      launch(EMPTY_WINDOW),
      launch(APP_FOLDER, fileWith('stripes.ric', STRIPES)),
      launch(APP_FOLDER, amongMany),
    );
    return [
      timeRatio('Start, to the picture on screen', alone, 'an empty window', empty, 1.1),
      timeRatio('The same with 10,000 siblings', withSiblings, 'the file alone', alone, 1.1),
    ];
  } finally {
    rmSync(amongMany);
  }
}
