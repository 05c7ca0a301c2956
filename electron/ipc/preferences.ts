import * as v from 'valibot';

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));

// Every field has a default, so a file from before the field existed still opens whole.
const fields = v.object({
  view: v.optional(v.picklist(['picture', 'screen']), 'picture'),
  firmware: v.optional(v.picklist(['enhanced', 'lego']), 'enhanced'),
  colours: v.optional(v.picklist(['plain', 'lcd', 'inverted']), 'plain'),
  grid: v.optional(v.boolean(), true),
  sort: v.optional(v.picklist(['name', 'folder', 'size', 'date']), 'name'),
  /** These three are widths in CSS pixels. */
  thumbnailSize: v.optional(between(32, 512), 104),
  galleryWidth: v.optional(between(0, 10_000), 260),
  inspectorWidth: v.optional(between(0, 10_000), 320),
  galleryOpen: v.optional(v.boolean(), true),
  inspectorOpen: v.optional(v.boolean(), false),
  /** What “In your program” explains, once the user has chosen. */
  programWay: v.optional(v.picklist(['play', 'nxt-g', 'nxc'])),
  /** The Bluetooth port of the last connection, unless that was over USB. */
  brickPort: v.optional(v.string()),
  /** The ports at which a brick has answered, the latest first. */
  brickPorts: v.optional(v.pipe(v.array(v.object({ port: v.string(), name: v.string() })), v.readonly())),
});

export type Preferences = Readonly<v.InferOutput<typeof fields>>;
export const preferencesSchema: v.GenericSchema<Partial<Preferences>, Preferences> = fields;
