import type { RgbaImage } from '../draw/rgba.js';

export interface Cell {
  readonly width: number;
  readonly height: number;
}

const WIDEST_LINE = 4;

/**
 * The sheet with only its cells, if lines or gaps of one colour part them. A line that was counted as part of
 * the cell is painted over instead.
 */
export function withoutGridLines(image: RgbaImage, cell: Cell): RgbaImage {
  const { width, height } = image;
  const pixels = new Uint32Array(new Uint8ClampedArray(image.data).buffer);
  for (let at = 0; at < pixels.length; at++) if (image.data[4 * at + 3] === 0) pixels[at] = 0;
  const ground = groundOf(pixels);
  const columns = count(width).map((x) => plainColour(height, (y) => pixels[y * width + x]!));
  const rows = count(height).map((y) => plainColour(width, (x) => pixels[y * width + x]!));
  const isDrawn = (colour?: number): boolean => colour !== undefined && colour !== ground;
  // Where the cells fill the sheet, blank lines between them are only the glyphs' own margins.
  const fits = width % cell.width === 0 && height % cell.height === 0;
  const isLine = fits ? isDrawn : (colour?: number): boolean => colour !== undefined;
  const imageOf = (xs: number[], ys: number[], colourAt: (x: number, y: number) => number): RgbaImage => {
    const kept = new Uint32Array(xs.length * ys.length).map((_, at) =>
      colourAt(xs[at % xs.length]!, ys[Math.floor(at / xs.length)]!),
    );
    return { width: xs.length, height: ys.length, data: new Uint8ClampedArray(kept.buffer) };
  };

  for (let gap = 1; gap <= WIDEST_LINE; gap++) {
    const xs = insideCells(columns.map(isLine), cell.width, gap);
    const ys = insideCells(rows.map(isLine), cell.height, gap);
    if (xs && ys) return imageOf(xs, ys, (x, y) => pixels[y * width + x]!);
  }
  const xs = new Set(insideCells(columns.map(isDrawn), cell.width - 1, 1));
  const ys = new Set(insideCells(rows.map(isDrawn), cell.height - 1, 1));
  if (xs.size === 0 || ys.size === 0) return image;
  return imageOf(count(width), count(height), (x, y) =>
    xs.has(x) && ys.has(y) ? pixels[y * width + x]! : ground,
  );
}

const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** The places along one side that lie in cells, if all the others are lines. The outer lines may be absent. */
function insideCells(isLine: readonly boolean[], side: number, gap: number): number[] | undefined {
  const pitch = side + gap;
  for (const margin of [gap, 0]) {
    const length = isLine.length - margin;
    if (length < side || ![0, side].includes(length % pitch)) continue;
    const isInside = (at: number): boolean => at >= margin && (at - margin) % pitch < side;
    if (isLine.every((line, at) => line || isInside(at))) return count(isLine.length).filter(isInside);
  }
  return undefined;
}

function plainColour(length: number, colourAt: (at: number) => number): number | undefined {
  for (let at = 1; at < length; at++) if (colourAt(at) !== colourAt(0)) return undefined;
  return colourAt(0);
}

/** The commonest colour. In a large sheet, a sample of the pixels tells it. */
function groundOf(pixels: Uint32Array): number {
  const counts = new Map<number, number>();
  const step = Math.max(pixels.length / 65_537, 1);
  for (let at = 0; at < pixels.length; at += step) {
    const colour = pixels[Math.floor(at)]!;
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}
