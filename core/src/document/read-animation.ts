import { reachedRecords } from '../analyse/reached-records.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, intersection, isEmptyRect, union, type Rect } from '../draw/rect.js';
import type { Scope } from '../draw/arguments-and-slots.js';
import { applyVarmap } from '../draw/varmap.js';
import { readTimesNote, USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { CopybitsOp, RicFile, SpriteOp } from '../format/ops.js';
import { referenceIn } from '../format/words.js';
import { Budget, LIMITS } from '../limits.js';
import { isSameRect } from './bitmaps.js';
import type { Animation } from './document.js';
import { frameTimesOf } from './frame-times.js';
import { UsedParts } from './used-parts.js';

/** What one copybits adds to one frame. */
interface Piece {
  readonly sprite: SpriteOp;
  readonly source: Rect;
  readonly target: Rect;
}

/** More than the bands of the largest picture, and the groups of the longest animation. */
const MOST_COPIES = 128;

/** The file as frames, if it is nothing but plain copies that fill the same rectangle in each. */
export function readAnimation(file: RicFile): Animation | undefined {
  const budget = new Budget();
  const used = new UsedParts(file, budget);
  const times = frameTimesOf(file) ?? [USUAL_FRAME_MS];
  const note = times.length > 1 ? readTimesNote(file.ops, times.length) : undefined;
  if (note) used.use(note.record);

  const copies = readCopies(file, times.length, used, budget);
  if (!copies || copies.some(slides)) return undefined;

  const bitmaps: Bitmap[] = [];
  const known = new Map<string, Bitmap>();
  for (const frame of times.keys()) {
    const choices = copies.map((pieces) => pieces[frame]!);
    const key = choices
      .map(({ sprite, source }) => [sprite.id, source.left, source.bottom, source.width, source.height])
      .join();
    const bitmap =
      known.get(key) ??
      assemble(
        choices.filter(({ target }) => !isEmptyRect(target)),
        used,
        budget,
      );
    if (!bitmap || !isSameRect(bitmap, bitmaps[0] ?? bitmap)) return undefined;
    known.set(key, bitmap);
    if (known.size * bitmap.bits.length > LIMITS.fileBytes) return undefined;
    bitmaps.push(bitmap);
  }
  if (!used.isEverything()) return undefined;
  return { kind: 'animation', frames: bitmaps.map((bitmap, frame) => ({ bitmap, ms: times[frame]! })) };
}

/** For each copybits, its piece of each frame. */
function readCopies(file: RicFile, count: number, used: UsedParts, budget: Budget): Piece[][] | undefined {
  const copies: Piece[][] = [];
  for (const [op, , scope] of reachedRecords(file)) {
    if (op.type !== 'copybits') continue;
    const pieces = copies.length < MOST_COPIES && piecesOf(op, scope, count, used, budget);
    if (!pieces) return undefined;
    copies.push(pieces);
    used.use(op);
  }
  return copies;
}

function piecesOf(
  op: CopybitsOp,
  scope: Scope,
  count: number,
  used: UsedParts,
  budget: Budget,
): Piece[] | undefined {
  if (op.options !== 0 || [op.x, op.y, op.width].some(referenceIn)) return undefined;
  const [ids, lefts, bottoms, heights] = [op.spriteId, op.srcX, op.srcY, op.height].map((word) => {
    const reference = referenceIn(word);
    if (!reference) return new Array<number>(count).fill(word);
    const table = reference.index === 0 ? scope.varmap(reference.slot) : undefined;
    if (!table) return undefined;
    budget.spend(count * table.points.length);
    used.use(table);
    // Past the last frame, the writer's tables go on showing it.
    const endsInTime =
      table.points.every(({ domain }) => domain < count) &&
      applyVarmap(table, count) === applyVarmap(table, count - 1);
    return endsInTime ? Array.from({ length: count }, (_, frame) => applyVarmap(table, frame)) : undefined;
  });
  if (!ids?.every((id) => scope.sprite(id)) || !lefts || !bottoms || !heights) return undefined;
  return ids.map((id, frame) => {
    const size = { width: op.width, height: heights[frame]! };
    return {
      sprite: scope.sprite(id)!,
      source: { left: lefts[frame]!, bottom: bottoms[frame]!, ...size },
      target: { left: op.x, bottom: op.y, ...size },
    };
  });
}

/** A window that slides over one drawing is a scroller. As frames it would take many times the flash. */
function slides(pieces: readonly Piece[]): boolean {
  return pieces.some(({ sprite, source }, frame) => {
    const next = pieces[frame + 1];
    return (
      next?.sprite === sprite &&
      !isSameRect(source, next.source) &&
      !isEmptyRect(intersection(source, next.source))
    );
  });
}

/** Undefined if the pieces leave a gap, through which the screen would show, or hide one another. */
function assemble(pieces: readonly Piece[], used: UsedParts, budget: Budget): Bitmap | undefined {
  const targets = pieces.map(({ target }) => target);
  const area = targets.reduce(union, EMPTY_RECT);
  const covered = targets.reduce((sum, { width, height }) => sum + width * height, 0);
  if (covered === 0 || covered !== area.width * area.height) return undefined;
  budget.spend(targets.length ** 2 * 16);
  if (targets.some((a, at) => targets.slice(0, at).some((b) => !isEmptyRect(intersection(a, b)))))
    return undefined;

  const bitmap = new Bitmap(area);
  const isWhole = pieces.every(({ sprite, source, target }) =>
    used.take(sprite, source, bitmap, target.left, target.bottom),
  );
  return isWhole ? bitmap : undefined;
}
