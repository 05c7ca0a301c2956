import { Bitmap } from '../draw/bitmap.js';
import { checkCall, type Call, type View } from '../draw/call.js';
import { Extent } from '../draw/extent.js';
import { Interpreter } from '../draw/interpreter.js';
import { Raster } from '../draw/raster.js';
import { EMPTY_RECT, intersection, SCREEN, type Rect } from '../draw/rect.js';
import { fieldsOf, type Field } from '../format/layouts.js';
import type { Drawable } from '../format/ops.js';
import { referenceIn, type Reference } from '../format/words.js';
import { Budget } from '../limits.js';
import { reachedRecords, stopIndex } from './reached-records.js';

/** The first `count` records, to draw a file only so far. */
export function upTo({ ops }: Drawable, count: number): Drawable {
  return { ops: ops.slice(0, count) };
}

/** What one record paints. */
export interface Footprint {
  /** Everything it covers, even where a copy leaves pixels as they were. */
  readonly bounds: Rect;
  /** Black where it sets, clears or flips a pixel. */
  readonly mask: Bitmap;
}

/** Paints record `index` alone: once on white and once on black, to show what it does to either. */
export function paintAlone(
  file: Drawable,
  index: number,
  view: View,
  frame: Rect,
  call?: Call,
): [Bitmap, Bitmap] {
  const onWhite = new Bitmap(frame);
  const onBlack = new Bitmap(frame);
  onBlack.bits.fill(0xff);
  const step = stepperAt(file, index, view, call);
  for (const bitmap of [onWhite, onBlack]) step((budget) => new Raster(bitmap, budget));
  return [onWhite, onBlack];
}

/** The rectangle that record `index` covers, on or off the screen. */
export function coveredBy(file: Drawable, index: number, call?: Call): Rect {
  return stepperAt(file, index, 'picture', call)((budget) => new Extent(budget)).rect;
}

export function footprintOf(file: Drawable, index: number, view: View, call?: Call): Footprint {
  const covered = coveredBy(file, index, call);
  const [mask, onBlack] = paintAlone(file, index, view, view === 'screen' ? SCREEN : covered, call);
  for (let at = 0; at < mask.bits.length; at++) mask.bits[at]! |= ~onBlack.bits[at]!;
  return { bounds: view === 'screen' ? intersection(covered, SCREEN) : covered, mask };
}

/** Returns a function that runs record `index`, with the slots as they stand there, on a new surface. */
function stepperAt(file: Drawable, index: number, view: View, call: Call | undefined) {
  const checked = checkCall(call);
  const budget = new Budget(checked.workLimit);
  const interpreter = new Interpreter(checked, view, new Raster(new Bitmap(EMPTY_RECT), budget));
  const reached = stopIndex(upTo(file, index + 1), call) > index;
  interpreter.run(file.ops.slice(0, index).filter(({ type }) => type === 'sprite' || type === 'varmap'));
  return <Target extends Raster | Extent>(createSurface: (budget: Budget) => Target): Target => {
    const surface = createSurface(budget);
    interpreter.paintOn(surface);
    if (reached) interpreter.step(file.ops[index]!);
    return surface;
  };
}

/** The index of the last record that sets, clears or flips pixel (x, y). */
export function lastPainter(
  file: Drawable,
  x: number,
  y: number,
  view: View,
  call?: Call,
): number | undefined {
  if (view === 'screen' && !new Bitmap(SCREEN).contains(x, y)) return undefined;
  const checked = checkCall(call);
  const pixel = new Bitmap({ left: x, bottom: y, width: 1, height: 1 });
  let last = -1;
  for (const before of [false, true]) {
    const interpreter = new Interpreter(checked, view, new Raster(pixel, new Budget(checked.workLimit)));
    for (const [index, op] of file.ops.entries()) {
      pixel.set(x, y, before);
      if (!interpreter.step(op)) break;
      if (pixel.get(x, y) !== before) last = Math.max(last, index);
    }
  }
  return last < 0 ? undefined : last;
}

export interface ResolvedField extends Field {
  /** Set if the word is a reference; its index is the one that this firmware reads. */
  readonly reference?: Reference;
  /** What the word stands for in this call, before the position is added. */
  readonly value: number;
}

export interface ResolvedRecord {
  readonly fields: readonly ResolvedField[];
  /** For a copybits, the index of the sprite record that it copies from. */
  readonly spriteRecord?: number;
}

/** Resolves the records from `start` up to `end`, by index. Those that the brick never reaches are absent. */
export function resolveRecords(
  file: Drawable,
  start: number,
  end: number,
  call?: Call,
): Map<number, ResolvedRecord> {
  const records = new Map<number, ResolvedRecord>();
  for (const [op, index, scope] of reachedRecords(upTo(file, end), call)) {
    if (index < start) continue;
    const fields = fieldsOf(op).map((field): ResolvedField => {
      const stored = field.isValue ? referenceIn(field.word) : undefined;
      if (!stored) return { ...field, value: field.word };
      const reference = { ...stored, index: stored.index & scope.call.rules.argumentMask };
      return { ...field, reference, value: scope.value(field.word) };
    });
    const sprite = op.type === 'copybits' ? scope.sprite(scope.value(op.spriteId)) : undefined;
    records.set(index, { fields, ...(sprite && { spriteRecord: file.ops.lastIndexOf(sprite, index) }) });
  }
  return records;
}
