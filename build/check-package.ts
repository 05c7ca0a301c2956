// Starts the app that `npm run package` made, on whatever system this is, and waits until it shows a picture.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { RELEASE_FOLDER, ROOT } from './paths.js';
import { rootSwitches } from './runtime/launch.js';
import { script } from './runtime/processes.js';

const PROGRAMS = ['RIC Viewer.exe', 'RIC Viewer.app/Contents/MacOS/RIC Viewer', 'ric-viewer'];
const PICTURE = join(ROOT, 'test', 'fixtures', 'reports', 'plain.ric');
const TIMEOUT_MS = 60_000;

/** Its fuses shut Node's debugger out, so the page is reached through Chromium's, on loopback. */
async function debuggerPort(profile: string): Promise<string> {
  const file = join(profile, 'DevToolsActivePort');
  for (const start = Date.now(); Date.now() - start < TIMEOUT_MS; await sleep(200)) {
    const [port] = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
    if (port) return port;
  }
  throw new Error('The packaged app did not start.');
}

/** macOS gets a folder for each processor, and only the one for Arm says so in its name. */
const isForThisProcessor = (folder: string): boolean =>
  folder.includes('arm64') === (process.arch === 'arm64');

script(async () => {
  const program = readdirSync(RELEASE_FOLDER)
    .sort((a, b) => Number(isForThisProcessor(b)) - Number(isForThisProcessor(a)))
    .flatMap((folder) => PROGRAMS.map((name) => join(RELEASE_FOLDER, folder, name)))
    .find((path) => existsSync(path));
  if (!program) throw new Error('There is no packaged app. Run "npm run package" first.');

  const profile = mkdtempSync(join(tmpdir(), 'ric-package-'));
  const app = spawn(program, [
    ...rootSwitches(),
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
    PICTURE,
  ]);
  const ended = once(app, 'exit');
  try {
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${await debuggerPort(profile)}`);
    const context = browser.contexts()[0]!;
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.getByRole('img', { name: 'plain.ric' }).waitFor({ timeout: TIMEOUT_MS });
    await browser.close();

    const thumbnail = join(profile, 'thumbnail.png');
    execFileSync(program, [...rootSwitches(), '--ric-command', '--', 'thumbnail', PICTURE, thumbnail]);
    if (!readFileSync(thumbnail).includes('IHDR')) throw new Error('Its command made no thumbnail.');
    console.log(`${program} shows a picture, and its command runs.`);
  } finally {
    app.kill();
    await ended;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
});
