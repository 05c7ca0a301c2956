import { brickNameFor } from '../analyse/brick-fit.js';
import { stemOf } from '../io/file-names.js';

/** The stems of one file a frame, for NXT-G, which can pass no parameters: `walk01`, `walk02`. They fit a brick. */
export function numberedStems(name: string, count: number): string[] {
  const digits = Math.max(String(count).length, 2);
  const stem =
    stemOf(name)
      .replace(/\d+$/, '')
      .slice(0, 15 - digits) || 'picture';
  return Array.from({ length: count }, (_, index) =>
    stemOf(brickNameFor(stem + String(index + 1).padStart(digits, '0'))),
  );
}
