import { writeRic, type Writable } from '../format/write.js';
import { MemorySink } from '../io/sink.js';
import { writeWhole, type WriteOptions } from './write-whole.js';

export type { WriteOptions };

/** Gathers bytes, and puts them on disk all at once at `commit`. Without a commit the disk is untouched. */
export class FileSink extends MemorySink {
  readonly #path: string;
  readonly #options: WriteOptions;

  constructor(path: string, options: WriteOptions = {}) {
    super();
    this.#path = path;
    this.#options = options;
  }

  commit(): void {
    writeFileAtomic(this.#path, this.toBytes(), this.#options);
  }
}

export function saveRic(path: string, file: Writable, options?: WriteOptions): void {
  writeFileAtomic(path, writeRic(file), options);
}

/**
 * Readers see the old file or the whole new one, never a part. A replaced file keeps its owner, group and mode as
 * far as the system allows, and its other hard links keep the old bytes.
 */
export function writeFileAtomic(path: string, bytes: Uint8Array, options: WriteOptions = {}): void {
  writeWhole(path, bytes, { ...options, evenIfShared: true });
}
