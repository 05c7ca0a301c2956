import type { SpriteOp } from '../format/ops.js';
import { LOGIC_MASK, Option } from '../format/words.js';
import type { Budget } from '../limits.js';

/** A pen first clears the pixels that it touches, if bit 1 is set, then flips them, if bit 0 is. */
export const Pen = { toggle: 0b01, white: 0b10, black: 0b11 } as const;
export type Pen = (typeof Pen)[keyof typeof Pen];

export type SpritePixels = Pick<SpriteOp, 'rows' | 'rowBytes' | 'data'>;

/** Work charged for one row or one step of a shape, on top of the bytes that it touches. */
export const STEP_COST = 6;

/** What the interpreter paints on. All coordinates are the brick's, and all ends are included. */
export interface Surface {
  readonly budget: Budget;
  /** The rows that can be painted, so that shapes may skip the others. */
  readonly bottom: number;
  readonly top: number;
  fill(left: number, bottom: number, right: number, top: number, pen: Pen): void;
  line(x1: number, y1: number, x2: number, y2: number, pen: Pen): void;
  blit(
    sprite: SpritePixels,
    srcX: number,
    srcY: number,
    width: number,
    height: number,
    x: number,
    y: number,
    options: number,
  ): void;
}

export function penFor(options: number): Pen {
  const logic = options & LOGIC_MASK;
  if (options & Option.invert) return logic === 0 || logic === Option.and ? Pen.white : Pen.black;
  return logic === Option.xor ? Pen.toggle : Pen.black;
}

/** The firmware honours the fill bit with only some combinations of logic and invert. */
export function isFilled(options: number): boolean {
  if (!(options & Option.fill)) return false;
  return options & Option.invert ? penFor(options) === Pen.white : (options & LOGIC_MASK) !== Option.and;
}
