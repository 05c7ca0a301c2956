// A document may have been read from records that are not laid out as our writer would. An edit keeps them if it can.
import { writeForBrick } from '../analyse/brick-fit.js';
import { isSameBitmap, isSameRect } from '../document/bitmaps.js';
import type { RicDocument } from '../document/document.js';
import { readDocument, writeDocument } from '../document/read-write.js';
import type { Bitmap } from '../draw/bitmap.js';
import { argumentsWith } from '../draw/call.js';
import type { Op, RicFile } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { isFontDescription } from '../format/words.js';
import { writeRic } from '../format/write.js';
import { areEqual } from '../io/bytes.js';
import { withDrawing } from './paint-through-copybits.js';

export interface Stored {
  readonly file: RicFile;
  /** Set if records that the edit was not about have been merged, renumbered or dropped. */
  readonly isRearranged?: boolean;
}

const isPlainDescription = (record: Op): boolean =>
  record.type === 'description' && !isFontDescription(record);
const drawingOf = ({ ops }: RicFile): Op[] => ops.filter((record) => !isPlainDescription(record));

/** The records for `after`, which is an edit of `before`, the document in `file`. */
export function storeEdit(file: RicFile, before: RicDocument, after: RicDocument): Stored {
  const bytes = writeDocument(after);
  const repainted = repaint(file, before, after);
  // Frames that share their pixels would change together, and a sprite cannot grow.
  if (repainted && areEqual(writeDocument(readDocument(repainted)), bytes)) return { file: repainted };

  const written = parseRic(bytes);
  const [old, ours] = [drawingOf(file), drawingOf(parseRic(writeDocument(before)))];
  // One sprite and its copybits are the picture itself, so any edit is about them.
  const isRearranged = old.length > 2 && !areEqual(writeRic({ ops: old }), writeRic({ ops: ours }));
  const description = file.ops.find(isPlainDescription);
  if (!description || !hasSameSize(before, after)) return { file: written, isRearranged };
  return { file: parseRic(writeForBrick([description, ...drawingOf(written)])), isRearranged };
}

function hasSameSize(before: RicDocument, after: RicDocument): boolean {
  return (
    before.kind === 'animation' &&
    after.kind === 'animation' &&
    isSameRect(before.frames[0]!.bitmap, after.frames[0]!.bitmap)
  );
}

/** Undefined if more than pixels has changed. */
function repaint(file: RicFile, before: RicDocument, after: RicDocument): RicFile | undefined {
  const [was, now] = [bitmapsOf(before), bitmapsOf(after)];
  if (was.size !== now.size) return undefined;
  let result = file;
  for (const [argument, bitmap] of now) {
    const old = was.get(argument);
    if (!old || !isSameRect(old, bitmap)) return undefined;
    if (!isSameBitmap(old, bitmap))
      result = withDrawing(result, { args: argumentsWith([[0, argument]]) }, bitmap);
  }
  return result;
}

/** By the value of parameter 0 that draws each: a frame's index, or a letter's code. */
function bitmapsOf(document: RicDocument): Map<number, Bitmap> {
  if (document.kind === 'font') return new Map(document.letters.map(({ code, bitmap }) => [code, bitmap]));
  return new Map(
    document.kind === 'animation' ? document.frames.map(({ bitmap }, index) => [index, bitmap]) : [],
  );
}
