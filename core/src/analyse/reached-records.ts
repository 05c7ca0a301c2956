import { checkCall, type Call } from '../draw/call.js';
import { knowsOpcode } from '../draw/firmware.js';
import { Scope } from '../draw/arguments-and-slots.js';
import { opcodeOf } from '../format/layouts.js';
import type { Drawable, Op } from '../format/ops.js';
import { Budget } from '../limits.js';

/** The index of the record at which the firmware stops, or the number of records if it runs them all. */
export function stopIndex({ ops }: Drawable, call?: Call): number {
  const { rules } = checkCall(call);
  const index = ops.findIndex((op) => !knowsOpcode(rules, opcodeOf(op)));
  return index < 0 ? ops.length : index;
}

/** Yields each record that the firmware reaches, with the slots as they stand there. It paints nothing. */
export function* reachedRecords(
  file: Drawable,
  call?: Call,
): Generator<[op: Op, index: number, scope: Scope]> {
  const checked = checkCall(call);
  const scope = new Scope(checked, new Budget(checked.workLimit));
  const end = stopIndex(file, call);
  for (let index = 0; index < end; index++) {
    const op = file.ops[index]!;
    if (op.type === 'sprite' || op.type === 'varmap') scope.define(op);
    yield [op, index, scope];
  }
}
