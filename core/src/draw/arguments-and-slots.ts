import type { SpriteOp, VarmapOp } from '../format/ops.js';
import { FIRST_REFERENCE, isSlot } from '../format/words.js';
import type { Budget } from '../limits.js';
import { toInt16 } from './arithmetic.js';
import type { CheckedCall } from './call.js';
import { applyVarmap } from './varmap.js';

/** What words mean at one point of a drawing: the call's arguments and the slots defined so far. */
export class Scope {
  declare readonly call: CheckedCall;
  declare private readonly budget: Budget;
  declare private readonly slots: (SpriteOp | VarmapOp | undefined)[];

  constructor(call: CheckedCall, budget: Budget) {
    this.call = call;
    this.budget = budget;
    this.slots = new Array<undefined>(16);
  }

  define(op: SpriteOp | VarmapOp): void {
    if (isSlot(op.id)) this.slots[op.id] = op;
  }

  slot(id: number): SpriteOp | VarmapOp | undefined {
    return isSlot(id) ? this.slots[id] : undefined;
  }

  sprite(id: number): SpriteOp | undefined {
    const held = this.slot(id);
    return held?.type === 'sprite' ? held : undefined;
  }

  varmap(id: number): VarmapOp | undefined {
    const held = this.slot(id);
    return held?.type === 'varmap' ? held : undefined;
  }

  /** A literal as it is, or what a reference resolves to. */
  value(word: number): number {
    return word < FIRST_REFERENCE ? word : this.resolve(word);
  }

  /** A destination column: the value with the call's position added, in 32 bits. */
  x(word: number): number {
    return (this.value(word) + this.call.x) | 0;
  }

  y(word: number): number {
    return (this.value(word) + this.call.y) | 0;
  }

  /** The options that this firmware obeys. */
  options(word: number): number {
    return this.value(word) & this.call.rules.optionMask;
  }

  /** `argument` after the varmap in `slot`, if there is one. */
  mapped(slot: number, argument: number): number {
    const varmap = this.varmap(slot);
    if (!varmap) return argument;
    this.budget.spend(varmap.points.length);
    return applyVarmap(varmap, argument);
  }

  private resolve(word: number): number {
    const { args, rules } = this.call;
    const index = word & rules.argumentMask;
    if (index >= args.length && rules.missingArgument === 'word') return toInt16(word);
    return this.mapped((word >> 8) & 0xf, args[index] ?? 0);
  }
}
