import { optionNames, resolveRecords, unlessRefused } from 'ric-core';
import type { ResolvedField, ResolvedRecord } from 'ric-core';
import type { Picture } from '../model/shown';

/** This runs while the list scrolls, so it gives up early on a file full of huge varmaps. */
const WORK_LIMIT = 2_000_000;

/** What the fields of some records stand for in the call that is shown. */
export function resolveShown(
  { file, scene }: Picture,
  start: number,
  end: number,
): ReadonlyMap<number, ResolvedRecord> | undefined {
  return unlessRefused(() => resolveRecords(file, start, end, { ...scene.call, workLimit: WORK_LIMIT }));
}

export function fieldValue({ fields }: ResolvedRecord, name: string): number {
  return fields.find((field) => field.name === name)?.value ?? 0;
}

/** Where a field's value comes from, or what its bits mean. */
export function explainField({ name, reference, value, isValue }: ResolvedField): string {
  const origin =
    reference &&
    `parameter ${reference.index}${reference.slot > 0 ? ` through varmap ${reference.slot}` : ''}`;
  const options = name === 'options' && isValue && optionNames(value).join(', ');
  return [options, origin].filter(Boolean).join('; ');
}
