// A QR code or pixel art that was enlarged with smoothing, or saved as a JPEG, is still a grid of squares.
import { clamp } from '../draw/arithmetic.js';
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { pixelWordsOf } from '../image/pixel-words.js';
import { differs } from './margins.js';

/** In the image's pixels. */
interface Axis {
  readonly pitch: number;
  /** Where the first square starts, which may be just outside the image. */
  readonly start: number;
  readonly count: number;
}

export type SquareGrid = readonly [across: Axis, down: Axis];

const FEWEST_SQUARES = 8;
const SMALLEST_PITCH = 2.5;
/** How well the changes of colour must keep to the grid: 1 if all lie exactly on it, and 0 if they lie anywhere. */
const LEAST_FIT = 0.5;
/** A flag or a frame fits many grids, so this share of a grid's lines must be in use. */
const LEAST_USED = 0.6;
/** Changes in a channel. */
const [NOISE, PLAIN_CHANGE] = [6, 96];
const MOST_LINES_READ = 96;

/** The grid that the images share, if its squares would fit the screen as single pixels. */
export function squareGridOf(images: readonly RgbaImage[]): SquareGrid | undefined {
  if (images.length === 0) return undefined;
  const { width, height } = images[0]!;
  if (images.some((image) => image.width !== width || image.height !== height)) return undefined;
  const across = axisOf(changesAlong(images, width, 1, height, width), SCREEN.width);
  const down = across && axisOf(changesAlong(images, height, width, width, 1), SCREEN.height);
  const isSquare = down && Math.abs(down.pitch / across.pitch - 1) < 0.03;
  return isSquare && hasPlainSquares(images[0]!, [across, down]) ? [across, down] : undefined;
}

/** Each square becomes the largest whole number of pixels that fits the screen, in the colour of its middle. */
export function asWholeSquares(image: RgbaImage, [across, down]: SquareGrid): RgbaImage {
  const side = Math.floor(Math.min(SCREEN.width / across.count, SCREEN.height / down.count));
  const middles = ({ pitch, start, count }: Axis): number[] =>
    Array.from({ length: count * side }, (_, at) =>
      Math.floor(start + (Math.floor(at / side) + 0.5) * pitch),
    );
  const [columns, rows, source] = [middles(across), middles(down), pixelWordsOf(image)];
  const pixels = Int32Array.from(rows.flatMap((y) => columns.map((x) => source[y * image.width + x]!)));
  return { width: columns.length, height: rows.length, data: new Uint8ClampedArray(pixels.buffer) };
}

/** A drawing may keep to a grid too, but its colour also changes within the squares. */
function hasPlainSquares(image: RgbaImage, [across, down]: SquareGrid): boolean {
  const pixels = pixelWordsOf(image);
  const placeOf = ({ start, pitch }: Axis, square: number, length: number): number =>
    clamp(Math.floor(start + (square + 0.5) * pitch), 0, length - 1);
  const colourAt = (column: number, row: number): number =>
    pixels[placeOf(down, row, image.height) * image.width + placeOf(across, column, image.width)]!;
  let [between, within] = [0, 0];
  for (let row = 0; row < down.count; row++) {
    for (let column = 0; column < across.count; column++) {
      const changes = (steps: number[][]): number =>
        steps.filter(([x, y]) =>
          differs(colourAt(column + x!, row + y!), colourAt(column, row), PLAIN_CHANGE),
        ).length;
      between += changes([
        [1, 0],
        [0, 1],
      ]);
      within += changes([
        [-0.3, 0],
        [0.3, 0],
        [0, -0.3],
        [0, 0.3],
      ]);
    }
  }
  return between >= 4 * FEWEST_SQUARES && within < 0.15 * between;
}

/** For each place along one side: how much the colour changes there, over some of the lines that run that way. */
function changesAlong(
  images: readonly RgbaImage[],
  length: number,
  step: number,
  lines: number,
  lineStep: number,
): Float64Array {
  const changes = new Float64Array(length);
  const skip = Math.ceil((lines * images.length) / MOST_LINES_READ);
  for (let line = skip >> 1; line < lines * images.length; line += skip) {
    const { data } = images[Math.floor(line / lines)]!;
    for (
      let place = 1, at = ((line % lines) * lineStep + step) * 4;
      place < length;
      place++, at += step * 4
    ) {
      const before = at - step * 4;
      const opacity = Math.min(data[at + 3]!, data[before + 3]!) / 255;
      let change = Math.abs(data[at + 3]! - data[before + 3]!);
      for (let channel = 0; channel < 3; channel++)
        change = Math.max(change, opacity * Math.abs(data[at + channel]! - data[before + channel]!));
      // A smoothed edge is steepest in its middle, and the square favours that.
      if (change > NOISE) changes[place]! += change ** 2;
    }
  }
  return changes;
}

function axisOf(changes: Float64Array, mostSquares: number): Axis | undefined {
  const total = changes.reduce((sum, change) => sum + change, 0);
  const places = [...changes.keys()].filter((place) => changes[place]! > 0);
  let best: (Axis & { fit: number }) | undefined;
  const most = Math.min(mostSquares + 0.5, changes.length / SMALLEST_PITCH);
  for (let squares = FEWEST_SQUARES - 0.5; squares <= most; squares += 0.1) {
    const pitch = changes.length / squares;
    let [cos, sin] = [0, 0];
    for (const place of places) {
      cos += changes[place]! * Math.cos((2 * Math.PI * place) / pitch);
      sin += changes[place]! * Math.sin((2 * Math.PI * place) / pitch);
    }
    const fit = Math.hypot(cos, sin) / total;
    // Half the pitch fits almost as well, so a finer grid must be plainly better than another.
    const isFiner = best && pitch < 0.75 * best.pitch;
    if (!(fit > (best?.fit ?? LEAST_FIT) * (isFiner ? 1.2 : 1))) continue;
    const start = (Math.atan2(sin, cos) / (2 * Math.PI)) * pitch;
    best = { fit, pitch, start, count: Math.ceil((changes.length - start) / pitch - 0.5) };
  }
  if (!best || best.count > mostSquares) return undefined;
  const { pitch, start, count } = best;
  const onLine = new Float64Array(count + 2);
  for (const place of places) onLine[Math.round((place - start) / pitch)]! += changes[place]!;
  return onLine.filter((change) => change > (0.1 * total) / count).length >= LEAST_USED * count
    ? best
    : undefined;
}
