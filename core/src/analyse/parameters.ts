import { clamp } from '../draw/arithmetic.js';
import { argumentsWith, type Call } from '../draw/call.js';
import { EMPTY_RECT, intersection, SCREEN, union, type Rect } from '../draw/rect.js';
import { pictureBounds } from '../draw/render.js';
import { RicError, withinLimits } from '../errors.js';
import { isDrawingOp } from '../format/layouts.js';
import type { Drawable, DrawingOp } from '../format/ops.js';
import { referencesInUse } from '../format/argument-references.js';
import { referenceIn } from '../format/words.js';
import { listed } from '../wording.js';
import { frameRangeOf } from './frames.js';
import { enclosingRange, usefulRange, type Range } from './ranges.js';
import { reachedRecords, stopIndex } from './reached-records.js';

/** One way in which a file reads an argument. Records that read it alike share one use. */
export interface Use {
  /** The first such record. */
  readonly record: number;
  readonly type: DrawingOp['type'];
  readonly field: string;
  /** The slot of the varmap that the argument passes through, if one is there. */
  readonly varmap?: number;
  readonly range: Range;
  /** What it moves, in plain words. */
  readonly label: string;
}

/** An argument that the file reads, and the range over which changing it is useful. */
export interface Parameter extends Range {
  readonly index: number;
  readonly uses: readonly Use[];
  /** Its uses' labels, joined. */
  readonly label: string;
  /** Whether it seems to choose a glyph by its character code, as in fonts that have no marker. */
  readonly isCharacter: boolean;
}

/** The arguments that the enhanced firmware reads, by index. */
export function findParameters(file: Drawable): Parameter[] {
  const usesByIndex = new Map<number, Map<string, Use>>();
  for (const [op, record, scope] of reachedRecords(file)) {
    if (!isDrawingOp(op)) continue;
    for (const { field, index, slot } of referencesInUse(op)) {
      const uses = usesByIndex.get(index) ?? new Map<string, Use>();
      usesByIndex.set(index, uses);
      const varmap = scope.varmap(slot);
      // A polygon has any number of corners; they count as one use for each axis.
      const key = `${op.type} ${op.type === 'polygon' ? field.replace(/\d+/, '') : field} ${varmap?.id}`;
      if (uses.has(key)) continue;
      const range = usefulRange(op, field, varmap, scope);
      uses.set(key, {
        record,
        type: op.type,
        field,
        ...(varmap && { varmap: varmap.id }),
        range,
        label: labelOf(op, field),
      });
    }
  }
  const frames = usesByIndex.has(0) ? frameRangeOf(file) : undefined;
  return [...usesByIndex]
    .map(([index, uses]) =>
      index === 0 && frames?.min === 0
        ? asFrame(frames, [...uses.values()])
        : summarise(index, [...uses.values()]),
    )
    .sort((a, b) => a.index - b.index);
}

/** The indexes of `findParameters`, in any order, without working out what each does. */
export function parameterIndexes(file: Drawable): number[] {
  const references = file.ops.slice(0, stopIndex(file)).flatMap(referencesInUse);
  return [...new Set(references.map(({ index }) => index))];
}

function asFrame(range: Range, uses: readonly Use[]): Parameter {
  return { index: 0, uses, ...range, label: 'frame', isCharacter: false };
}

function summarise(index: number, uses: readonly Use[]): Parameter {
  // A varmap states the range that its author meant; the range of a direct use is only a guess.
  const mapped = uses.filter((use) => use.varmap !== undefined);
  const { min, max } = enclosingRange((mapped.length > 0 ? mapped : uses).map((use) => use.range));
  const isCharacter =
    mapped.some((use) => use.field.startsWith('src')) && min >= 31 && max <= 255 && max - min >= 9;
  const label = isCharacter ? 'which character' : joinLabels(uses);
  return { index, uses, min, max, label, isCharacter };
}

/** An argument that moves both the x and the y of something moves that thing. */
function joinLabels(uses: readonly Use[]): string {
  const labels = uses.map(({ label }) => label);
  const merged = labels.map((label) => {
    const thing = label.replace(/ [xy]$/, '');
    return labels.includes(`${thing} x`) && labels.includes(`${thing} y`) ? `${thing} position` : label;
  });
  return listed([...new Set(merged)]);
}

const COPYBITS_LABELS: Partial<Record<string, string>> = {
  spriteId: 'which sprite',
  srcX: 'column in the sprite',
  srcY: 'row in the sprite',
  width: 'width copied',
  height: 'height copied',
};

function labelOf(op: DrawingOp, field: string): string {
  const { type } = op;
  // A board of tiles has a parameter for each, and only their places tell them apart.
  if (op.type === 'copybits' && field === 'spriteId' && !referenceIn(op.x) && !referenceIn(op.y)) {
    return `which sprite at ${op.x}, ${op.y}`;
  }
  if (type === 'copybits') return COPYBITS_LABELS[field] ?? `sprite ${field}`;
  if (type === 'numbox') return field === 'value' ? 'the number shown' : `number ${field}`;
  if (type === 'line' && field !== 'options')
    return `line ${field.endsWith('1') ? 'start' : 'end'} ${field[0]}`;
  return `${type} ${field.replace('radiusX', 'x radius').replace('radiusY', 'y radius')}`;
}

/** Up to `most` values spread evenly over a range, both ends included. */
export function sweepValues({ min, max }: Range, most: number): number[] {
  const count = Math.min(max - min + 1, most);
  return Array.from(
    { length: count },
    (_, step) => min + Math.round((step * (max - min)) / Math.max(count - 1, 1)),
  );
}

const MOST_FRAMES = 128;

/** The values that animate a parameter. */
export function animationValues(range: Range): number[] {
  return sweepValues(range, MOST_FRAMES);
}

/** How long each frame shows, in milliseconds: a long sweep plays faster than a short one. */
export function frameDuration(frameCount: number): number {
  return clamp(Math.round(300 / frameCount), 4, 40) * 10;
}

const REACH_SAMPLES = 17;
const REACH_WORK_LIMIT = 1_000_000;

/** The part of the screen that the drawing covers as its parameters move: a frame that can stay still. */
export function parameterReach(file: Drawable, parameters: readonly Parameter[], call?: Call): Rect {
  let reach = EMPTY_RECT;
  const sweeps = parameters.map((parameter) => sweepValues(parameter, REACH_SAMPLES));
  for (let step = 0; step < REACH_SAMPLES && parameters.length > 0; step++) {
    const args = argumentsWith(
      parameters.map(({ index }, at) => [index, sweeps[at]![step] ?? sweeps[at]![0]!]),
    );
    const bounds = withinLimits(() => pictureBounds(file, { ...call, args, workLimit: REACH_WORK_LIMIT }));
    if (bounds instanceof RicError) return SCREEN;
    reach = union(reach, intersection(bounds, SCREEN));
  }
  return reach;
}
