import { clamp } from 'ric-core/internal';
import { ARROWS } from './drag';

const TO_ENDS: Partial<Record<string, number>> = { Home: -Infinity, End: Infinity };

/** How many places a key moves in a list that has so many to a row. Undefined for a key that does not move. */
export function stepOfKey(key: string, columns = 1): number | undefined {
  const arrow = ARROWS[key];
  return arrow ? arrow.x - arrow.y * columns : TO_ENDS[key];
}

/** Where a key moves the selection in a list of one column; undefined for any other key. */
export function indexAfterKey(
  key: string,
  index: number,
  count: number,
  pageRows: number,
): number | undefined {
  const step =
    key === 'PageUp' ? -pageRows : key === 'PageDown' ? pageRows : !ARROWS[key]?.x && stepOfKey(key);
  return step && count > 0 ? clamp(index + step, 0, count - 1) : undefined;
}
