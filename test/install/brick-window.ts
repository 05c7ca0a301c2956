import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { expect } from 'vitest';
import type { LinkKind } from '../support/attached-brick';
import { checkCommand, plugIn } from '../support/bricks';
import { reportBytes } from '../support/fixtures';
import { scratch } from '../support/system';

/** An installed app lets no debugger into its main process, so only its page is driven. */
async function checkWindow(link: LinkKind, [command, ...args]: string[]) {
  const { attached } = await plugIn(link, { 'held.ric': reportBytes('plain') });
  const app = spawn(command, [...args, '--remote-debugging-port=0', `--user-data-dir=${scratch()}`], {
    env: { ...process.env, ...attached.env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const ended = once(app, 'exit');
  try {
    const address = await new Promise<string>((resolve) =>
      app.stderr.on('data', (text) => /ws:\/\/\S+/.test(text) && resolve(/ws:\/\/\S+/.exec(text)![0])),
    );
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.getByRole('button', { name: 'A picture', exact: true }).click();
    await page.getByRole('button', { name: 'Connect to a brick' }).click();
    if (link === 'bluetooth') {
      await page.getByRole('radio', { name: 'Bluetooth' }).check();
      await page.getByLabel('Port', { exact: true }).fill(attached.place);
    }
    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await page.getByRole('button', { name: 'Pictures on Brick' }).click();
    await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('held.ric – RIC Viewer');
  } finally {
    app.kill();
    await ended;
  }
}

/** The installed command and window each reach a brick through both native modules. */
export async function checkBrick(ric: string, viewer: string[]) {
  for (const link of ['usb', 'bluetooth'] as const) {
    await checkCommand(link, [ric], reportBytes('plain'));
    await checkWindow(link, viewer);
  }
}
