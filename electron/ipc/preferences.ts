import * as v from 'valibot';
import type { Firmware, View } from 'ric-core';

export interface Preferences {
  readonly view: View;
  readonly firmware: Firmware;
  readonly colours: 'plain' | 'lcd' | 'inverted';
  readonly grid: boolean;
  readonly sort: 'name' | 'folder' | 'size' | 'date';
  /** These three are widths in CSS pixels. */
  readonly thumbnailSize: number;
  readonly galleryWidth: number;
  readonly inspectorWidth: number;
  readonly galleryOpen: boolean;
  readonly inspectorOpen: boolean;
  /** What “In your program” explains, once the user has chosen. */
  readonly programWay?: 'play' | 'nxt-g' | 'nxc';
  /** The Bluetooth port of the last connection, unless that was over USB. */
  readonly brickPort?: string;
  /** The ports at which a brick has answered, the latest first. */
  readonly brickPorts?: readonly { readonly port: string; readonly name: string }[];
}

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
