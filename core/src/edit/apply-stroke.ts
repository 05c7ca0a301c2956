// Puts a stroke on the paper, in either colour, and again in a mirror.
import { inkBounds, paste, reframe } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { isEmptyRect, type Rect } from '../draw/rect.js';
import type { Point } from '../format/ops.js';
import { flipAcross, flipUpright, inkOption, movedTo } from './transforms.js';

export interface Mirror {
  /** The mirrors stand in the middle of this. */
  readonly around: Rect;
  readonly across: boolean;
  readonly upright: boolean;
}

const otherX = ({ left, width }: Rect, x: number): number => 2 * left + width - 1 - x;
const otherY = ({ bottom, height }: Rect, y: number): number => 2 * bottom + height - 1 - y;

/** The point itself comes first. */
export function mirrorImagesOf({ x, y }: Point, { around, across, upright }: Mirror): Point[] {
  const ys = upright ? [y, otherY(around, y)] : [y];
  return (across ? [x, otherX(around, x)] : [x]).flatMap((column) =>
    ys.map((row) => ({ x: column, y: row })),
  );
}

/** `stroke` is black wherever the paper is to get the colour. It is mirrored as pixels, so both sides are exactly alike. */
export function stamped(
  paper: Bitmap,
  stroke: Bitmap,
  isBlack: boolean,
  { around, across, upright }: Mirror,
): Bitmap {
  const box = inkBounds(stroke);
  if (isEmptyRect(box)) return paper;
  const stamps = [reframe(stroke, box)];
  if (across)
    stamps.push(
      movedTo(flipAcross(stamps[0]!), { x: otherX(around, box.left + box.width - 1), y: box.bottom }),
    );
  if (upright) {
    const y = otherY(around, box.bottom + box.height - 1);
    stamps.push(...stamps.map((stamp) => movedTo(flipUpright(stamp), { x: stamp.left, y })));
  }
  const result = reframe(paper, paper);
  for (const stamp of stamps) paste(result, stamp, stamp.left, stamp.bottom, inkOption(isBlack));
  return result;
}
