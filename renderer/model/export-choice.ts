import { FORMATS, type Format } from 'ric-core';
import type { ExportSettings } from 'ric-core/convert';
import type { Preferences } from '../ipc';

export interface ExportChoice extends Pick<ExportSettings, 'scale' | 'transparent' | 'sweep'> {
  readonly format: Format;
}

export type Appearance = Pick<Preferences, 'view' | 'firmware' | 'colours'>;

export const FORMAT_TITLES = Object.fromEntries(
  Object.entries(FORMATS).map(([format, { title, extensions }]) => [format, `${title} (.${extensions[0]})`]),
) as Record<Format, string>;
