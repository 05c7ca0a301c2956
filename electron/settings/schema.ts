import * as v from 'valibot';
import type { Preferences } from '../ipc/contract';
import { preferencesSchema } from '../ipc/preferences';

const pixels = v.pipe(v.number(), v.integer());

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
  /** For a recent path, the file that was last selected in it. */
  readonly lastSelected?: Readonly<Record<string, string>>;
  /** Where file dialogs start. */
  readonly lastFolder?: string;
}

export const settingsSchema: v.GenericSchema<unknown, Settings> = v.object({
  version: v.literal(1),
  window: v.optional(
    v.object({ x: pixels, y: pixels, width: pixels, height: pixels, maximized: v.boolean() }),
  ),
  preferences: v.optional(preferencesSchema, {}),
  recent: v.optional(v.array(v.string()), []),
  lastSelected: v.optional(v.record(v.string(), v.string())),
  lastFolder: v.optional(v.string()),
});
