import { fitScale, type Format } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { clamp, messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import { copyPng } from '../state/clipboard';
import { shownPicture } from '../state/display';
import { confirmBriefly, notify } from '../state/notices';
import { usePreferences } from '../state/preferences';
import { saveFile } from '../state/saving';
import { converter } from '../workers/converter';
import { HANDY_SCALE, type ExportChoice } from '../model/export-choice';
import { PALETTES } from '../model/palettes';

const LARGEST_COPY = 2048;

function exportShown({ format, ...choice }: ExportChoice): Promise<Exported> {
  const { item, bytes, scene } = shownPicture()!;
  const { bitmap, view, call } = scene;
  const palette = PALETTES[usePreferences.getState().colours];
  return converter().exportFile(format, item.name, bytes, { ...choice, ...palette, bitmap, view, call });
}

export async function saveShown(choice: ExportChoice): Promise<void> {
  const { id, name, onDisk } = shownPicture()!.item;
  try {
    const { bytes, warnings } = await exportShown(choice);
    const stem = stemApartFrom(onDisk === 'itself' ? [name] : [], stemOf(name), choice.format);
    const remake = (format: Format): Promise<Exported> => exportShown({ ...choice, format });
    await saveFile({ stem, format: choice.format, bytes, source: id, remake }, warnings);
  } catch (error) {
    notify(`Nothing was exported. ${messageOf(error)}`);
  }
}

export async function copyImage(): Promise<void> {
  const fitting = fitScale(shownPicture()!.scene.bitmap, LARGEST_COPY, LARGEST_COPY);
  const { bytes } = await exportShown({ format: 'png', scale: clamp(fitting, 1, HANDY_SCALE) });
  await copyPng(bytes);
  confirmBriefly('Image copied.');
}
