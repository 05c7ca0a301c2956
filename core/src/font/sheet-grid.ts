import type { Cell } from '../convert/sheet-cells.js';
import type { RgbaImage } from '../draw/rgba.js';

interface Layout {
  /** Between the cells. */
  readonly gap: number;
  /** All around them. Without it, each edge of the sheet has a gap's width, or nothing. */
  readonly margin?: number;
}

const LINE_WIDTHS = [1, 2, 3, 4];
const LAYOUTS: readonly Layout[] = [
  ...LINE_WIDTHS.map((gap) => ({ gap })),
  ...[...LINE_WIDTHS, 0].flatMap((gap) => LINE_WIDTHS.map((margin) => ({ gap, margin }))),
];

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

  const [upright, level] = [columns.map(isLine), rows.map(isLine)];
  for (const layout of LAYOUTS) {
    const xs = insideCells(upright, cell.width, layout);
    const ys = insideCells(level, cell.height, layout);
    if (xs && ys) return imageOf(xs, ys, (x, y) => pixels[y * width + x]!);
  }
  const xs = new Set(insideCells(columns.map(isDrawn), cell.width - 1, { gap: 1 }));
  const ys = new Set(insideCells(rows.map(isDrawn), cell.height - 1, { gap: 1 }));
  if (xs.size === 0 || ys.size === 0) return image;
  return imageOf(count(width), count(height), (x, y) =>
    xs.has(x) && ys.has(y) ? pixels[y * width + x]! : ground,
  );
}

const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** The places along one side that lie in cells, if all the others are lines. */
function insideCells(
  isLine: readonly boolean[],
  side: number,
  { gap, margin }: Layout,
): number[] | undefined {
  const pitch = side + gap;
  const edges = margin
    ? [[margin, margin] as const]
    : [gap, 0].flatMap((near) => [gap, 0].map((far) => [near, far] as const));
  for (const [near, far] of edges) {
    const end = isLine.length - far;
    if (end - near < side || (end - near + gap) % pitch !== 0) continue;
    const isInside = (at: number): boolean => at >= near && at < end && (at - near) % pitch < side;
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
