import * as v from 'valibot';
import { preferencesSchema } from '../ipc/preferences';

const pixels = v.pipe(v.number(), v.integer());
const windowPlace = v.object({ x: pixels, y: pixels, width: pixels, height: pixels, maximized: v.boolean() });

const fields = v.object({
  version: v.literal(1),
  window: v.optional(windowPlace),
  preferences: v.optional(preferencesSchema, {}),
  /** Absolute paths, newest first. */
  recent: v.optional(v.pipe(v.array(v.string()), v.readonly()), []),
  /** For a recent path, the file that was last selected in it. */
  lastSelected: v.optional(v.record(v.string(), v.string())),
  /** Where file dialogs start. */
  lastFolder: v.optional(v.string()),
});

export type WindowPlace = Readonly<v.InferOutput<typeof windowPlace>>;
export type Settings = Readonly<v.InferOutput<typeof fields>>;
export const settingsSchema: v.GenericSchema<unknown, Settings> = fields;
