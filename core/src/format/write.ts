import { requireInteger, RicError } from '../errors.js';
import { MemorySink, type ByteSink } from '../io/sink.js';
import { ByteWriter } from '../io/writer.js';
import { checkFileSize } from '../limits.js';
import { fieldsOf, nameOf, NO_BYTES, opcodeOf } from './layouts.js';
import type { Op, RicFile } from './ops.js';

/** The largest even number that a size word holds. */
const LARGEST_SIZE = 0xfffe;
/** What that leaves after a sprite's opcode and three fields. */
export const LARGEST_SPRITE_BYTES = LARGEST_SIZE - 8;

/** A parsed file, or just records. */
export type Writable = Pick<RicFile, 'ops'> & Partial<Pick<RicFile, 'tail'>>;

/** The file's bytes. For a parsed file they are the input's, damaged or not. */
export function writeRic(file: Writable): Uint8Array<ArrayBuffer> {
  const sink = new MemorySink();
  for (const op of file.ops) sink.write(encodeRecord(op));
  sink.write(file.tail ?? NO_BYTES);
  checkFileSize(sink.length);
  return sink.toBytes();
}

/** Writes the file at the sink's position. Nothing is written if a value does not fit. */
export function writeRicTo(sink: ByteSink, file: Writable): void {
  new ByteWriter(sink).bytes(writeRic(file));
}

export function encodeRecord(op: Op): Uint8Array {
  if (op.type === 'raw' && !op.body) return new Uint8Array(2);

  const words = wordsOf(op);
  const data = (op.type === 'raw' && op.body) || (op.type === 'sprite' && op.data) || NO_BYTES;
  const extra = (op.type !== 'raw' && op.extra) || NO_BYTES;
  const unpadded = words.length * 2 + data.length + extra.length;
  const size = unpadded + (unpadded % 2);
  if (size > LARGEST_SIZE) {
    throw new RicError(
      'value-out-of-range',
      `This ${nameOf(op)} needs ${size} bytes, but a record holds at most ${LARGEST_SIZE}.`,
    );
  }

  const record = new Uint8Array(size + 2);
  let position = 0;
  for (const word of [size, ...words]) {
    record[position++] = word;
    record[position++] = word >> 8;
  }
  record.set(data, position);
  record.set(extra, position + data.length);
  return record;
}

function wordsOf(op: Op): number[] {
  const checked = (name: string, word: number): number =>
    requireInteger(`${nameOf(op)}: ${name}`, word, 0, 0xffff, 'value-out-of-range');

  const words = [
    checked('opcode', opcodeOf(op)),
    ...fieldsOf(op).map(({ name, word }) => checked(name, word)),
  ];
  if (op.type === 'varmap') {
    for (const { domain, range } of op.points) words.push(checked('domain', domain), checked('range', range));
  }
  return words;
}
