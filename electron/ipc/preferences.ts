import * as v from 'valibot';
import type { Preferences } from './contract';

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));

// Every field has a default, so a file from before the field existed still opens whole.
export const preferencesSchema: v.GenericSchema<Partial<Preferences>, Preferences> = v.object({
  view: v.optional(v.picklist(['picture', 'screen']), 'picture'),
  firmware: v.optional(v.picklist(['enhanced', 'lego']), 'enhanced'),
  colours: v.optional(v.picklist(['plain', 'lcd', 'inverted']), 'plain'),
  grid: v.optional(v.boolean(), true),
  sort: v.optional(v.picklist(['name', 'folder', 'size', 'date']), 'name'),
  thumbnailSize: v.optional(between(32, 512), 104),
  galleryWidth: v.optional(between(0, 10_000), 260),
  inspectorWidth: v.optional(between(0, 10_000), 320),
  galleryOpen: v.optional(v.boolean(), true),
  inspectorOpen: v.optional(v.boolean(), true),
  programWay: v.optional(v.picklist(['play', 'nxt-g', 'nxc'])),
  brickPort: v.optional(v.string()),
  brickPorts: v.optional(v.array(v.object({ port: v.string(), name: v.string() }))),
});
