import type { Contents, Entry, FileStats } from '../ipc';

/** A file's `stamp` is new whenever it has changed. */
type Version = Pick<Entry, 'id' | 'kind' | 'onDisk'> & { readonly stamp: number };

interface Disk {
  statFiles(ids: number[]): Promise<readonly FileStats[]>;
  readFiles(ids: number[]): Promise<readonly Contents[]>;
}

/** The next batch is read when only `LEAD` steps are left of the last. */
const BATCH = 24;
const LEAD = 6;
const MOST_KEPT = 4 * BATCH;
const MOST_BYTES = 64 * 1024;

/** The bytes of the files that the next steps through a list will reach. */
export class ReadAhead {
  /** By stamp, the oldest first. A file that is on its way, too large or unreadable has no bytes. */
  readonly #files = new Map<number, { bytes?: Uint8Array }>();

  constructor(private readonly disk: Disk) {}

  bytesOf({ stamp }: Version): Uint8Array | undefined {
    return this.#files.get(stamp)?.bytes;
  }

  forget({ stamp }: Version): void {
    this.#files.delete(stamp);
  }

  /** Prepares for more steps like the one that led to `index`, and if the user `mayTurn`, for one step another way. */
  async around(list: readonly Version[], index: number, step: number, mayTurn: boolean): Promise<void> {
    const turns = mayTurn ? [1, -1, -step] : [];
    const lacking = (steps: number): Version[] => {
      const offsets = [...turns, ...Array.from({ length: steps }, (_, count) => (count + 1) * step)];
      return [...new Set(offsets)]
        .flatMap((offset) => list[index + offset] ?? [])
        .filter(({ kind, onDisk, stamp }) => kind === 'ric' && onDisk && !this.#files.has(stamp));
    };
    if (lacking(LEAD).length > 0) await this.#read(lacking(BATCH));
  }

  async #read(files: readonly Version[]): Promise<void> {
    const wanted = files.map(({ id, stamp }) => {
      const slot: { bytes?: Uint8Array } = {};
      this.#files.set(stamp, slot);
      return { id, slot };
    });
    for (const stamp of [...this.#files.keys()].slice(0, -MOST_KEPT)) this.#files.delete(stamp);

    const stats = await this.disk.statFiles(wanted.map(({ id }) => id));
    const small = wanted.filter((_, at) => stats[at]!.size <= MOST_BYTES);
    const contents = await this.disk.readFiles(small.map(({ id }) => id));
    for (const [at, read] of contents.entries()) if ('bytes' in read) small[at]!.slot.bytes = read.bytes;
  }
}
