import { isDrawingOp, layoutOf } from './layouts.js';
import type { Op } from './ops.js';
import { referenceIn, type Reference } from './words.js';

export interface FieldReference extends Reference {
  /** As `fieldsOf` names it. */
  readonly field: string;
  readonly word: number;
}

/** The fields of a record that read an argument, in stored order. It makes nothing for the others, which are most. */
export function referencesOf(op: Op): FieldReference[] {
  const found: FieldReference[] = [];
  if (!isDrawingOp(op)) return found;
  const note = (word: number, name: string, corner?: number): void => {
    const reference = referenceIn(word);
    if (reference) found.push({ field: `${name}${corner ?? ''}`, word, ...reference });
  };
  const words = op as unknown as Record<string, number>;
  for (const name of layoutOf(op.type).fields) if (name !== 'count') note(words[name]!, name);
  if (op.type === 'polygon') {
    op.points.forEach(({ x, y }, at) => {
      note(x, 'x', at + 1);
      note(y, 'y', at + 1);
    });
  }
  return found;
}

/** The same without a pixel's value, which the brick ignores. */
export function referencesInUse(op: Op): FieldReference[] {
  const references = referencesOf(op);
  return op.type === 'pixel' ? references.filter(({ field }) => field !== 'value') : references;
}
