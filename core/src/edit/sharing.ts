// Records may show the same pixels of a sprite in several places, frames or letters.
import { readFont } from '../analyse/font.js';
import type { Parameter } from '../analyse/parameters.js';
import { checkCall, type Call } from '../draw/call.js';
import { intersection, isEmptyRect, type Rect } from '../draw/rect.js';
import type { RicFile } from '../format/ops.js';
import { isFontDescription } from '../format/words.js';
import { LIMITS } from '../limits.js';
import { piecesOf, type Piece } from './paint-through-copybits.js';

export interface Sharer {
  readonly kind: 'letter' | 'frame' | 'place';
  /** A letter's character, a frame's number, or the index of the record that copies to the place. */
  readonly name: string;
}

const sourceOf = ({ source, area }: Piece): Rect => ({ ...area, left: source.x, bottom: source.y });

/** What else changes when `painted`, a piece of `call`, is painted. `parameter` is the one that picks its frame. */
export function sharersOf(file: RicFile, painted: Piece, call: Call, parameter?: Parameter): Sharer[] {
  const overlaps = (piece: Piece): boolean =>
    piece.sprite === painted.sprite && !isEmptyRect(intersection(sourceOf(piece), sourceOf(painted)));
  const overlapsIn = (args: readonly number[]): Piece[] =>
    piecesOf(file, 'picture', { ...call, args, workLimit: LIMITS.work / LIMITS.frames }).filter(overlaps);

  if (isFontDescription(file.ops[painted.record]!)) {
    const letters = readFont(file)!.glyphs.filter(({ code }) => overlapsIn([code, 0]).length > 0);
    // Letters that share a cell cannot be told apart by it, so the painted one is named too.
    return letters.length > 1 ? letters.map(({ character }) => ({ kind: 'letter', name: character })) : [];
  }
  const { args } = checkCall(call);
  const places = overlapsIn(args).filter(({ record }) => record !== painted.record);
  const sharers = places.map(({ record }): Sharer => ({ kind: 'place', name: String(record) }));
  if (!parameter || parameter.index >= args.length) return sharers;
  const last = Math.min(parameter.max, parameter.min + LIMITS.frames);
  for (let value = parameter.min; value <= last; value++) {
    const shares = overlapsIn(args.with(parameter.index, value)).some(
      ({ record }) => record === painted.record,
    );
    if (shares && value !== args[parameter.index]) sharers.push({ kind: 'frame', name: String(value) });
  }
  return sharers;
}
