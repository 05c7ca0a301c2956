import { SCREEN } from '../draw/rect.js';
import type { Scope } from '../draw/arguments-and-slots.js';
import type { CopybitsOp, Op, SpriteOp, VarmapOp } from '../format/ops.js';
import { FIRST_REFERENCE, LAST_SLOT } from '../format/words.js';

/** Both ends are included. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

const ANYTHING: Range = { min: -Infinity, max: Infinity };

export function enclosingRange(ranges: readonly Range[]): Range {
  return ranges.reduce(
    (all, { min, max }) => ({ min: Math.min(all.min, min), max: Math.max(all.max, max) }),
    { min: Infinity, max: -Infinity },
  );
}

/** The arguments worth trying for one field of one record. */
export function usefulRange(op: Op, field: string, varmap: VarmapOp | undefined, scope: Scope): Range {
  const fromSprites = op.type === 'copybits' ? spriteRange(op, field, scope) : undefined;
  if (varmap && varmap.points.length > 0) {
    const picksSource = field === 'spriteId' || field.startsWith('src');
    return changingRange(varmap, picksSource ? fromSprites : undefined) ?? domainOf(varmap);
  }
  return fromSprites ?? { min: 0, max: screenMax(field) };
}

/** The arguments over which a varmap's result changes and lies in `wanted`, if there are any. */
export function changingRange({ points }: VarmapOp, wanted: Range = ANYTHING): Range | undefined {
  const pieces: Range[] = [];
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1]!;
    const to = points[index]!;
    if (to.domain <= from.domain || to.range === from.range) continue;
    const argumentFor = (result: number): number =>
      from.domain + ((result - from.range) * (to.domain - from.domain)) / (to.range - from.range);
    const ends = [argumentFor(wanted.min), argumentFor(wanted.max)];
    const min = Math.max(from.domain, Math.ceil(Math.min(...ends)));
    const max = Math.min(to.domain, Math.floor(Math.max(...ends)));
    if (min <= max) pieces.push({ min, max });
  }
  return pieces.length > 0 ? enclosingRange(pieces) : undefined;
}

function domainOf({ points }: VarmapOp): Range {
  return enclosingRange(points.map(({ domain }) => ({ min: domain, max: domain })));
}

function screenMax(field: string): number {
  if (field === 'options') return 0x3f;
  if (field === 'value') return 1000;
  if (field.startsWith('radius')) return SCREEN.width / 2;
  return /^(y|height|srcY)/.test(field) ? SCREEN.height - 1 : SCREEN.width - 1;
}

/** The values of a copybits field that keep it inside the sprites it may copy. */
function spriteRange(op: CopybitsOp, field: string, scope: Scope): Range | undefined {
  const ids =
    op.spriteId < FIRST_REFERENCE
      ? [op.spriteId]
      : Array.from({ length: LAST_SLOT }, (_, index) => index + 1);
  const sprites = ids.flatMap((id) => scope.sprite(id) ?? []);
  if (sprites.length === 0) return undefined;

  const largest = (size: (sprite: SpriteOp) => number): number => Math.max(...sprites.map(size));
  const width = largest(({ rowBytes }) => rowBytes * 8);
  const height = largest(({ rows }) => rows);
  const room = (total: number, sizeWord: number): Range => {
    const left = total - (sizeWord < FIRST_REFERENCE ? sizeWord : 1);
    return { min: 0, max: left > 0 ? left : total };
  };
  switch (field) {
    case 'spriteId':
      return { min: sprites[0]!.id, max: sprites.at(-1)!.id };
    case 'srcX':
      return room(width, op.width);
    case 'srcY':
      return room(height, op.height);
    case 'width':
      return { min: 0, max: width };
    case 'height':
      return { min: 0, max: height };
    default:
      return undefined;
  }
}
