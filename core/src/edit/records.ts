// Edits of whole records. Each gives a new file that shares the records it left alone, so they keep their bytes.
import { reframe, spriteBitmap } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { requireInteger, RicError } from '../errors.js';
import { arg, op } from '../format/build.js';
import { fieldsOf } from '../format/layouts.js';
import type { Op, OpType, PolygonOp, RicFile, SpriteOp, VarmapOp } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { LARGEST_LITERAL, LAST_SLOT, referenceIn } from '../format/words.js';
import { writeRic } from '../format/write.js';

/** The file with other records before its damaged tail, if it has one. Throws if they do not fit the format. */
export function withRecords(file: RicFile, ops: readonly Op[]): RicFile {
  const written = parseRic(writeRic({ ops, tail: file.tail }));
  return {
    ...written,
    // A record of size 0 takes its opcode from whatever now follows it.
    ops: written.ops.map((read, index) => (read.type === 'raw' && !read.body ? read : (ops[index] ?? read))),
    tail: written.tail.length === file.tail.length ? file.tail : written.tail,
  };
}

export function replaceRecord(file: RicFile, index: number, record: Op): RicFile {
  return withRecords(file, file.ops.with(index, record));
}

export function insertRecords(file: RicFile, index: number, ...records: Op[]): RicFile {
  return withRecords(file, file.ops.toSpliced(index, 0, ...records));
}

export function duplicateRecord(file: RicFile, index: number): RicFile {
  return insertRecords(file, index + 1, { ...file.ops[index]! });
}

export function deleteRecord(file: RicFile, index: number): RicFile {
  return withRecords(file, file.ops.toSpliced(index, 1));
}

export function moveRecord(file: RicFile, from: number, to: number): RicFile {
  return withRecords(file, file.ops.toSpliced(from, 1).toSpliced(to, 0, file.ops[from]!));
}

/** `words` go by the names that `fieldsOf` gives. */
export function withFields<Edited extends Op>(
  record: Edited,
  words: Readonly<Partial<Record<string, number>>>,
): Edited {
  const own = Object.entries(words).filter(([name]) => name in record);
  const points =
    record.type === 'polygon' &&
    record.points.map(({ x, y }, index) => ({
      x: words[`x${index + 1}`] ?? x,
      y: words[`y${index + 1}`] ?? y,
    }));
  return { ...record, ...Object.fromEntries(own), ...(points && { points }) };
}

export function withPoints<Holder extends VarmapOp | PolygonOp>(
  record: Holder,
  points: Holder['points'],
): Holder {
  requireInteger('The number of points', points.length, record.type === 'varmap' ? 2 : 3, Infinity);
  return { ...record, points, count: points.length };
}

/** Cut or padded at the top and the right, so that what copies from it still finds the same pixels. */
export function resizeSprite(sprite: SpriteOp, width: number, height: number): SpriteOp {
  const { bits, stride } = reframe(spriteBitmap(sprite), { left: 0, bottom: 0, width, height });
  return { ...sprite, rows: height, rowBytes: stride, data: bits };
}

/** The lowest id that no record defines or reads. */
export function freeSlot({ ops }: RicFile): number {
  const taken = new Set(
    ops.flatMap((record) =>
      record.type === 'sprite' || record.type === 'varmap'
        ? record.id
        : record.type === 'copybits'
          ? record.spriteId
          : [],
    ),
  );
  for (let id = 1; id <= LAST_SLOT; id++) if (!taken.has(id)) return id;
  throw new RicError(
    'value-out-of-range',
    `All ${LAST_SLOT} ids for sprites and varmaps are taken. Delete one first.`,
  );
}

/**
 * Adds a record that can be seen at once, on top of the others. A sprite or varmap goes before
 * all drawing, where everything can use it.
 */
export function addRecord(file: RicFile, type: OpType): { file: RicFile; index: number } {
  const record = exampleOf(type, file);
  const firstDrawing = file.ops.findIndex(({ type }) => !['description', 'sprite', 'varmap'].includes(type));
  const isDefinition = type === 'sprite' || type === 'varmap';
  const index = isDefinition && firstDrawing >= 0 ? firstDrawing : file.ops.length;
  return { file: insertRecords(file, index, record), index };
}

function exampleOf(type: OpType, file: RicFile): Op {
  switch (type) {
    case 'description':
      return op.description(SCREEN.width, SCREEN.height);
    case 'sprite':
      return op.sprite(freeSlot(file), new Bitmap({ ...SCREEN, width: 16, height: 16 }));
    case 'varmap':
      // prettier-ignore
      return op.varmap(freeSlot(file), [[0, 10], [100, 90]]);
    case 'copybits': {
      const { id = 1, rowBytes = 2, rows = 16 } = file.ops.findLast((each) => each.type === 'sprite') ?? {};
      return op.copybits({
        spriteId: id,
        width: Math.min(rowBytes * 8, LARGEST_LITERAL),
        height: Math.min(rows, LARGEST_LITERAL),
      });
    }
    case 'pixel':
      return op.pixel({ x: 50, y: 32 });
    case 'line':
      return op.line({ x1: 50, y1: 12, x2: 70, y2: 44 });
    case 'rectangle':
      return op.rectangle({ x: 30, y: 20, width: 40, height: 24 });
    case 'circle':
      return op.circle({ x: 50, y: 32, radius: 20 });
    case 'ellipse':
      return op.ellipse({ x: 50, y: 32, radiusX: 30, radiusY: 16 });
    case 'numbox':
      return op.numbox({ x: 0, y: 0, value: arg(0) });
    case 'polygon':
      // prettier-ignore
      return op.polygon([[30, 16], [70, 16], [50, 48]]);
  }
}

/** The parameter that picks which pixels a copybits shows: for an animation, the frame. */
export function frameParameterOf(record: Op | undefined): number | undefined {
  if (record?.type !== 'copybits') return undefined;
  const sources = fieldsOf(record).filter(({ name }) => /^(spriteId|src)/.test(name));
  return sources.map(({ word }) => referenceIn(word)?.index).find((index) => index !== undefined);
}
