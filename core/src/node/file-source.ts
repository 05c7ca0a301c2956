import {
  close,
  closeSync,
  constants,
  fstat,
  fstatSync,
  open,
  openSync,
  read,
  readSync,
  type Stats,
} from 'node:fs';
import { promisify } from 'node:util';
import { HEAD_BYTES } from '../analyse/detect-file-kind.js';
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

// For a small file, a `FileHandle` of `fs/promises` costs half as much again as these.
const openAsync = promisify(open);
const statAsync = promisify(fstat);
const readAsync = promisify(read);
const closeAsync = promisify(close);

/** `readFileCapped` without blocking, for a program that has a window to serve. */
export async function readFileCappedAsync(path: string | URL, cap?: SizeCap): Promise<Uint8Array> {
  const descriptor = await openAsync(path, READ_FLAGS);
  try {
    const stats = await statAsync(descriptor);
    if (!stats.isFile()) throw notAFile(stats);
    checkFileSize(stats.size, cap?.maxBytes);
    const bytes = new Uint8Array(stats.size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < bytes.length; filled += count) {
      count = (await readAsync(descriptor, bytes, filled, bytes.length - filled, filled)).bytesRead;
    }
    return bytes.subarray(0, filled);
  } finally {
    await closeAsync(descriptor);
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
