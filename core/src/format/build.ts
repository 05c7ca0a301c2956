import { requireInteger, RicError } from '../errors.js';
import { layoutOf, NO_BYTES } from './layouts.js';
import type { DescriptionOp, DrawingOp, Op, PolygonOp, RicFile, SpriteOp, VarmapOp } from './ops.js';
import { parseRic } from './parse.js';
import {
  ARGUMENT_COUNT,
  FONT_MARKER,
  LARGEST_LITERAL,
  LAST_SLOT,
  referenceWord,
  type Reference,
} from './words.js';
import { writeRic } from './write.js';

/** A number from 0 to 4095, or an argument of the call. */
export type Value = number | Reference;

/** What a sprite takes from a `Bitmap`. */
interface PackedRows {
  readonly height: number;
  readonly stride: number;
  readonly bits: Uint8Array;
}

type ShapeType = Exclude<DrawingOp['type'], 'polygon'>;
type Shape<Type extends ShapeType> = Extract<DrawingOp, { type: Type }>;
type ShapeFields<Type extends ShapeType, Optional extends string> = Record<
  Exclude<keyof Shape<Type>, 'type' | 'extra' | Optional>,
  Value
> &
  Partial<Record<Optional, Value>>;

/** The call's argument `index`, passed through the varmap in `slot` if one is named. */
export function arg(index: number, slot = 0): Reference {
  return {
    index: fitting('arg: index', index, 0, ARGUMENT_COUNT - 1),
    slot: fitting('arg: slot', slot, 0, LAST_SLOT),
  };
}

/** Makes a file of records, as if it had been read. Throws `value-out-of-range` for what does not fit. */
export function createRic(ops: readonly Op[]): RicFile {
  return parseRic(writeRic({ ops }));
}

/** Builders for every kind of record. They refuse what a brick would skip or misread. */
export const op = {
  description,
  /** The description that makes a file a font, with the column width and line height used for wrapping. */
  font: (width: number, height: number): DescriptionOp => description(width, height, FONT_MARKER),
  sprite,
  varmap,
  copybits: shape('copybits', ['options', 'srcX', 'srcY', 'x', 'y']),
  pixel: shape('pixel', ['options', 'value']),
  line: shape('line', ['options']),
  rectangle: shape('rectangle', ['options']),
  circle: shape('circle', ['options']),
  numbox: shape('numbox', ['options']),
  ellipse: shape('ellipse', ['options']),
  polygon,
} as const;

function description(width: number, height: number, options = 0): DescriptionOp {
  return {
    type: 'description',
    options: fitting('description: options', options),
    width: fitting('description: width', width),
    height: fitting('description: height', height),
  };
}

/** `pixels` is a bitmap, or rows of text, top first, in which `#` and `1` are black. */
function sprite(id: number, pixels: PackedRows | readonly string[]): SpriteOp {
  const { height, stride, bits } = 'bits' in pixels ? pixels : packRows(pixels);
  return {
    type: 'sprite',
    id: fitting('sprite: id', id, 1, LAST_SLOT),
    rows: fitting('sprite: rows', height, 1),
    rowBytes: fitting('sprite: rowBytes', stride, 1),
    data: bits,
  };
}

function packRows(rows: readonly string[]): PackedRows {
  const stride = Math.ceil(rows.reduce((widest, row) => Math.max(widest, row.length), 0) / 8);
  const bits = stride === 0 ? NO_BYTES : new Uint8Array(stride * rows.length);
  for (const [y, row] of rows.entries()) {
    for (const { index } of row.matchAll(/[#1]/g)) bits[y * stride + (index >> 3)]! |= 0x80 >> (index & 7);
  }
  return { height: rows.length, stride, bits };
}

function varmap(id: number, points: readonly (readonly [domain: number, range: number])[]): VarmapOp {
  return {
    type: 'varmap',
    id: fitting('varmap: id', id, 1, LAST_SLOT),
    count: fitting('varmap: the number of points', points.length, 2),
    points: points.map(([domain, range]) => ({
      domain: fitting('varmap: domain', domain),
      range: fitting('varmap: range', range),
    })),
  };
}

function polygon(points: readonly (readonly [x: Value, y: Value])[], options: Value = 0): PolygonOp {
  return {
    type: 'polygon',
    options: wordFor('polygon: options', options),
    count: fitting('polygon: the number of points', points.length, 3),
    points: points.map(([x, y]) => ({ x: wordFor('polygon: x', x), y: wordFor('polygon: y', y) })),
  };
}

function shape<Type extends ShapeType, Optional extends string>(
  type: Type,
  zeroByDefault: readonly Optional[],
): (fields: ShapeFields<Type, Optional>) => Shape<Type> {
  return (fields: Partial<Record<string, Value>>) => {
    const layout = layoutOf(type);
    const words = layout.fields.map((name) => {
      const value = fields[name] ?? (zeroByDefault.includes(name as Optional) ? 0 : undefined);
      if (value === undefined) throw new RicError('invalid-argument', `${type}: ${name} is missing.`);
      return wordFor(`${type}: ${name}`, value);
    });
    return layout.read(() => words.shift()!) as Shape<Type>;
  };
}

function wordFor(name: string, value: Value): number {
  if (typeof value === 'object') return referenceWord(arg(value.index, value.slot));
  return fitting(name, value, 0, LARGEST_LITERAL);
}

function fitting(name: string, value: number, min = 0, max = 0xffff): number {
  return requireInteger(name, value, min, max, 'value-out-of-range');
}
