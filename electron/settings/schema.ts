import * as v from 'valibot';
import type { Preferences } from '../ipc/contract';

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const pixels = v.pipe(v.number(), v.integer());

// Every field has a default, so a file from before the field existed still opens whole.
export const preferencesSchema: v.GenericSchema<Partial<Preferences>, Preferences> = v.object({
  view: v.optional(v.picklist(['picture', 'screen']), 'picture'),
  firmware: v.optional(v.picklist(['enhanced', 'lego']), 'enhanced'),
  colours: v.optional(v.picklist(['plain', 'lcd', 'inverted']), 'plain'),
  grid: v.optional(v.boolean(), true),
  sort: v.optional(v.picklist(['name', 'size', 'date']), 'name'),
  thumbnailSize: v.optional(between(32, 512), 104),
  galleryWidth: v.optional(between(0, 10_000), 260),
  inspectorWidth: v.optional(between(0, 10_000), 320),
  galleryOpen: v.optional(v.boolean(), true),
  inspectorOpen: v.optional(v.boolean(), true),
});

export interface WindowPlace {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly maximized: boolean;
}

export interface Settings {
  readonly version: 1;
  readonly window?: WindowPlace;
  readonly preferences: Preferences;
  /** Absolute paths, newest first. */
  readonly recent: readonly string[];
}

export const settingsSchema: v.GenericSchema<unknown, Settings> = v.object({
  version: v.literal(1),
  window: v.optional(
    v.object({ x: pixels, y: pixels, width: pixels, height: pixels, maximized: v.boolean() }),
  ),
  preferences: v.optional(preferencesSchema, {}),
  recent: v.optional(v.array(v.string()), []),
});
