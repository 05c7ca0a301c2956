import { clamp } from '../draw/arithmetic.js';
import type { RgbaImage } from '../draw/rgba.js';
import { shadesOf, type Darkness, type Plane } from './shades.js';

/** The paper is looked for in this many cells along the longer side, each made of finer ones. */
const CELLS = 16;
const FINER = 4;

/** The image in grey, as if its paper were white all over. */
export function evenlyLit(image: RgbaImage, darknessAt: Darkness): RgbaImage {
  const { width, height } = image;
  const cellsAlong = (length: number): number =>
    Math.max(Math.round((CELLS * length) / Math.max(width, height)), 2);
  const [columns, rows] = [cellsAlong(width), cellsAlong(height)];
  const fine = shadesOf(image, columns * FINER, rows * FINER, darknessAt);
  const paper = new Float32Array(columns * rows);
  for (const [at, shade] of fine.values.entries()) {
    const cell = Math.floor(at / fine.width / FINER) * columns + Math.floor((at % fine.width) / FINER);
    paper[cell] = Math.max(paper[cell]!, shade);
  }
  // A cell that is all ink takes its paper from the rest, or a filled shape would come out hollow.
  const darkest = 0.35 * Math.max(...paper);

  const between = (position: number, length: number, count: number): [number, number] => {
    const exact = clamp(((position + 0.5) * count) / length - 0.5, 0, count - 1);
    const first = Math.min(Math.floor(exact), count - 2);
    return [first, exact - first];
  };
  const across = Array.from({ length: width }, (_, x) => between(x, width, columns));
  const data = new Uint8ClampedArray(image.data.length).fill(255);
  for (let row = 0, at = 0; row < height; row++) {
    const [top, down] = between(row, height, rows);
    const line = paper
      .slice(0, columns)
      .map((_, x) => paper[top * columns + x]! * (1 - down) + paper[(top + 1) * columns + x]! * down);
    for (let x = 0; x < width; x++, at += 4) {
      const [left, right] = across[x]!;
      const white = Math.max(line[left]! * (1 - right) + line[left + 1]! * right, darkest, 1);
      data[at] = data[at + 1] = data[at + 2] = (255 * (255 - darknessAt(image.data, at))) / white;
    }
  }
  return { width, height, data };
}

/** The darkest and lightest fiftieths become black and white, and the middle shade moves halfway to grey. */
export function withFullContrast(planes: readonly Plane[]): Plane[] {
  const sorted = Float32Array.from(
    planes.flatMap(({ values }) => [...values.filter((_, at) => at % Math.ceil(values.length / 6400) === 0)]),
  ).sort();
  const [low, middle, high] = [0.02, 0.5, 0.98].map(
    (share) => sorted[Math.floor(sorted.length * share)]!,
  ) as [number, number, number];
  if (high - low < 8) return [...planes];
  const spread = (shade: number): number => clamp((shade - low) / (high - low), 0, 1);
  const gamma = Math.sqrt(Math.log(0.5) / Math.log(clamp(spread(middle), 0.15, 0.75)));
  return planes.map((plane) => ({
    ...plane,
    values: plane.values.map((shade) => 255 * spread(shade) ** gamma),
  }));
}
