import { plural } from '../wording.js';
import type { DiagnosticCode } from './diagnostics.js';
import { LAYOUTS } from './layouts.js';
import type { Op, SpriteOp, VarmapOp } from './ops.js';
import { isSlot, LAST_SLOT } from './words.js';

export type Fault = readonly [code: DiagnosticCode, message: string];

/** What is wrong with a whole record of `length` bytes, whatever the call. */
export function recordFault(op: Op, length: number): Fault | undefined {
  switch (op.type) {
    case 'raw':
      return rawFault(op.opcode, length);
    case 'sprite':
      return slotFault(op) ?? missingBytes(op);
    case 'varmap':
      return slotFault(op) ?? missingPoints(op) ?? shortVarmap(op);
    case 'polygon':
      return missingPoints(op);
    default:
      return undefined;
  }
}

/** Why the bytes after the last whole record are not one. */
export function tailFault(tail: Uint8Array): Fault {
  if (tail.length < 4) {
    const message = `The file ends with ${plural(tail.length, 'stray byte')}, too few to be a record. The brick ignores them.`;
    return ['trailing-bytes', message];
  }
  const size = tail[0]! | (tail[1]! << 8);
  if (size % 2 === 1) {
    const message = `A record gives its size as ${size}, but sizes must be even, so the brick stops drawing here. The file is damaged: look for another copy.`;
    return ['odd-size', message];
  }
  const message = `The file is cut off: its last record needs ${size + 2} bytes, but only ${tail.length} are left, so it is not drawn. Copy or download the file again.`;
  return ['truncated-record', message];
}

function rawFault(opcode: number, length: number): Fault {
  const layout = LAYOUTS[opcode];
  if (!layout) {
    const message = `No firmware knows a record with opcode ${opcode}, so the brick stops drawing here. Remove the record, or look for another copy of the file.`;
    return ['unknown-opcode', message];
  }
  const hint = layout.type === 'polygon' ? ' A polygon needs at least three points.' : '';
  const message = `This ${layout.type} is ${length} bytes long but needs at least ${layout.leastLength}, so the brick skips it.${hint}`;
  return ['short-record', message];
}

function slotFault({ type, id }: SpriteOp | VarmapOp): Fault | undefined {
  if (isSlot(id)) return undefined;
  return [
    'bad-slot',
    `This ${type} has the id ${id}, so nothing can use it. Give it an id from 1 to ${LAST_SLOT}.`,
  ];
}

function missingBytes({ id, rows, rowBytes, data }: SpriteOp): Fault | undefined {
  if (data.length >= rows * rowBytes) return undefined;
  const message = `Sprite ${id} should hold ${rows * rowBytes} bytes but has only ${data.length}. The rest is shown white; a brick would show random dots.`;
  return ['missing-data', message];
}

function missingPoints(op: { type: string; count: number; points: readonly unknown[] }): Fault | undefined {
  if (op.points.length >= op.count) return undefined;
  const message = `This ${op.type} should hold ${op.count} points but has only ${op.points.length}. Those are used here; a brick would add random ones.`;
  return ['missing-data', message];
}

function shortVarmap({ id, points }: VarmapOp): Fault | undefined {
  if (points.length >= 2) return undefined;
  const message = `Varmap ${id} has ${plural(points.length, 'point')}, and a brick may give any result for it. Give it at least two.`;
  return ['short-varmap', message];
}
