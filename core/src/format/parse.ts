import { RicError } from '../errors.js';
import { readRest, type ByteSource } from '../io/source.js';
import { checkFileSize } from '../limits.js';
import { DiagnosticList } from './diagnostics.js';
import { recordFault, tailFault } from './faults.js';
import { LAYOUTS, NO_BYTES } from './layouts.js';
import type { KnownOp, Op, Point, RicFile, VarmapPoint } from './ops.js';

/** The size word and the opcode. */
const HEADER_BYTES = 4;

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * Splits a file into records. Bad content never throws: it yields the intact records and diagnostics.
 * A source is read from its position to its end. Sprites are views of the input, not copies.
 */
export function parseRic(input: Uint8Array | ByteSource): RicFile {
  const bytes = bytesOf(input);
  const ops: Op[] = [];
  const offsets = [0];
  const diagnostics = new DiagnosticList();

  let start = 0;
  let position = 0;
  const word = (): number => bytes[position++]! | (bytes[position++]! << 8);

  while (bytes.length - start >= HEADER_BYTES) {
    position = start;
    const size = word();
    const opcode = word();
    const end = start + 2 + size;
    if (size % 2 === 1 || end > bytes.length) break;

    const layout = LAYOUTS[opcode];
    let op: Op;
    if (layout && end - start >= layout.leastLength) {
      const known: Mutable<KnownOp> = layout.read(word);
      if (known.type === 'sprite') {
        const dataEnd = Math.min(end, position + known.rows * known.rowBytes);
        known.data = bytes.subarray(position, dataEnd);
        position = dataEnd;
      } else if (known.type === 'varmap') {
        known.points = readVarmapPoints(word, Math.min(known.count, (end - position) >> 2));
      } else if (known.type === 'polygon') {
        known.points = readPolygonPoints(word, Math.min(known.count, (end - position) >> 2));
      }
      const onlyPadding = position === end - 1 && bytes[position] === 0;
      if (position < end && !onlyPadding) known.extra = bytes.subarray(position, end);
      op = known;
    } else {
      op = size === 0 ? { type: 'raw', opcode } : { type: 'raw', opcode, body: view(bytes, position, end) };
    }

    const fault = recordFault(op, end - start);
    if (fault) diagnostics.add(fault[0], start, ops.length, fault[1]);
    ops.push(op);
    offsets.push(end);
    start = end;
  }

  const tail = view(bytes, start, bytes.length);
  if (tail.length > 0) {
    const [code, message] = tailFault(tail);
    diagnostics.add(code, start, undefined, message);
  }
  return { ops, offsets, tail, diagnostics: diagnostics.items };
}

function bytesOf(input: Uint8Array | ByteSource): Uint8Array {
  if (ArrayBuffer.isView(input)) {
    checkFileSize(input.byteLength);
    // A Buffer's views are Buffers, slow to make and unequal to those of other inputs.
    if (input.constructor === Uint8Array) return input;
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (typeof (input as Partial<ByteSource> | undefined)?.read !== 'function') {
    throw new RicError('invalid-argument', 'parseRic takes a Uint8Array or a ByteSource.');
  }
  return bytesOf(readRest(input));
}

function view(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return start === end ? NO_BYTES : bytes.subarray(start, end);
}

function readVarmapPoints(word: () => number, count: number): VarmapPoint[] {
  const points: VarmapPoint[] = [];
  while (points.length < count) points.push({ domain: word(), range: word() });
  return points;
}

function readPolygonPoints(word: () => number, count: number): Point[] {
  const points: Point[] = [];
  while (points.length < count) points.push({ x: word(), y: word() });
  return points;
}
