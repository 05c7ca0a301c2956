import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findTool } from '../../build/tools/find';
import type { Figure } from './figure';
import { freshFolder } from './workspace';

/** The app's first window must fit whole, as its baselines' do: composing 1200×752 costs 2 ms more than 1200×760. */
const [WIDTH, HEIGHT] = [1280, 864];

/** An X server whose pixels lie in a file, so that input and "on screen" need no help from the program measured. */
export interface Display {
  /** What a program needs in its environment to open its window here. */
  env: Record<string, string>;
  /** Runs a chain of xdotool's commands. Like a hand, they do not wait for the window to answer. */
  input(commands: string): Promise<unknown>;
  middleRow(): Uint32Array;
}

export async function onDisplay(work: (display: Display) => Promise<Figure[]>): Promise<Figure[]> {
  const [xvfb, xdotool] = [findTool('Xvfb'), findTool('xdotool')];
  if (!xvfb || !xdotool) {
    console.log('Not measured: this benchmark needs Xvfb and xdotool.');
    return [];
  }
  const folder = freshFolder();
  const args = ['-displayfd', '1', '-noreset', '-fbdir', folder, '-screen', '0', `${WIDTH}x${HEIGHT}x24`];
  const server = spawn(xvfb, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const env = { DISPLAY: `:${String(await once(server.stdout, 'data')).trim()}`, WAYLAND_DISPLAY: '' };
  const frameBuffer = openSync(join(folder, 'Xvfb_screen0'), 'r');
  try {
    return await work({
      env,
      input: (commands) =>
        promisify(execFile)(xdotool, commands.split(' '), { env: { ...process.env, ...env } }),
      middleRow() {
        const row = new Uint32Array(WIDTH);
        readSync(frameBuffer, row, 0, row.byteLength, (HEIGHT / 2) * row.byteLength);
        return row;
      },
    });
  } finally {
    closeSync(frameBuffer);
    server.kill();
  }
}

export const EVENTS_A_SECOND = 30;
const GAP_MS = Math.round(1000 / EVENTS_A_SECOND);

export const POINT_AT_MIDDLE = `mousemove ${WIDTH / 2} ${HEIGHT / 2}`;

export const turnWheel = (seconds: number) =>
  `click --repeat ${seconds * EVENTS_A_SECOND} --delay ${GAP_MS} 5`;

export const repeatArrowKey = (seconds: number) =>
  `key --delay 0 --repeat ${seconds * EVENTS_A_SECOND} --repeat-delay ${GAP_MS} Right`;
