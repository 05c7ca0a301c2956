import { basename } from 'node:path';
import { FileSource, MOST_FOUND_FILES } from 'ric-core/node';
import { describeFileError } from 'ric-core/node/internal';
import type { Catalogue } from './catalogue';

/** Lists archives in a catalogue, and keeps each open so that its entries are inflated only when read. */
export class Archives {
  readonly #catalogue: Catalogue;
  readonly #sources = new Map<string, FileSource | undefined>();
  #isClosed = false;

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  has(path: string): boolean {
    return this.#sources.has(path);
  }

  /** Lists the archive at `path`, or brings its listing up to date. */
  async list(path: string): Promise<void> {
    const before = this.#catalogue.idsWhere((item) => item.path === path);
    this.#sources.get(path)?.close();
    this.#sources.set(path, undefined);
    const now = new Set(
      await this.#add(basename(path), path, () => {
        const source = new FileSource(path);
        this.#sources.set(path, source);
        return source;
      }),
    );
    this.#catalogue.remove(before.filter((id) => !now.has(id)));
    this.#catalogue.change(before.filter((id) => now.has(id)));
  }

  async listBytes(name: string, bytes: Uint8Array): Promise<void> {
    await this.#add(name, undefined, () => bytes);
  }

  close(): void {
    this.#isClosed = true;
    for (const source of this.#sources.values()) source?.close();
  }

  async #add(name: string, path: string | undefined, open: () => FileSource | Uint8Array): Promise<number[]> {
    const key = path ?? `\0${name}`;
    try {
      // Loaded on demand, to keep it out of the start-up.
      const { ricEntriesOf } = await import('ric-core/zip');
      if (this.#isClosed) return [];
      const entries = await ricEntriesOf(open());
      if (entries.length === 0) throw new Error('This archive holds no .ric files.');
      const copies = new Map<string, number>();
      return entries.slice(0, MOST_FOUND_FILES + 1 - this.#catalogue.size).map((entry) => {
        // An archive can hold one name twice.
        const copy = copies.get(entry.path) ?? 0;
        copies.set(entry.path, copy + 1);
        const folder = [name, ...entry.folders].join('/');
        return this.#catalogue.add(
          `${key}\0${entry.path}\0${copy}`,
          { from: 'archive', path, entry },
          entry.name,
          folder,
        );
      });
    } catch (error) {
      return [
        this.#catalogue.add(key, { from: 'failure', path, problem: describeFileError(error) }, name, ''),
      ];
    }
  }
}
