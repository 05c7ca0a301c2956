import type { RgbaImage } from '../draw/rgba.js';
import { checkFrameCount } from '../document/animation.js';
import { RicError } from '../errors.js';
import { pixelWordsOf } from '../image/pixel-words.js';
import { plural } from '../wording.js';
import { cropped, fullAreaOf, type SourceImage } from './crop-and-place.js';
import type { Crop } from './import-options.js';
import { differs } from './margins.js';

export type Cell = Pick<Crop, 'width' | 'height'>;

/** Where the cells lie along one side of a sheet. */
interface Spacing {
  readonly margin: number;
  readonly gap: number;
  readonly count: number;
}

/** Colours that differ by no more than this in any channel are one, since a JPEG's are never flat. */
const NOISE = 8;
const WHITE = [255, 255, 255, 255];
const WIDEST_GAP = 16;

/** Where the frames of a sheet lie: row by row, without the gaps between them and the empty cells at the ends of rows. */
export function cellsOf(
  sheet: SourceImage,
  cell: Cell,
): { cells: Crop[]; fillsSheet: boolean; warnings: string[] } {
  const { width, height } = fullAreaOf(sheet);
  const [sheetSize, cellSize] = [`${width}×${height}`, `${cell.width}×${cell.height}`];
  if (Math.min(cell.width, cell.height) < 1 || cell.width > width || cell.height > height)
    throw new RicError('invalid-argument', `A sheet of ${sheetSize} holds no frame of ${cellSize}.`);
  const withGaps = sheet.width === width ? spacingsOf(sheet, cell) : undefined;
  const [across, down] = withGaps ?? [packed(width, cell.width), packed(height, cell.height)];
  checkFrameCount(across.count * down.count);

  const startsOf = ({ margin, gap, count }: Spacing, side: number): number[] =>
    Array.from({ length: count }, (_, index) => margin + index * (side + gap));
  const rows = startsOf(down, cell.height).map((y) =>
    startsOf(across, cell.width).map((x) => ({ ...cell, x, y })),
  );
  const all = rows.flat();
  const grounds = [WHITE, commonestColour(cropped(sheet, all[0]))];
  const isUsed = (place: Crop): boolean => !grounds.some((ground) => isAll(cropped(sheet, place), ground));
  const withoutEnd = (places: Crop[]): Crop[] => places.slice(0, places.findLastIndex(isUsed) + 1);
  // A single column is one row of frames, in which a blank one may be meant.
  const used = across.count === 1 ? withoutEnd(all) : rows.flatMap(withoutEnd);
  const cells = used.length > 0 ? used : all.slice(0, 1);

  const warnings = [];
  const spare = Math.max(across.gap, down.gap, across.margin, down.margin);
  if (spare > 0)
    warnings.push(`It has gaps of up to ${plural(spare, 'pixel')} around its frames, which are left out.`);
  if (all.indexOf(cells.at(-1)!) >= cells.length)
    warnings.push('The empty cells at the ends of its rows are left out.');
  const fillsSheet = withGaps !== undefined || (width % cell.width === 0 && height % cell.height === 0);
  if (!fillsSheet)
    warnings.push(
      `A sheet of ${sheetSize} does not divide into frames of ${cellSize}, so its edge is left out. Is that the right size?`,
    );
  return { cells, fillsSheet, warnings };
}

/**
 * For a crop that was drawn by hand: the box round the frames whose middles it holds, or else the frame that it lies on.
 * If the frames do not fill the sheet, the crop says where they start, and so stays as it is.
 */
export function snappedToCells(sheet: SourceImage, cell: Cell, crop: Crop): Crop {
  const { cells, fillsSheet } = cellsOf(sheet, cell);
  const inside = cells.filter((each) => holdsMiddleOf(crop, each));
  const held = inside.length > 0 ? inside : cells.filter((each) => holdsMiddleOf(each, crop));
  if (!fillsSheet || held.length === 0) return crop;
  const [columns, rows] = [held.map(({ x }) => x), held.map(({ y }) => y)];
  const [x, y] = [Math.min(...columns), Math.min(...rows)];
  return { x, y, width: Math.max(...columns) + cell.width - x, height: Math.max(...rows) + cell.height - y };
}

