import { readBytes, type ByteSource } from './source.js';

/** Little-endian numbers from any source. Reading past the end throws `unexpected-end`. */
export class ByteReader {
  readonly source: ByteSource;

  constructor(source: ByteSource) {
    this.source = source;
  }

  /** A view, not a copy, if the source lies in memory. */
  bytes(count: number): Uint8Array {
    return readBytes(this.source, count);
  }

  uint8(): number {
    return this.#unsigned(1);
  }

  uint16(): number {
    return this.#unsigned(2);
  }

  uint32(): number {
    return this.#unsigned(4);
  }

  int8(): number {
    return (this.uint8() << 24) >> 24;
  }

  int16(): number {
    return (this.uint16() << 16) >> 16;
  }

  int32(): number {
    return this.uint32() | 0;
  }

  #unsigned(size: number): number {
    return this.bytes(size).reduceRight((value, byte) => value * 256 + byte, 0);
  }
}
