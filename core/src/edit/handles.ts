import { resolveRecords } from '../analyse/trace.js';
import { clamp } from '../draw/arithmetic.js';
import type { Call } from '../draw/call.js';
import { fieldsOf } from '../format/layouts.js';
import type { Op, Point, RicFile } from '../format/ops.js';
import { LARGEST_LITERAL, referenceIn } from '../format/words.js';
import { withFields } from './records.js';

/** The fields that a drag to the right, and a drag upward, adds to. */
export interface Grip {
  readonly across: readonly string[];
  readonly up: readonly string[];
}

export interface Handle extends Grip, Point {}

/** The points by which a record's shape is changed, where they lie in this call. */
export function handlesOf(file: RicFile, index: number, call: Call = {}): Handle[] {
  const record = file.ops[index];
  const fields = resolveRecords(file, index, index + 1, call).get(index)?.fields;
  if (!record || !fields) return [];
  const values = new Map(fields.map(({ name, value }) => [name, value]));
  const value = (name: string | undefined): number => (name && values.get(name)) || 0;
  const corners = gripsOf(record).map((grip) => ({
    ...grip,
    x: value(grip.across[0]) + (call.x ?? 0),
    y: value(grip.up[0]) + (call.y ?? 0),
  }));
  const sized = (across?: string, up?: string, inset = 0): Handle => ({
    across: across ? [across] : [],
    up: up ? [up] : [],
    x: corners[0]!.x + value(across) - inset,
    y: corners[0]!.y + value(up) - inset,
  });
  if (record.type === 'rectangle') return [...corners, sized('width', 'height')];
  if (record.type === 'copybits') return [...corners, sized('width', 'height', 1)];
  if (record.type === 'circle') return [...corners, sized('radius')];
  if (record.type === 'ellipse') return [...corners, sized('radiusX'), sized(undefined, 'radiusY')];
  return corners;
}

/** Moves all of a shape. */
export function gripOfAll(record: Op): Grip {
  const grips = gripsOf(record);
  return { across: grips.flatMap(({ across }) => across), up: grips.flatMap(({ up }) => up) };
}

/** A field that is a parameter stays one. The others stop together at the first that cannot go further. */
export function dragged<Edited extends Op>(record: Edited, { across, up }: Grip, by: Point): Edited {
  const numbers = fieldsOf(record).filter(({ word }) => !referenceIn(word));
  const shifted = (names: readonly string[], distance: number): [string, number][] => {
    const moved = numbers.filter(({ name }) => names.includes(name));
    const step = moved.reduce((most, { word }) => clamp(most, -word, LARGEST_LITERAL - word), distance);
    return moved.map(({ name, word }) => [name, word + step]);
  };
  return withFields(record, Object.fromEntries([...shifted(across, by.x), ...shifted(up, by.y)]));
}

function gripsOf(record: Op): Grip[] {
  return fieldsOf(record)
    .filter(({ name }) => /^x\d*$/.test(name))
    .map(({ name }) => ({ across: [name], up: [name.replace('x', 'y')] }));
}
