import { FORMATS, type Format } from 'ric-core';
import type { Exported, ExportSettings } from 'ric-core/convert';
import type { Contents, Entry, Preferences } from '../ipc';
import { asRic, converter } from '../workers/converter';
import { PALETTES } from './palettes';

export interface ExportChoice extends Pick<ExportSettings, 'scale' | 'transparent' | 'sweep'> {
  readonly format: Format;
}

export type Appearance = Pick<Preferences, 'view' | 'firmware' | 'colours'>;

/** At its own size, a picture pasted into a document would be a speck. */
export const HANDY_SCALE = 4;

/** An EV3's screen has no room for that. */
export function handyScaleFor(format: Format): number {
  return format === 'rgf' ? 1 : HANDY_SCALE;
}

export const FORMAT_TITLES = Object.fromEntries(
  Object.entries(FORMATS).map(([format, { title, extensions }]) => [format, `${title} (.${extensions[0]})`]),
) as Record<Format, string>;

/** Any file of the gallery, with its own default parameters. */
export async function exportEntry(
  entry: Entry,
  contents: Contents,
  { format, ...choice }: ExportChoice,
  { view, firmware, colours }: Appearance,
): Promise<Exported> {
  const ric = await asRic(entry, contents);
  if ('problem' in ric) throw new Error(ric.problem);
  const call = firmware === 'lego' ? { firmware } : undefined;
  return converter().exportFile(format, entry.name, ric.bytes, {
    ...choice,
    ...PALETTES[colours],
    view,
    call,
  });
}
