import { expect, onTestFinished } from 'vitest';
import { App, electronPath, type LaunchOptions } from './app';
import { reportBytes } from './fixtures';
import { boundByPermissions, scratch, TOOL_PATHS } from './system';

export const WITH_INSPECTOR = {
  'settings.json': JSON.stringify({ version: 1, preferences: { inspectorOpen: true } }),
};

/** Starts the app for one test, with the inspector open unless it has its own profile, and fails that test if the page reports an error. */
export async function launch(args: string[] = [], options: Partial<LaunchOptions> = {}) {
  // Xvfb has no GPU, and Chromium would look for one at every start.
  const switches = [...(TOOL_PATHS.Xvfb ? ['--disable-gpu'] : []), ...(options.switches ?? [])];
  const app = await App.launch(args, { profile: scratch(WITH_INSPECTOR), ...options, switches });
  onTestFinished(async () => {
    // The editor would ask first, even about a saved picture, since the test's files may be gone by now.
    if (
      await app.page
        .locator('.edit-bar')
        .count()
        .catch(() => 0)
    )
      await app.electron
        .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].destroy())
        .catch(() => undefined);
    await app.electron.close().catch(() => undefined);
    expect(app.errors).toEqual([]);
  });
  return app;
}

export const electronBoundByPermissions = () => boundByPermissions(electronPath());

/** `count` small files: f0.ric, f1.ric and so on. */
export function manyFiles(count: number, folder = '') {
  const bytes = reportBytes('plain');
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}f${index}.ric`, bytes]));
}

export const PLAIN_ART = ['####....', '....####'];