function holdsMiddleOf(box: Crop, other: Crop): boolean {
  const [x, y] = [other.x + other.width / 2 - box.x, other.y + other.height / 2 - box.y];
  return x >= 0 && x < box.width && y >= 0 && y < box.height;
}

function packed(length: number, side: number): Spacing {
  return { margin: 0, gap: 0, count: Math.floor(length / side) };
}

/** Undefined if the cells lie side by side, or if no plain gaps and margins make them fill the sheet. */
function spacingsOf(sheet: RgbaImage, cell: Cell): [across: Spacing, down: Spacing] | undefined {
  const { width, height } = sheet;
  const pixels = pixelWordsOf(sheet);
  const plainLines = (count: number, step: number, length: number, along: number): boolean[] =>
    Array.from({ length: count }, (_, line) => {
      for (let place = 1; place < length; place++)
        if (differs(pixels[line * step + place * along]!, pixels[line * step]!, 3 * NOISE)) return false;
      return true;
    });
  const [columns, rows] = [plainLines(width, 1, height, width), plainLines(height, width, width, 1)];
  const dividesEvenly = width % cell.width === 0 && height % cell.height === 0;
  if (dividesEvenly && cutsNothing(columns, cell.width) && cutsNothing(rows, cell.height)) return undefined;

  // Cells that divide the sheet may still have gaps, as nine of 16 with gaps of 2 do, but two cells could not show that.
  const pairs = fittingSpacings(columns, cell.width)
    .flatMap((across) => fittingSpacings(rows, cell.height).map((down): [Spacing, Spacing] => [across, down]))
    .filter((pair) => !dividesEvenly || pair.some(({ gap, count }) => gap > 0 && count > 2));
  const scoreOf = ([across, down]: [Spacing, Spacing]): number =>
    4 * across.count * down.count +
    2 * Number(across.gap === down.gap) +
    Number(across.margin === down.margin);
  return pairs.sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}

function cutsNothing(isPlain: readonly boolean[], side: number): boolean {
  return isPlain.every((plain, line) => line === 0 || line % side > 0 || plain || isPlain[line - 1]);
}

/** Programs leave the same margin on both sides, or a gap before or after every cell. */
function fittingSpacings(isPlain: readonly boolean[], side: number): Spacing[] {
  const widths = Array.from({ length: Math.min(WIDEST_GAP, side >> 1) + 1 }, (_, width) => width);
  return widths.flatMap((gap) =>
    [...widths.map((margin) => [margin, margin]), [0, gap], [gap, 0]].flatMap(([margin = 0, last = 0]) => {
      const count = (isPlain.length - margin - last + gap) / (side + gap);
      const isInCell = (line: number): boolean =>
        line >= margin && line < isPlain.length - last && (line - margin) % (side + gap) < side;
      const fits =
        Number.isInteger(count) && count > 0 && isPlain.every((plain, line) => plain || isInCell(line));
      return fits ? [{ margin, gap, count }] : [];
    }),
  );
}

/** Among a thousand or so of its pixels. */
export function commonestColour({ data }: RgbaImage): number[] {
  const counts = new Map<string, number>();
  const step = 4 * Math.ceil(data.length / 4 / 997);
  for (let at = 0; at < data.length; at += step) {
    const colour = data.subarray(at, at + 4).join();
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const [commonest] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
  return commonest.split(',').map(Number);
}

/** Whether every pixel is transparent, or of this colour. */
function isAll({ data }: RgbaImage, colour: readonly number[]): boolean {
  return data.every((value, at) => data[at | 3] === 0 || Math.abs(value - colour[at & 3]!) <= NOISE);
}
