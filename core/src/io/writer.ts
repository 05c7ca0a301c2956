import { requireInteger } from '../errors.js';
import type { ByteSink } from './sink.js';

/** Little-endian numbers into any sink. A number that does not fit throws `value-out-of-range`. */
export class ByteWriter {
  readonly sink: ByteSink;

  constructor(sink: ByteSink) {
    this.sink = sink;
  }

  /** Writes all of `bytes`, however short the sink's writes are. */
  bytes(bytes: Uint8Array): void {
    for (let rest = bytes; rest.length > 0;) {
      rest = rest.subarray(requireInteger('What write() returns', this.sink.write(rest), 1, rest.length));
    }
  }

  uint8(value: number): void {
    this.#integer(value, 1, 0);
  }

  uint16(value: number): void {
    this.#integer(value, 2, 0);
  }

  uint32(value: number): void {
    this.#integer(value, 4, 0);
  }

  int8(value: number): void {
    this.#integer(value, 1, -0x80);
  }

  int16(value: number): void {
    this.#integer(value, 2, -0x8000);
  }

  int32(value: number): void {
    this.#integer(value, 4, -0x8000_0000);
  }

  #integer(value: number, size: number, min: number): void {
    requireInteger('The value', value, min, min + 256 ** size - 1, 'value-out-of-range');
    this.bytes(Uint8Array.from({ length: size }, (_, index) => value >> (8 * index)));
  }
}
