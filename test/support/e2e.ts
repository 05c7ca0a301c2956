import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { App, electronPath, type LaunchOptions } from './app';
import { reportBytes } from './fixtures';
import { scratch } from './system';

/** Starts the app for one test, and fails that test if the page reports an error. */
export async function launch(args: string[] = [], options: Partial<LaunchOptions> = {}) {
  const app = await App.launch(args, { profile: options.profile ?? scratch(), ...options });
  onTestFinished(async () => {
    await app.electron.close().catch(() => undefined);
    expect(app.errors).toEqual([]);
  });
  return app;
}

/** Root can read anything. This Electron gives that up, so that file permissions hold for it too. */
export function electronBoundByPermissions() {
  if (process.getuid?.() !== 0) return electronPath();
  const script = `#!/bin/sh\nexec setpriv --bounding-set=-dac_override,-dac_read_search '${electronPath()}' "$@"\n`;
  const path = join(scratch({ electron: script }), 'electron');
  chmodSync(path, 0o755);
  return path;
}

/** `count` small files: f0.ric, f1.ric and so on. */
export function manyFiles(count: number, folder = '') {
  const bytes = reportBytes('plain');
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}f${index}.ric`, bytes]));
}

export const PLAIN_ART = ['####....', '....####'];
