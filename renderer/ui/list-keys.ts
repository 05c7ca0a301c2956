import { clamp } from 'ric-core/internal';

/** Where a key moves the selection in a list; undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number, page: number): number | undefined {
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : clamp(index + step, 0, count - 1);
}
