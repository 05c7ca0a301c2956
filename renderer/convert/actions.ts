import { fitScale, type Format } from 'ric-core';
import type { Exported, ExportSettings } from 'ric-core/convert';
import { clamp, messageOf, stemOf } from 'ric-core/internal';
import { confirmBriefly, notify } from '../app/notices';
import { PALETTES, usePreferences } from '../app/preferences';
import { shownPicture } from '../document/store';
import { ipc, type Contents, type Entry, type ExportedFile } from '../ipc';
import { asRic, converter } from './converter';

export interface ExportChoice extends Pick<ExportSettings, 'scale' | 'transparent' | 'sweep'> {
  readonly format: Format;
}

/** At its own size, a picture pasted into a document would be a speck. */
export const HANDY_SCALE = 4;
const LARGEST_COPY = 2048;

function exportShown({ format, ...choice }: ExportChoice): Promise<Exported> {
  const { item, bytes, scene } = shownPicture()!;
  const { bitmap, view, call } = scene;
  const palette = PALETTES[usePreferences.getState().colours];
  return converter().exportFile(format, item.name, bytes, { ...choice, ...palette, bitmap, view, call });
}

/** Any file of the gallery, in the current view and colours but with its own default parameters. */
export async function exportEntry(
  entry: Entry,
  contents: Contents,
  { format, ...choice }: ExportChoice,
): Promise<Exported> {
  const ric = await asRic(entry, contents);
  if ('problem' in ric) throw new Error(ric.problem);
  const { view, firmware, colours } = usePreferences.getState();
  const call = firmware === 'lego' ? { firmware } : undefined;
  return converter().exportFile(format, entry.name, ric.bytes, {
    ...choice,
    ...PALETTES[colours],
    view,
    call,
  });
}

export async function pngOfItem(entry: Entry): Promise<Uint8Array> {
  const [contents] = await ipc.readFiles([entry.id]);
  return (await exportEntry(entry, contents!, { format: 'png', scale: HANDY_SCALE })).bytes;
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

export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  confirmBriefly('Copied.');
}
