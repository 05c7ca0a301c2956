import { edgesOf, extentOf, type Shape } from './shapes.js';

/** How far from a grid line a corner may lie, in pixels. Font editors round, and some let pixels overlap. */
const SLACK = 0.13;
const MOST_ROWS = 48;

/** The pixels in an em, if these glyphs are built of square pixels. It need not be a whole number. */
export function findPixelGrid(shapes: readonly Shape[]): number | undefined {
  const drawn = shapes.filter(({ contours }) => contours.length > 0);
  const blocky = drawn.filter(isBlocky);
  if (blocky.length === 0 || blocky.length < 0.8 * drawn.length) return undefined;

  const distances = blocky.flatMap((shape) =>
    ([0, 1] as const).flatMap((axis) => {
      const [least] = extentOf(shape, axis);
      return [...new Set(shape.contours.flat().map((point) => point[axis] - least))].filter(Boolean);
    }),
  );
  const heights = blocky.map((shape) => extentOf(shape, 1)).map(([bottom, top]) => top - bottom);
  const usualHeight = heights.sort((a, b) => a - b)[heights.length >> 1]!;
  for (let rows = 3; rows <= MOST_ROWS; rows++) {
    const grid = rows / usualHeight;
    const onGrid = distances.filter((each) => Math.abs(each * grid - Math.round(each * grid)) <= SLACK);
    if (onGrid.length >= 0.95 * distances.length) return grid;
  }
  return undefined;
}

function isBlocky(shape: Shape): boolean {
  let [straight, slanted] = [0, 0];
  for (const [from, to] of edgesOf(shape)) {
    const [across, up] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
    straight += Math.max(across, up);
    slanted += Math.min(across, up);
  }
  return slanted < 0.02 * straight;
}

/** Some fonts lie a fraction of a pixel beside their grid. A half, which is common, always goes the same way. */
export function ontoGrid(shape: Shape, grid: number): Shape {
  const shift = (axis: 0 | 1): number => {
    const [least] = extentOf(shape, axis);
    return Math.floor(least * grid + 0.7) / grid - least;
  };
  const [right, up] = [shift(0), shift(1)];
  return {
    ...shape,
    contours: shape.contours.map((contour) => contour.map(([x, y]) => [x + right, y + up])),
  };
}
