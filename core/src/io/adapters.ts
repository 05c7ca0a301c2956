import { RicError } from '../errors.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { MemorySink } from './sink.js';
import { MemorySource, type SizeCap } from './source.js';

// Only the members that are used, so that the library needs neither the DOM's types nor Node's.
export interface BlobLike {
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export interface ReadableStreamLike {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Reads a `Blob` or a `File`. */
export async function sourceFromBlob(blob: BlobLike, { maxBytes }: SizeCap = {}): Promise<MemorySource> {
  checkFileSize(blob.size, maxBytes);
  return new MemorySource(await blob.arrayBuffer());
}

/** Reads a Node stream or any other iterable of chunks, and ends it as soon as it passes the cap. */
export async function sourceFromChunks(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { maxBytes = LIMITS.fileBytes }: SizeCap = {},
): Promise<MemorySource> {
  const sink = new MemorySink();
  for await (const chunk of chunks) {
    if (!ArrayBuffer.isView(chunk)) {
      throw new RicError('invalid-argument', `A stream must yield bytes, not a ${typeof chunk}.`);
    }
    checkFileSize(sink.length + chunk.byteLength, maxBytes);
    sink.write(new MemorySource(chunk).memory);
  }
  return new MemorySource(sink.toBytes());
}

/** Reads a web `ReadableStream`, and cancels it as soon as it passes the cap. */
export function sourceFromStream(stream: ReadableStreamLike, cap?: SizeCap): Promise<MemorySource> {
  return sourceFromChunks(chunksOf(stream), cap);
}

// Not every browser can iterate a ReadableStream.
async function* chunksOf(stream: ReadableStreamLike): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (next.value) yield next.value;
    }
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}
