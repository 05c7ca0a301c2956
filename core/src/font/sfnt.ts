import { Unzlib } from 'fflate';
import { tagAt, dataViewOf } from '../io/bytes.js';
import { adler32 } from '../io/checksums.js';
import { checkUnpackedFont } from '../limits.js';

/** The tables of a TTF, OTF, OTB or WOFF font, by their tags. */
export type Tables = ReadonlyMap<string, Uint8Array>;

export function isSfnt(file: Uint8Array): boolean {
  return ['\0\x01\0\0', 'OTTO', 'true', 'ttcf', 'wOFF'].includes(tagAt(file, 0));
}

/** Of a collection it reads the first font. Throws a RangeError if the file is cut off. */
export function readTables(file: Uint8Array): Tables {
  const view = dataViewOf(file);
  const isWoff = tagAt(file, 0) === 'wOFF';
  const start = tagAt(file, 0) === 'ttcf' ? view.getUint32(12) : 0;
  const tables = new Map<string, Uint8Array>();
  let total = 0;
  for (let index = 0; index < view.getUint16(isWoff ? 12 : start + 4); index++) {
    const entry = isWoff ? 44 + index * 20 : start + 12 + index * 16;
    const length = view.getUint32(entry + 12);
    const offset = view.getUint32(entry + (isWoff ? 4 : 8));
    const storedLength = isWoff ? view.getUint32(entry + 8) : length;
    if (offset > file.length) throw new RangeError('A table lies past the end.');
    total += Math.max(length, storedLength);
    checkUnpackedFont(total);
    const stored = file.subarray(offset, offset + storedLength);
    tables.set(tagAt(file, entry), storedLength < length ? inflate(stored, length) : stored);
  }
  return tables;
}

/** A little at a time, so that a table which outgrows its stated length is stopped there. */
function inflate(packed: Uint8Array, length: number): Uint8Array {
  const step = 16_384;
  const table = new Uint8Array(length);
  let filled = 0;
  const stream = new Unzlib((part) => {
    table.set(part, filled);
    filled += part.length;
  });
  for (let at = 0; at < packed.length; at += step)
    stream.push(packed.subarray(at, at + step), at + step >= packed.length);
  if (filled < length || dataViewOf(packed).getUint32(packed.length - 4) !== adler32(table))
    throw new RangeError('A table is cut off or damaged.');
  return table;
}

/** A plain TTF or OTF of these tables, without the checksums, which no reader here looks at. */
export function joinTables(tables: Tables): Uint8Array {
  const padded = ({ length }: Uint8Array): number => Math.ceil(length / 4) * 4;
  let offset = 12 + 16 * tables.size;
  const file = new Uint8Array([...tables.values()].reduce((sum, table) => sum + padded(table), offset));
  const view = dataViewOf(file);
  const writeTag = (tag: string, at: number): void =>
    file.set(
      Array.from(tag, (letter) => letter.charCodeAt(0)),
      at,
    );
  writeTag(tables.has('CFF ') || tables.has('CFF2') ? 'OTTO' : '\0\x01\0\0', 0);
  view.setUint16(4, tables.size);
  for (const [index, [tag, table]] of [...tables].entries()) {
    writeTag(tag, 12 + 16 * index);
    view.setUint32(20 + 16 * index, offset);
    view.setUint32(24 + 16 * index, table.length);
    file.set(table, offset);
    offset += padded(table);
  }
  return file;
}
