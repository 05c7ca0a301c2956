import type { DrawingOp, KnownOp, Op, OpType } from './ops.js';

/** The table behind parsing, writing, RICScript and the inspector. */
export interface Layout {
  readonly type: OpType;
  readonly opcode: number;
  /** The statement's name in RICScript. */
  readonly keyword: string;
  /** The brick skips a record of fewer bytes, size word included. */
  readonly leastLength: number;
  /** The words after the opcode, in stored order. */
  readonly fields: readonly string[];
  /** Builds the record from its words, leaving sprite data and points empty. */
  readonly read: (word: () => number) => KnownOp;
}

export const NO_BYTES: Uint8Array = new Uint8Array(0);

// A record's shape is spelt as a literal, which engines build several times faster than by key.
// The order of its numeric properties is the stored order, so the field list is derived from it.
function layout(opcode: number, keyword: string, leastLength: number, read: Layout['read']): Layout {
  const blank = read(() => 0);
  const fields = Object.entries(blank).flatMap(([name, value]) => (typeof value === 'number' ? [name] : []));
  return { type: blank.type, opcode, keyword, leastLength, fields, read };
}

/** Indexed by opcode. */
// prettier-ignore
export const LAYOUTS: readonly Layout[] = [
  layout(0, 'desc', 10, (w) => ({ type: 'description', options: w(), width: w(), height: w() })),
  layout(1, 'sprite', 12, (w) => ({ type: 'sprite', id: w(), rows: w(), rowBytes: w(), data: NO_BYTES })),
  layout(2, 'varmap', 12, (w) => ({ type: 'varmap', id: w(), count: w(), points: [] })),
  layout(3, 'copybits', 20, (w) => ({
    type: 'copybits', options: w(), spriteId: w(), srcX: w(), srcY: w(), width: w(), height: w(), x: w(), y: w(),
  })),
  layout(4, 'pixel', 12, (w) => ({ type: 'pixel', options: w(), x: w(), y: w(), value: w() })),
  layout(5, 'line', 14, (w) => ({ type: 'line', options: w(), x1: w(), y1: w(), x2: w(), y2: w() })),
  layout(6, 'rect', 14, (w) => ({ type: 'rectangle', options: w(), x: w(), y: w(), width: w(), height: w() })),
  layout(7, 'circle', 12, (w) => ({ type: 'circle', options: w(), x: w(), y: w(), radius: w() })),
  layout(8, 'numbox', 12, (w) => ({ type: 'numbox', options: w(), x: w(), y: w(), value: w() })),
  layout(9, 'ellipse', 14, (w) => ({ type: 'ellipse', options: w(), x: w(), y: w(), radiusX: w(), radiusY: w() })),
  layout(10, 'polygon', 20, (w) => ({ type: 'polygon', options: w(), count: w(), points: [] })),
];

const BY_TYPE = new Map(LAYOUTS.map((entry) => [entry.type, entry]));

export function layoutOf(type: OpType): Layout {
  return BY_TYPE.get(type)!;
}

export function opcodeOf(op: Op): number {
  return op.type === 'raw' ? op.opcode : layoutOf(op.type).opcode;
}

export function isDrawingOp(op: Op): op is DrawingOp {
  return op.type !== 'raw' && op.type !== 'description' && op.type !== 'sprite' && op.type !== 'varmap';
}

export interface Field {
  readonly name: string;
  readonly word: number;
  /** Whether the brick resolves the word, so that it may be a reference. */
  readonly isValue: boolean;
}

/** A record's words in stored order. A polygon's points follow as x1, y1, x2, …; a varmap's are left out. */
export function fieldsOf(op: Op): Field[] {
  if (op.type === 'raw') return [];
  const words = op as unknown as Record<string, number>;
  const fields = layoutOf(op.type).fields.map((name) => ({
    name,
    word: words[name]!,
    isValue: isDrawingOp(op) && name !== 'count',
  }));
  if (op.type === 'polygon') {
    for (const [index, { x, y }] of op.points.entries()) {
      fields.push({ name: `x${index + 1}`, word: x, isValue: true });
      fields.push({ name: `y${index + 1}`, word: y, isValue: true });
    }
  }
  return fields;
}

/** A record's type, or for a raw one what it was meant to be. */
export function nameOf(op: Op): string {
  return op.type === 'raw' ? (LAYOUTS[op.opcode]?.type ?? `opcode ${op.opcode}`) : op.type;
}
