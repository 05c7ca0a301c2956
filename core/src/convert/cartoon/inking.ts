import type { Bitmap } from '../../draw/bitmap.js';
import { bitmapOf, keepingLines } from '../one-bit.js';
import { spanOf } from '../shades.js';
import type { Areas } from './survey.js';
import type { Tones } from './tones.js';

/** A black line that covers less of a pixel than this is left out. */
const THINNEST = 0.2;
const OUTSIDE = -1;

/** Fills the black areas, and draws a line of one pixel wherever two areas of the same tone meet. */
export function inked(areas: Areas, tones: Tones, width: number, height: number): Bitmap {
  const { cover, blackPaints, whitePaints } = reduce(areas, tones, width, height);
  const filled = keepingLines(
    { width, height, values: cover.map((share) => 255 * (1 - share)) },
    THINNEST,
    true,
  );
  const isFilled = Uint8Array.from(cover, (_, at) =>
    Number(filled.get(at % width, height - 1 - Math.floor(at / width))),
  );
  const paints = isFilled.map((black, at) => (black ? blackPaints : whitePaints)[at]!);
  const isBlack = isFilled.slice();

  const neighboursOf = (at: number): number[] => [
    at % width > 0 ? at - 1 : OUTSIDE,
    (at + 1) % width > 0 ? at + 1 : OUTSIDE,
    at >= width ? at - width : OUTSIDE,
    at + width < paints.length ? at + width : OUTSIDE,
  ];
  const paintAt = (at: number): number => paints[at] ?? tones.ground;
  const toneAt = (tone: Uint8Array, at: number): number => tone[at] ?? Number(tones.isBlack[tones.ground]);
  // A black line lies in the darker area and a white one in the lighter, which keeps each shape's size.
  const rank = (at: number): number => tones.lightness[paintAt(at)]! * (toneAt(isFilled, at) ? 1 : -1);

  const edges: number[] = [];
  for (let at = 0; at < paints.length; at++) {
    const own = paints[at];
    const isAmongItsOwn =
      own === paints[at - 1] &&
      own === paints[at + 1] &&
      own === paints[at - width] &&
      own === paints[at + width];
    if (!isAmongItsOwn || (at + 1) % width <= 1) edges.push(at);
  }
  // In this order, a sliver that has become a line spares its other neighbour a second one.
  for (const at of edges.sort((a, b) => rank(a) - rank(b))) {
    const tone = isFilled[at]!;
    const neighbours = neighboursOf(at);
    // A white line must not break the outline of a black shape.
    if (tone && neighbours.some((next) => !toneAt(isFilled, next))) continue;
    const meets = (next: number): boolean =>
      toneAt(isFilled, next) === tone &&
      toneAt(isBlack, next) === tone &&
      (next === OUTSIDE ? !tone : rank(next) < rank(at)) &&
      tones.needsLine(paints[at]!, paintAt(next));
    if (neighbours.some(meets)) isBlack[at] = 1 - tone;
  }
  removeSpecks(isBlack, cover, width);
  return bitmapOf({ width, height }, (at) => isBlack[at] === 1);
}

/** For each pixel of the result: how much of it is black, and its commonest paint of either tone. */
type Reduced = { cover: Float32Array; blackPaints: Uint8Array; whitePaints: Uint8Array };

function reduce(areas: Areas, { isBlack }: Tones, width: number, height: number): Reduced {
  const cover = new Float32Array(width * height);
  const [blackPaints, whitePaints] = [new Uint8Array(cover.length), new Uint8Array(cover.length)];
  const votes = new Uint16Array(isBlack.length);
  const columns = Array.from({ length: width }, (_, x) => spanOf(x, areas.width, width));
  for (let row = 0, at = 0; row < height; row++) {
    const [top, below] = spanOf(row, areas.height, height);
    for (const [left, beyond] of columns) {
      let [black, mostBlack, mostWhite] = [0, 0, 0];
      votes.fill(0);
      for (let y = top; y < below; y++) {
        for (let x = left; x < beyond; x++) {
          const paint = areas.paints[y * areas.width + x]!;
          const count = ++votes[paint]!;
          if (isBlack[paint]) black++;
          if (count <= (isBlack[paint] ? mostBlack : mostWhite)) continue;
          if (isBlack[paint]) [mostBlack, blackPaints[at]] = [count, paint];
          else [mostWhite, whitePaints[at]] = [count, paint];
        }
      }
      cover[at++] = black / ((below - top) * (beyond - left));
    }
  }
  return { cover, blackPaints, whitePaints };
}

/** A lone pixel stays only if the art has a dot there, such as an eye or its highlight. */
function removeSpecks(isBlack: Uint8Array, cover: Float32Array, width: number): void {
  for (let at = width; at < isBlack.length - width; at++) {
    const tone = isBlack[at]!;
    if (isBlack[at - 1] === tone || isBlack[at + 1] === tone || at % width === 0 || (at + 1) % width === 0)
      continue;
    const around = [-width - 1, -width, -width + 1, width - 1, width, width + 1];
    const isDot = (tone ? cover[at]! : 1 - cover[at]!) >= 0.5;
    if (!isDot && around.every((step) => isBlack[at + step] !== tone)) isBlack[at] = 1 - tone;
  }
}
