import { ARROWS } from '../ui/drag';

const TO_ENDS: Partial<Record<string, number>> = { Home: -Infinity, End: Infinity };

/** How many places a key moves in a list that has so many to a row. Undefined for a key that does not move. */
export function stepOfKey(key: string, columns = 1): number | undefined {
  const arrow = ARROWS[key];
  return arrow ? arrow.x - arrow.y * columns : TO_ENDS[key];
}
