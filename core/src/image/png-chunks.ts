import { dataViewOf } from '../io/bytes.js';
import { crc32 } from '../io/checksums.js';
import { LimitCounter } from '../limit-counter.js';

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** With its length, type and checksum, as far as the file holds them. */
  readonly whole: Uint8Array;
}

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const METADATA = new Set(['tEXt', 'zTXt', 'iTXt', 'iCCP']);

export function* chunksOf(png: Uint8Array): Generator<Chunk> {
  const view = dataViewOf(png);
  const counter = new LimitCounter('imageChunks');
  for (let at = SIGNATURE.length; at + 8 <= png.length; counter.add()) {
    const end = at + 12 + view.getUint32(at);
    const type = String.fromCharCode(png[at + 4]!, png[at + 5]!, png[at + 6]!, png[at + 7]!);
    yield { type, data: png.subarray(at + 8, end - 4), whole: png.subarray(at, end) };
    if (type === 'IEND') return;
    at = end;
  }
}

export function writeChunk(type: string, data: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(data.length + 12);
  chunk.set(new TextEncoder().encode(type), 4);
  chunk.set(data, 8);
  dataViewOf(chunk).setUint32(0, data.length);
  dataViewOf(chunk).setUint32(data.length + 8, crc32(chunk.subarray(4, -4)));
  return chunk;
}

export function writePng(chunks: readonly Uint8Array[]): Uint8Array {
  const png = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, SIGNATURE.length));
  let at = 0;
  for (const part of [SIGNATURE, ...chunks]) {
    png.set(part, at);
    at += part.length;
  }
  return png;
}

/** Texts and profiles can unpack to gigabytes, and change no pixel that we read. */
export function withoutMetadata(png: Uint8Array): Uint8Array {
  const kept = new Uint8Array(png);
  let end = SIGNATURE.length;
  for (const { type, whole } of chunksOf(png)) {
    if (METADATA.has(type)) continue;
    kept.set(whole, end);
    end += whole.length;
  }
  return kept.subarray(0, end);
}
