import type { Diagnostic } from './diagnostics.js';

// Fields hold the stored 16-bit words. In drawing records a word of 0x1000 or more is a reference.

interface Padded {
  /** Bytes after the last field, which the brick ignores. A lone zero that evens the length is left out. */
  readonly extra?: Uint8Array;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface VarmapPoint {
  readonly domain: number;
  readonly range: number;
}

export interface DescriptionOp extends Padded {
  readonly type: 'description';
  readonly options: number;
  readonly width: number;
  readonly height: number;
}

export interface SpriteOp extends Padded {
  readonly type: 'sprite';
  readonly id: number;
  readonly rows: number;
  readonly rowBytes: number;
  /** Top row first, leftmost pixel in the high bit. Shorter than `rows × rowBytes` in a damaged record. */
  readonly data: Uint8Array;
}

export interface VarmapOp extends Padded {
  readonly type: 'varmap';
  readonly id: number;
  /** As declared: more than `points.length` in a damaged record. */
  readonly count: number;
  readonly points: readonly VarmapPoint[];
}

export interface CopybitsOp extends Padded, Point {
  readonly type: 'copybits';
  readonly options: number;
  readonly spriteId: number;
  readonly srcX: number;
  readonly srcY: number;
  readonly width: number;
  readonly height: number;
}

export interface PixelOp extends Padded, Point {
  readonly type: 'pixel';
  readonly options: number;
  /** Stored, but never used by the brick. */
  readonly value: number;
}

export interface LineOp extends Padded {
  readonly type: 'line';
  readonly options: number;
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export interface RectangleOp extends Padded, Point {
  readonly type: 'rectangle';
  readonly options: number;
  readonly width: number;
  readonly height: number;
}

export interface CircleOp extends Padded, Point {
  readonly type: 'circle';
  readonly options: number;
  readonly radius: number;
}

export interface NumboxOp extends Padded, Point {
  readonly type: 'numbox';
  readonly options: number;
  readonly value: number;
}

export interface EllipseOp extends Padded, Point {
  readonly type: 'ellipse';
  readonly options: number;
  readonly radiusX: number;
  readonly radiusY: number;
}

export interface PolygonOp extends Padded {
  readonly type: 'polygon';
  readonly options: number;
  /** As declared: more than `points.length` in a damaged record. */
  readonly count: number;
  readonly points: readonly Point[];
}

/** A record kept as bytes: its opcode is unknown, or it is too short to hold its fields. */
export interface RawOp {
  readonly type: 'raw';
  readonly opcode: number;
  /** What follows the opcode. Absent for a size of 0, where the brick takes the next word as the opcode. */
  readonly body?: Uint8Array;
}

export type DrawingOp =
  CopybitsOp | PixelOp | LineOp | RectangleOp | CircleOp | NumboxOp | EllipseOp | PolygonOp;
export type KnownOp = DescriptionOp | SpriteOp | VarmapOp | DrawingOp;
export type Op = KnownOp | RawOp;
export type OpType = KnownOp['type'];

export interface RicFile {
  /** Every whole record, in file order. */
  readonly ops: readonly Op[];
  /** Where each record starts, in bytes, followed by where the tail starts. */
  readonly offsets: readonly number[];
  /** The bytes after the last whole record: empty unless the file is damaged. */
  readonly tail: Uint8Array;
  /** What is wrong with the file's structure. `analyse` adds what goes wrong while drawing. */
  readonly diagnostics: readonly Diagnostic[];
}

/** All that drawing needs of a file. */
export type Drawable = Pick<RicFile, 'ops'>;

export function byteLengthOf(file: RicFile): number {
  return (file.offsets.at(-1) ?? 0) + file.tail.length;
}
