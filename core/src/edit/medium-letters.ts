// The built-in font at a size between its own and double. Enlarging its pixels by half would make some strokes twice
// as thick as others, so its pixels are moved apart and joined by lines.
import { Bitmap } from '../draw/bitmap.js';
import { paintLine } from './brushes.js';

export const MEDIUM_CELL = { width: 8, height: 14 } as const;

/** Where each column and each row of a 6×8 letter goes. Both are even about the middle of a capital. */
const COLUMNS = [0, 1, 3, 5, 6, 7];
const ROWS = [0, 2, 3, 5, 7, 9, 11, 12];
const NEIGHBOURS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
] as const;

export function mediumLetter(small: Bitmap): Bitmap {
  const isInk = (x: number, y: number): boolean => small.get(small.left + x, small.bottom + y);
  let letter = new Bitmap({ left: 0, bottom: 0, ...MEDIUM_CELL });
  for (const [x, column] of COLUMNS.entries()) {
    for (const [y, row] of ROWS.entries()) {
      for (const [right, up] of NEIGHBOURS) {
        // A diagonal across a corner would round the corner's inside.
        const cutsCorner = right !== 0 && up !== 0 && isInk(x + right, y) !== isInk(x, y + up);
        if (!isInk(x, y) || !isInk(x + right, y + up) || cutsCorner) continue;
        const to = { x: COLUMNS[x + right]!, y: ROWS[y + up]! };
        letter = paintLine(letter, { x: column, y: row }, to, { isBlack: true, size: 1 });
      }
    }
  }
  return letter;
}
