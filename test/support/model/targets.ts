// Works out what an edit is aimed at, and whether a change stayed inside that.
import { isDeepStrictEqual as isSame } from 'node:util';
import {
  intersection,
  isEmptyRect,
  union,
  type Bitmap,
  type Op,
  type Point,
  type Rect,
  type SpriteOp,
} from 'ric-core';
import { checkCall } from '../../../core/src/draw/call';
import { Interpreter } from '../../../core/src/draw/interpreter';
import { Budget } from '../../../core/src/limits';
import type { Sight } from './sight';

type Copy = { kind: 'copy'; record: number; sprite: number; source: Point; area: Rect };

export type Target =
  | { kind: 'frame' | 'letter' | 'record'; index: number }
  | { kind: 'every-frame' }
  | { kind: 'background'; over: readonly Op[] }
  | Copy;

export const EVERYWHERE: Rect = { left: -9999, bottom: -9999, width: 19999, height: 19999 };

export const around = ({ x, y }: Point, by = 0): Rect => ({
  left: x - by,
  bottom: y - by,
  width: 2 * by + 1,
  height: 2 * by + 1,
});

export const isIn = ({ left, bottom, width, height }: Rect, { x, y }: Point) =>
  x >= left && x < left + width && y >= bottom && y < bottom + height;

/** What the drawing on the canvas copies from sprites, in order. */
export function copiesIn({ file, scene }: Sight) {
  const copies: Copy[] = [];
  let record = 0;
  const nothing = () => undefined;
  const interpreter = new Interpreter(checkCall(scene.call), scene.view ?? 'picture', {
    ...{ budget: new Budget(), bottom: 0, top: -1, fill: nothing, line: nothing },
    blit(pixels, x, y, width, height, left, bottom) {
      const [sprite, area] = [file.ops.indexOf(pixels as SpriteOp), { left, bottom, width, height }];
      if (sprite >= 0 && !isEmptyRect(area))
        copies.push({ kind: 'copy', record, sprite, source: { x, y }, area });
    },
  });
  while (record < file.ops.length && interpreter.step(file.ops[record])) record++;
  return copies;
}

/** There are several where no press singles one out. The edit may then take any one of them, but only one. */
export function targetsIn(sight: Sight, press?: Point): Target[] {
  const { document, current, selected, file } = sight;
  if (document.kind !== 'records')
    return [{ kind: document.kind === 'font' ? 'letter' : 'frame', index: current }];
  const all = copiesIn(sight);
  if (all.length === 0) return [{ kind: 'background', over: file.ops }];
  const chosen = all.filter(({ record, sprite }) => record === selected || sprite === selected);
  const copies = chosen.length > 0 ? chosen : all;
  const hit = press && copies.findLast(({ area }) => isIn(area, press));
  return hit ? [hit] : copies;
}

/** White that is added around them does not count. */
export function differOnlyIn(before: Bitmap, after: Bitmap, reach?: Rect) {
  if (isSame(before, after)) return true;
  const { left, bottom, width, height } = union(before, after);
  for (let y = bottom; y < bottom + height; y++)
    for (let x = left; x < left + width; x++)
      if (before.get(x, y) !== after.get(x, y) && !(reach && isIn(reach, { x, y }))) return false;
  return true;
}

/** Whether all that differs belongs to the target, and lies within `reach` on the canvas. */
export function staysIn(target: Target, reach: Rect, before: Sight, after: Sight): boolean {
  const [was, now] = [before.document, after.document];
  const [old, ops] = [before.file.ops, after.file.ops];
  const keepsAllBut = (index: number) =>
    isSame(old.toSpliced(index, 1), ops.toSpliced(index, 1)) && isSame(before.file.tail, after.file.tail);
  switch (target.kind) {
    case 'frame':
    case 'every-frame':
      return (
        was.kind === 'animation' &&
        now.kind === 'animation' &&
        was.frames.length === now.frames.length &&
        was.frames.every(({ bitmap, ms }, at) => {
          const isAimedAt = target.kind === 'every-frame' || at === target.index;
          return (
            ms === now.frames[at].ms &&
            differOnlyIn(bitmap, now.frames[at].bitmap, isAimedAt ? reach : undefined)
          );
        })
      );
    case 'letter':
      return (
        was.kind === 'font' &&
        now.kind === 'font' &&
        isSame({ ...was, letters: was.letters.length }, { ...now, letters: now.letters.length }) &&
        was.letters.every((letter, at) =>
          letter.code === target.index
            ? differOnlyIn(letter.bitmap, now.letters[at].bitmap, reach)
            : isSame(letter, now.letters[at]),
        )
      );
    case 'record':
      return keepsAllBut(target.index);
    case 'background':
      return [ops, ops.toSpliced(0, 2), ops.toSpliced(1, 2)].some((rest) => isSame(rest, target.over));
    case 'copy':
      return (
        keepsAllBut(target.sprite) && keepsOtherBits(target, reach, old[target.sprite], ops[target.sprite])
      );
  }
}

function keepsOtherBits({ source, area }: Copy, reach: Rect, was: Op, now: Op) {
  if (was?.type !== 'sprite' || now?.type !== 'sprite' || !isSame({ ...was, data: 0 }, { ...now, data: 0 }))
    return false;
  const changed = now.data.map((byte, at) => byte ^ was.data[at]);
  const { left, bottom, width, height } = intersection(area, reach);
  for (let y = bottom; y < bottom + height; y++)
    for (let x = left; x < left + width; x++) {
      const row = was.rows - 1 - (source.y + y - area.bottom);
      const bit = row * was.rowBytes * 8 + source.x + x - area.left;
      changed[bit >> 3] &= ~(0x80 >> (bit & 7));
    }
  return changed.every((byte) => byte === 0);
}
