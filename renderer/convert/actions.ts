import { fitScale } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { clamp, messageOf, stemOf } from 'ric-core/internal';
import { ipc, type ExportedFile } from '../ipc';
import { shownPicture } from '../state/document';
import { confirmBriefly, notify } from '../state/notices';
import { usePreferences } from '../state/preferences';
import { converter } from '../work/converter';
import { HANDY_SCALE, type ExportChoice } from '../work/export-entry';
import { PALETTES } from '../work/palettes';

const LARGEST_COPY = 2048;

function exportShown({ format, ...choice }: ExportChoice): Promise<Exported> {
  const { item, bytes, scene } = shownPicture()!;
  const { bitmap, view, call } = scene;
  const palette = PALETTES[usePreferences.getState().colours];
  return converter().exportFile(format, item.name, bytes, { ...choice, ...palette, bitmap, view, call });
}

/** Asks where to save, and says how it went. Returns whether the file was written. */
export async function save(
  file: ExportedFile & { thenOpen?: boolean },
  warnings: readonly string[] = [],
): Promise<boolean> {
  const result = await ipc.saveFile(file);
  if (!result) return false;
  if ('problem' in result) notify(result.problem);
  else if (warnings.length > 0) notify(`Saved “${result.name}”. ${warnings.slice(0, 3).join(' ')}`);
  else confirmBriefly(`Saved “${result.name}”.`);
  return 'name' in result;
}

export async function saveShown(choice: ExportChoice): Promise<void> {
  const stem = stemOf(shownPicture()!.item.name);
  try {
    const { bytes, warnings } = await exportShown(choice);
    await save({ stem, format: choice.format, bytes }, warnings);
  } catch (error) {
    notify(`Nothing was exported. ${messageOf(error)}`);
  }
}

export async function copyImage(): Promise<void> {
  const fitting = fitScale(shownPicture()!.scene.bitmap, LARGEST_COPY, LARGEST_COPY);
  const { bytes } = await exportShown({ format: 'png', scale: clamp(fitting, 1, HANDY_SCALE) });
  await navigator.clipboard.write([
    new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
  ]);
  confirmBriefly('Image copied.');
}
