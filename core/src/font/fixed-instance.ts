// The engine can draw a variable font only in its stored form. So it is given a plain TTF of the wanted form.
import type { Glyph } from 'fontkit/core';
import { dataViewOf } from '../io/bytes.js';
import type { Tables } from './sfnt.js';

type Point = readonly [x: number, y: number, isOnCurve: boolean];

/** Hints are left out, since they name points by their old numbers. The engine then makes its own. */
const KEPT = ['OS/2', 'cmap', 'head', 'hhea', 'name'];
const [LOCA_FORMAT_AT, METRICS_COUNT_AT, LONG_OFFSETS] = [50, 34, 1];

/** The tables of a font in which these glyphs keep their numbers, and all others are empty. */
export function fixedInstance(tables: Tables, glyphs: ReadonlyMap<number, Glyph>): Tables {
  const count = Math.max(0, ...glyphs.keys()) + 1;
  const outlines: number[][] = [];
  const [offsets, metrics] = [[0, 0], [] as number[]];
  for (let id = 0, end = 0; id < count; id++) {
    const glyph = glyphs.get(id);
    const outline = glyph ? outlineWords(contoursOf(glyph)) : [];
    outlines.push(outline);
    end += 2 * outline.length;
    offsets.push(end >>> 16, end);
    // The left bearing must equal the outline's least x.
    metrics.push(Math.round(glyph?.advanceWidth ?? 0), outline[1] ?? 0);
  }
  const fixed = new Map(
    KEPT.flatMap((tag) => (tables.has(tag) ? [[tag, Uint8Array.from(tables.get(tag)!)]] : [])),
  );
  dataViewOf(fixed.get('head')!).setUint16(LOCA_FORMAT_AT, LONG_OFFSETS);
  dataViewOf(fixed.get('hhea')!).setUint16(METRICS_COUNT_AT, count);
  return fixed
    .set('glyf', bytesOf(outlines.flat()))
    .set('hmtx', bytesOf(metrics))
    .set('loca', bytesOf(offsets))
    .set('maxp', bytesOf([1, 0, count, ...Array<number>(13).fill(0)]));
}

function contoursOf({ path }: Glyph): Point[][] {
  const contours: Point[][] = [];
  for (const { command, args } of path.commands) {
    if (command === 'moveTo') contours.push([]);
    const contour = contours.at(-1) ?? [];
    const points = Array.from({ length: args.length / 2 }, (_, at): Point => [
      args[2 * at]!,
      args[2 * at + 1]!,
      2 * at + 2 === args.length,
    ]);
    // Two quadratic curves are close to a cubic one, if their handles are three quarters as long.
    const shortened = ([x, y]: Point, [endX, endY]: Point): Point => [
      (3 * x + endX) / 4,
      (3 * y + endY) / 4,
      false,
    ];
    if (command === 'bezierCurveTo')
      points.splice(0, 2, shortened(points[0]!, contour.at(-1)!), shortened(points[1]!, points[2]!));
    contour.push(...points);
  }
  return contours;
}

/** A simple glyph of `glyf`, in 16-bit words. Each coordinate is a whole word, and each flag a byte. */
function outlineWords(contours: readonly Point[][]): number[] {
  const points = contours.flat();
  if (points.length === 0) return [];
  // The flags must fill whole words, so an odd last point is given twice.
  const isOdd = points.length % 2 === 1;
  if (isOdd) points.push(points.at(-1)!);
  let count = 0;
  const ends = contours.map(
    ({ length }, at) => (count += length) - (isOdd && at === contours.length - 1 ? 0 : 1),
  );
  const axes = ([0, 1] as const).map((axis) => points.map((point) => Math.round(point[axis])));
  const box = [Math.min, Math.max].flatMap((pick) =>
    axes.map((values) => values.reduce((a, b) => pick(a, b))),
  );
  const flags = points.flatMap(([, , isOn], at) =>
    at % 2 ? [] : (Number(isOn) << 8) | Number(points[at + 1]![2]),
  );
  const steps = axes.flatMap((values) => values.map((value, at) => value - (values[at - 1] ?? 0)));
  return [contours.length, ...box, ...ends, 0, ...flags, ...steps];
}

function bytesOf(words: readonly number[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(2 * words.length);
  const view = dataViewOf(bytes);
  for (const [at, word] of words.entries()) view.setUint16(2 * at, word);
  return bytes;
}
