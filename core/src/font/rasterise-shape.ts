import { LARGEST_GLYPH } from '../analyse/font.js';
import { inkBounds, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { RicError } from '../errors.js';
import type { DrawnGlyph } from '../image/drawn-glyph.js';
import { edgesOf, extentOf, type Shape } from './shapes.js';

/**
 * Draws a shape unhinted, with `size` pixels in an em. A pixel is black if its centre is inside, and a stroke
 * that slips between two centres gets the nearer pixel, as with TrueType's dropout control.
 */
export function rasteriseShape(shape: Shape, size: number): DrawnGlyph {
  const pixelsAlong = (axis: 0 | 1): [number, number] => {
    const [least, most] = extentOf(shape, axis);
    return [Math.floor(least * size), Math.ceil(most * size)];
  };
  const ranges = [pixelsAlong(0), pixelsAlong(1)] as const;
  const [[left, right], [bottom, top]] = ranges;
  const advance = Math.round(shape.advance * size);
  if (![left, right, bottom, top, advance].every((value) => Math.abs(value) <= 2 * LARGEST_GLYPH))
    throw new RicError(
      'picture-size-limit',
      `This font has glyphs of over ${LARGEST_GLYPH} pixels, which no brick can show.`,
    );

  const ink = new Bitmap({ left, bottom, width: right - left, height: top - bottom });
  const edges = edgesOf(shape);
  const thin: [near: [number, number], far: [number, number]][] = [];
  for (const [along, across] of [
    [0, 1],
    [1, 0],
  ] as const) {
    for (let line = ranges[across][0]; line < ranges[across][1]; line++) {
      const pixel = (place: number): [number, number] => (along === 0 ? [place, line] : [line, place]);
      const level = (line + 0.5) / size;
      const crossings = edges
        .filter(([from, to]) => from[across] <= level !== to[across] <= level)
        .map(([from, to]) => {
          const part = (level - from[across]) / (to[across] - from[across]);
          return {
            at: (from[along] + part * (to[along] - from[along])) * size,
            turn: Math.sign(to[across] - from[across]),
          };
        });
      for (const [start, end] of spansOf(crossings)) {
        const [first, last] = [Math.round(start), Math.round(end)];
        if (along === 0) for (let place = first; place < last; place++) ink.set(place, line, true);
        const near = Math.floor((start + end) / 2);
        if (first === last && end > start)
          thin.push([pixel(near), pixel(near === first ? first - 1 : first)]);
      }
    }
  }
  for (const [near, far] of thin) if (!ink.get(...far)) ink.set(...near, true);
  return { ink: reframe(ink, inkBounds(ink)), advance };
}

/** The stretches of a line that lie inside, by the non-zero winding rule. */
function spansOf(crossings: { at: number; turn: number }[]): [number, number][] {
  const spans: [number, number][] = [];
  let [winding, start] = [0, 0];
  for (const { at, turn } of crossings.sort((a, b) => a.at - b.at)) {
    if (winding === 0) start = at;
    winding += turn;
    if (winding === 0) spans.push([start, at]);
  }
  return spans;
}
