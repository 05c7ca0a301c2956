import { requireInteger } from '../errors.js';

/** Somewhere to put bytes: the mirror of `ByteSource`. */
export interface ByteSink {
  /** Takes up to `bytes.length` bytes and moves past them. Returns how many: at least one. */
  write(bytes: Uint8Array): number;
  /** Moves to `position`, from 0 to `length`, to write over what is there. */
  seek(position: number): void;
  readonly position: number;
  readonly length: number;
}

export class MemorySink implements ByteSink {
  #buffer = new Uint8Array(1024);
  #position = 0;
  #length = 0;

  get position(): number {
    return this.#position;
  }

  get length(): number {
    return this.#length;
  }

  write(bytes: Uint8Array): number {
    const end = this.#position + bytes.length;
    if (end > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(end, this.#buffer.length * 2));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer.set(bytes, this.#position);
    this.#position = end;
    this.#length = Math.max(this.#length, end);
    return bytes.length;
  }

  seek(position: number): void {
    this.#position = requireInteger('position', position, 0, this.#length);
  }

  /** A copy of everything written. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#buffer.slice(0, this.#length);
  }
}
