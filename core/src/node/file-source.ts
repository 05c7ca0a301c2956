import { closeSync, constants, fstatSync, openSync, promises, readSync, type Stats } from 'node:fs';
import { HEAD_BYTES } from '../analyse/recognise.js';
import { RicError } from '../errors.js';
import type { RicFile } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { readBytes, readRest, SeekableSource, type SizeCap } from '../io/source.js';
import { checkFileSize } from '../limits.js';

// Without O_NONBLOCK, opening a named pipe would wait for a writer for ever.
const READ_FLAGS = constants.O_RDONLY | constants.O_NONBLOCK;

/** A file on disk. Call `close` when done. */
export class FileSource extends SeekableSource {
  readonly length: number;
  #descriptor: number | undefined;

  constructor(path: string | URL) {
    super();
    this.#descriptor = openSync(path, READ_FLAGS);
    const stats = fstatSync(this.#descriptor);
    this.length = stats.size;
    if (stats.isFile()) return;
    this.close();
    throw notAFile(stats);
  }

  protected readAt(position: number, target: Uint8Array): number {
    if (this.#descriptor === undefined) throw new RicError('invalid-argument', 'The file has been closed.');
    return readSync(this.#descriptor, target, 0, Math.min(target.length, this.length - position), position);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

/** A file's bytes. One over the cap is refused before any of it is read. */
export function readFileCapped(path: string | URL, cap?: SizeCap): Uint8Array {
  const source = new FileSource(path);
  try {
    return readRest(source, cap);
  } finally {
    source.close();
  }
}

/** As much of a file as `recognise` looks at. */
export function readHead(path: string): Uint8Array {
  const source = new FileSource(path);
  try {
    return readBytes(source, Math.min(source.length, HEAD_BYTES));
  } finally {
    source.close();
  }
}

/** `readFileCapped` without blocking, for a program that has a window to serve. */
export async function readFileCappedAsync(path: string | URL, cap?: SizeCap): Promise<Uint8Array> {
  const handle = await promises.open(path, READ_FLAGS);
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw notAFile(stats);
    checkFileSize(stats.size, cap?.maxBytes);
    const bytes = new Uint8Array(stats.size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
      count = (await handle.read(bytes, filled, bytes.length - filled, filled)).bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await handle.close();
  }
}

function notAFile(stats: Stats): RicError {
  return new RicError(
    'invalid-argument',
    `This is a ${stats.isDirectory() ? 'folder' : 'device or pipe'}, not a file.`,
  );
}

export function loadRic(path: string | URL): RicFile {
  return parseRic(readFileCapped(path));
}
