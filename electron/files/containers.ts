import { basename, join } from 'node:path';
import { app } from 'electron';
import { fileKindOf, LIMITS } from 'ric-core';
import { plural } from 'ric-core/internal';
import { MOST_FOUND_FILES, readFileCappedAsync, readImportedFile } from 'ric-core/node';
import { describeFileError, ReopenedFile, userLocale } from 'ric-core/node/internal';
import type { FilesById } from './files-by-id';
import type { Origin } from './origins';

/** An archive or a program: on disk, or dropped without a path. */
export interface Container {
  readonly name: string;
  readonly path?: string;
  readonly bytes?: Uint8Array;
}

export interface Part {
  /** Unique within the container. */
  readonly key: string;
  readonly name: string;
  readonly folders: readonly string[];
  readonly origin: Origin;
}

/** The pictures in a container; throws if there are none. Their readers load on demand, to keep out of the start-up. */
export async function partsOf(container: Container, room = { bytes: LIMITS.nestedBytes }): Promise<Part[]> {
  return fileKindOf(container.name) === 'array' ? partsOfProgram(container) : partsOfArchive(container, room);
}

/** The language by which the names in old archives are read. */
export async function archiveLocale(): Promise<string | undefined> {
  await app.whenReady();
  return process.platform === 'linux' ? userLocale() : app.getSystemLocale();
}

async function partsOfArchive({ name, path, bytes }: Container, room: { bytes: number }): Promise<Part[]> {
  const [{ searchArchive }, locale] = await Promise.all([import('ric-core/zip'), archiveLocale()]);
  const damage: string[] = [];
  const onDamage = (problem: string): void => void damage.push(problem);
  const { entries, skipped } = await searchArchive(bytes ?? new ReopenedFile(path!), {
    locale,
    room,
    onDamage,
  });
  if (entries.length + skipped.length + damage.length === 0)
    throw new Error('This archive holds no .ric files.');
  return [
    ...entries.map((entry) => ({
      ...entry,
      key: entry.path,
      origin: { from: 'archive', path, entry } as const,
    })),
    ...skipped.map(({ path: inner, problem }) => ({
      key: inner,
      name: basename(inner),
      folders: inner.split('/').slice(0, -1),
      origin: { from: 'failure', path, problem } as const,
    })),
    ...damage.map((problem) => ({
      key: '',
      name,
      folders: [],
      origin: { from: 'failure', path, problem } as const,
    })),
  ];
}

async function partsOfProgram({ path, bytes }: Container): Promise<Part[]> {
  const { picturesInProgramAsync } = await import('ric-core/program/internal');
  const source = bytes ?? (await readFileCappedAsync(path!, { maxBytes: LIMITS.sourceBytes }));
  const readImport = path === undefined ? undefined : (name: string) => readImportedFile(path, name);
  const pictures = await picturesInProgramAsync(source, { readImport });
  return pictures.map((picture) => ({
    key: picture.name,
    name: `${picture.name}.ric`,
    folders: [],
    origin:
      'bytes' in picture
        ? { from: 'memory', path, bytes: picture.bytes }
        : { from: 'failure', path, problem: picture.error.message },
  }));
}

/** A search of a whole disk should not turn into reading every archive on it. */
const MOST_FOUND_ARCHIVES = 500;

/** Lists archives and programs in a filesById, like folders. An archive's entries are inflated only when read. */
export class Containers {
  /** For each path, the ids of its parts, and the folder in which a search found it. */
  readonly #listed = new Map<string, { ids: readonly number[]; foundIn?: string }>();
  #room = { bytes: LIMITS.nestedBytes };
  #passedOver = 0;

  constructor(private readonly filesById: FilesById) {}

  has(path: string): boolean {
    return this.#listed.has(path);
  }

  /** Lists the container at `path`, or brings its listing up to date. One that was not named may well hold no pictures. */
  async list(path: string, foundIn: string | undefined = this.#listed.get(path)?.foundIn): Promise<void> {
    if (foundIn !== undefined && !this.has(path) && this.#listed.size >= MOST_FOUND_ARCHIVES)
      return void this.#passedOver++;
    const before = this.#listed.get(path)?.ids ?? [];
    const ids = await this.#add({ name: basename(path), path }, foundIn);
    this.#listed.set(path, { ids, foundIn });
    const now = new Set(ids);
    this.filesById.remove(before.filter((id) => !now.has(id)));
    this.filesById.change(before.filter((id) => now.has(id)));
  }

  async listBytes(name: string, bytes: Uint8Array): Promise<void> {
    await this.#add({ name, bytes });
  }

  /** Returns what the user should be told of the search. */
  endSearch(): string[] {
    const count = this.#passedOver;
    this.#passedOver = 0;
    this.#room = { bytes: LIMITS.nestedBytes };
    return count === 0
      ? []
      : [
          `A search opens up to ${MOST_FOUND_ARCHIVES} archives, so it passed over ${plural(count, 'more archive')}.`,
        ];
  }

  async #add(container: Container, foundIn?: string): Promise<number[]> {
    const { name, path, bytes } = container;
    const key = path ?? `\0${name}`;
    const parts = await partsOf(container, this.#room).catch(describeFileError);
    // With one picture or none, a program is a file like a script, and the window shows its mistakes in place.
    if (fileKindOf(name) === 'array' && (typeof parts === 'string' || parts.length === 1))
      return [
        this.filesById.add(key, bytes ? { from: 'memory', bytes } : { from: 'disk', path: path! }, name, ''),
      ];
    if (typeof parts === 'string')
      return foundIn === undefined
        ? [this.filesById.add(key, { from: 'failure', path, problem: parts }, name, '')]
        : [];

    const copies = new Map<string, number>();
    const folder = foundIn === undefined ? name : join(foundIn, name);
    return parts.slice(0, MOST_FOUND_FILES + 1 - this.filesById.size).map((part) => {
      // An archive can hold one name twice.
      const copy = copies.get(part.key) ?? 0;
      copies.set(part.key, copy + 1);
      return this.filesById.add(
        `${key}\0${part.key}\0${copy}`,
        part.origin,
        part.name,
        [folder, ...part.folders].join('/'),
      );
    });
  }
}
