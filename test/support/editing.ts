import { join } from 'node:path';
import { parseRic, renderScreen, writeRic } from 'ric-core';
import { blankPicture } from 'ric-core/edit/internal';
import type { App } from './app';
import { launch, WITH_INSPECTOR } from './e2e';
import { bytesOf } from './fixtures';
import { realMouse } from './mouse';
import { scratch } from './system';

export const WITH_MOUSE = { tags: ['xdotool'] };
export const BLANK = writeRic(blankPicture());
export const screenIn = (path: string, args?: number[]) => renderScreen(parseRic(bytesOf(path)), { args });
export const ink = async (app: App) => (await app.art()).join('').replaceAll('.', '').length;

export async function press(app: App, ...keys: string[]) {
  for (const key of keys) await app.page.keyboard.press(key);
}

export async function editing(
  name: string,
  files: Record<string, Uint8Array | string>,
  profile = scratch(WITH_INSPECTOR),
) {
  const folder = scratch(files);
  const app = await launch([join(folder, name)], { profile });
  await app.shows(name);
  await press(app, 'e');
  await app.button('Done').waitFor();
  return { app, folder, path: join(folder, name), mouse: realMouse(app) };
}

export async function save(app: App, name: string) {
  await app.menu('File', 'Save');
  await app.shows(name);
}
