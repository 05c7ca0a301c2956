import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Loss } from './keep-owner-and-mode.js';
import { flushFile, flushFolderOf } from './flush.js';
import { putInPlace, UnconfirmedWriteError, type Placed } from './write-whole.js';

const FLUSHES_AT_ONCE = 16;

/**
 * Writes many files as `writeWhole` does, but waits for the disk only in `finish`, which is much faster.
 * A file that replaces another is still flushed first, so a power cut can harm only files that were not there.
 */
export class WriteBatch<Label> {
  readonly #written: (Placed & { label: Label })[] = [];

  /** With `force` it replaces a file, even a shared one, and returns what that has lost. */
  write(label: Label, path: string, bytes: Uint8Array, force = false): readonly Loss[] {
    const placed = putInPlace(path, bytes, { overwrite: force, evenIfShared: force, flush: false });
    this.#written.push({ ...placed, label });
    return placed.losses;
  }

  /** Returns the error for each file that failed after all. The others are then on the disk. */
  async finish(): Promise<Map<Label, unknown>> {
    const written = this.#written.splice(0);
    const failures = new Map<Label, unknown>();

    const waiting = written.values();
    const flushWaiting = async (): Promise<void> => {
      for (const { target, isFlushed, label } of waiting) {
        try {
          // On Windows, flushing the file is also what flushes its name.
          if (!isFlushed || process.platform === 'win32') await flushFile(target);
        } catch (error) {
          failures.set(label, isFlushed ? new UnconfirmedWriteError(error) : error);
          if (!isFlushed) await rm(target).catch(() => undefined);
        }
      }
    };
    await Promise.all(Array.from({ length: FLUSHES_AT_ONCE }, flushWaiting));

    const flushedFolders = new Set<string>();
    for (const { target, label } of written) {
      if (failures.has(label) || flushedFolders.has(dirname(target))) continue;
      try {
        flushFolderOf(target);
        flushedFolders.add(dirname(target));
      } catch (error) {
        // A second flush may succeed though the first lost the names, so all in the folder are in doubt.
        for (const other of written)
          if (dirname(other.target) === dirname(target) && !failures.has(other.label))
            failures.set(other.label, new UnconfirmedWriteError(error));
      }
    }
    return failures;
  }
}
