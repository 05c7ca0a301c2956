import type { Entry, Send } from '../ipc/contract';
import { existingId, idFor, moveId } from './ids';
import { entryKindOf, type Origin } from './origins';

export interface Listed {
  readonly origin: Origin;
  readonly name: string;
}

/** Large enough to be efficient, small enough for the window to take in between two frames. */
const BATCH_SIZE = 2500;
const BATCH_DELAY_MS = 40;

/** The files that the window may read, by id. It tells the window of every change, in batches. */
export class FilesById {
  readonly #listed = new Map<number, Listed>();
  #unsent: Entry[] = [];
  #noted: Set<number> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: Send) {}

  get size(): number {
    return this.#listed.size;
  }

  get(id: number): Listed | undefined {
    return this.#listed.get(id);
  }

  idOf(key: string): number | undefined {
    const id = existingId(key);
    return id !== undefined && this.#listed.has(id) ? id : undefined;
  }

  idsWhere(matches: (origin: Origin) => boolean): number[] {
    const ids: number[] = [];
    for (const [id, { origin }] of this.#listed) if (matches(origin)) ids.push(id);
    return ids;
  }

  pathsExcept(ids: readonly number[]): string[] {
    const left = new Set(ids);
    return [...this.#listed].flatMap(([id, { origin }]) => (left.has(id) ? [] : (origin.path ?? [])));
  }

  /** The ids of all that `work` lists, new or not. */
  async noting(work: () => Promise<void>): Promise<Set<number>> {
    const noted = (this.#noted = new Set<number>());
    await work().finally(() => (this.#noted = undefined));
    return noted;
  }

  /** Lists a file without telling the window. */
  register(key: string, origin: Origin, name: string, folder: string): Entry {
    const id = idFor(key);
    this.#noted?.add(id);
    this.#listed.set(id, { origin, name });
    const onDisk = origin.path === undefined ? undefined : origin.from === 'disk' ? 'itself' : 'inside';
    return {
      id,
      name,
      folder,
      kind: entryKindOf(name),
      onDisk,
      ...(origin.from === 'brick' && { brick: origin.address }),
    };
  }

  /** Lists a file, or points its entry at `origin` if it is listed already. Returns its id. */
  add(key: string, origin: Origin, name: string, folder: string): number {
    const before = this.#listed.size;
    const entry = this.register(key, origin, name, folder);
    if (this.#listed.size > before) this.#unsent.push(entry);
    if (this.#unsent.length >= BATCH_SIZE) this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), BATCH_DELAY_MS);
    return entry.id;
  }

  /** A file on disk has a new path. It keeps its id, and replaces whatever was listed there. */
  move(id: number, path: string, name: string, folder: string): void {
    const other = this.idOf(path);
    this.remove(other === undefined || other === id ? [] : [other]);
    moveId(id, path);
    this.send({ type: 'entry-moved', entry: this.register(path, { from: 'disk', path }, name, folder) });
  }

  change(ids: readonly number[]): void {
    this.flush();
    if (ids.length > 0) this.send({ type: 'entries-changed', ids });
  }

  remove(ids: readonly number[]): void {
    this.flush();
    for (const id of ids) this.#listed.delete(id);
    if (ids.length > 0) this.send({ type: 'entries-removed', ids });
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#unsent.length > 0) this.send({ type: 'entries-added', entries: this.#unsent });
    this.#unsent = [];
  }
}
