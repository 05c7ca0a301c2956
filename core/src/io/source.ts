import { RicError, requireInteger } from '../errors.js';
import { checkFileSize, LIMITS } from '../limits.js';

/** Bytes that can be read from any position. Implement it to feed the parser from anywhere. */
export interface ByteSource {
  /** Copies up to `target.length` bytes and moves past them. Returns how many: 0 only at the end. */
  read(target: Uint8Array): number;
  /** Moves to `position`, from 0 to `length`. */
  seek(position: number): void;
  readonly position: number;
  readonly length: number;
  readonly eof: boolean;
  /** All of the bytes, if they already lie in memory. Readers then copy nothing. */
  readonly memory?: Uint8Array;
}

export interface SizeCap {
  /** Defaults to the file size limit. */
  readonly maxBytes?: number;
}

/** Keeps the position for a source that only has to say how to read at one. */
export abstract class SeekableSource implements ByteSource {
  abstract readonly length: number;
  #position = 0;

  /** Copies some bytes that start at `position`, and returns how many. */
  protected abstract readAt(position: number, target: Uint8Array): number;

  get position(): number {
    return this.#position;
  }

  get eof(): boolean {
    return this.#position >= this.length;
  }

  read(target: Uint8Array): number {
    const count = this.readAt(this.#position, target);
    this.#position += count;
    return count;
  }

  seek(position: number): void {
    this.#position = requireInteger('position', position, 0, this.length);
  }
}

export class MemorySource extends SeekableSource {
  readonly memory: Uint8Array;
  readonly length: number;

  /** Borrows `bytes` unless `copy` is set: later changes to them then show through. */
  constructor(bytes: ArrayBufferView | ArrayBufferLike, { copy = false }: { copy?: boolean } = {}) {
    super();
    const view = ArrayBuffer.isView(bytes)
      ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : new Uint8Array(bytes);
    this.memory = copy ? view.slice() : view;
    this.length = view.length;
  }

  protected readAt(position: number, target: Uint8Array): number {
    const chunk = this.memory.subarray(position, position + target.length);
    target.set(chunk);
    return chunk.length;
  }
}

/** Reads exactly `count` bytes, however short the source's reads are. */
export function readBytes(source: ByteSource, count: number): Uint8Array {
  requireInteger('count', count, 0, Number.MAX_SAFE_INTEGER);
  const start = source.position;
  if (count > source.length - start) throw unexpectedEnd(count, start, source.length - start);
  if (source.memory) {
    source.seek(start + count);
    return source.memory.subarray(start, start + count);
  }
  const bytes = new Uint8Array(count);
  for (let filled = 0; filled < count;) {
    const room = count - filled;
    const received = requireInteger('What read() returns', source.read(bytes.subarray(filled)), 0, room);
    if (received === 0) throw unexpectedEnd(count, start, filled);
    filled += received;
  }
  return bytes;
}

/** Reads from the source's position to its end. */
export function readRest(source: ByteSource, { maxBytes = LIMITS.fileBytes }: SizeCap = {}): Uint8Array {
  const count = source.length - source.position;
  checkFileSize(count, maxBytes);
  return readBytes(source, count);
}

/** Brings the rest of any source into memory, after which the original may be closed. */
export function loadIntoMemory(source: ByteSource, cap?: SizeCap): MemorySource {
  return new MemorySource(readRest(source, cap));
}

function unexpectedEnd(wanted: number, position: number, available: number): RicError {
  return new RicError(
    'unexpected-end',
    `Cannot read ${wanted} bytes at position ${position}: the source has only ${available} left.`,
  );
}
