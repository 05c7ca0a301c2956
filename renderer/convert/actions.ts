import { fitScale, FORMATS, type Format } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { clamp, messageOf, stemApartFrom, stemOf } from 'ric-core/internal';
import type { ExportChoice } from '../model/export-choice';
import { PALETTES } from '../model/palettes';
import type { App } from '../state/commands';
import { saveFile } from '../state/saving';

const LARGEST_COPY = 2048;

/** The user's scale is kept, unless the new format has another usual one. */
export function chooseFormat({ lastChoices }: App, format: Format): void {
  const scale = FORMATS[format].usualScale;
  lastChoices.put(scale === FORMATS[lastChoices.state.format].usualScale ? { format } : { format, scale });
}

/** Stills and animations each keep their own format. An animation stops, so that a still is of the frame that shows. */
export function openExport(app: App, name: 'export' | 'export-selection' | 'export-gallery'): void {
  const { lastChoices, display, controls, dialogs } = app;
  const { format, otherFormat, isAnimation } = lastChoices.state;
  if (isAnimation !== (name === 'export' && display.picture?.facts.frameTimes !== undefined)) {
    chooseFormat(app, otherFormat);
    lastChoices.put({ otherFormat: format, isAnimation: !isAnimation });
  }
  controls.stopPlaying();
  dialogs.open({ name });
}

function exportShown(app: App, { format, ...choice }: ExportChoice): Promise<Exported> {
  const { item, bytes, scene } = app.display.picture!;
  const { bitmap, view, call } = scene;
  const settings = { ...choice, ...PALETTES[app.preferences.state.colours], bitmap, view, call };
  return app.converter.jobs.exportFile(format, item.name, bytes, settings);
}

export async function saveShown(app: App, choice: ExportChoice): Promise<void> {
  const { id, name, onDisk } = app.display.picture!.item;
  try {
    const { bytes, warnings } = await exportShown(app, choice);
    const stem = stemApartFrom(onDisk === 'itself' ? [name] : [], stemOf(name), choice.format);
    const remake = (format: Format): Promise<Exported> => exportShown(app, { ...choice, format });
    await saveFile(app, { stem, format: choice.format, bytes, warnings, source: id, remake });
  } catch (error) {
    app.notices.tell(`Nothing was exported. ${messageOf(error)}`);
  }
}

export async function copyImage(app: App): Promise<void> {
  const fitting = fitScale(app.display.picture!.scene.bitmap, LARGEST_COPY, LARGEST_COPY);
  const scale = clamp(fitting, 1, FORMATS.png.usualScale);
  await app.copyPng((await exportShown(app, { format: 'png', scale })).bytes);
  app.notices.confirm('Image copied.');
}
