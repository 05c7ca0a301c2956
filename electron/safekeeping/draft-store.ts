import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { TaskQueue } from 'ric-core/internal';
import { writeFileAtomic } from 'ric-core/node';
import { makeFolder } from 'ric-core/node/internal';
import * as v from 'valibot';
import type { UnsavedWork } from '../ipc/contract';

const VERSION = 1;

/** Not a UUID, since loading `node:crypto` would delay the start. */
const newKey = (): string => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

const base64 = v.pipe(
  v.string(),
  v.base64(),
  v.transform((text): Uint8Array => new Uint8Array(Buffer.from(text, 'base64'))),
);
const storedSchema = v.object({
  version: v.literal(VERSION),
  time: v.number(),
  name: v.string(),
  path: v.optional(v.string()),
  bytes: base64,
  text: v.optional(v.string()),
  original: base64,
});

export interface StoredDraft extends UnsavedWork {
  readonly key: string;
  readonly time: number;
  /** The file that was being edited, if it was one on disk. */
  readonly path?: string;
}

/** Unsaved work, one file a picture, for after a crash. Changes reach the disk in the order they are asked for. */
export class DraftStore {
  #key: string = newKey();
  readonly #queue = new TaskQueue();

  constructor(private readonly folder: string) {}

  keep({ bytes, original, ...work }: UnsavedWork, path: string | undefined): Promise<void> {
    const encode = (each: Uint8Array): string => Buffer.from(each).toString('base64');
    const stored = {
      version: VERSION,
      time: Date.now(),
      ...work,
      path,
      bytes: encode(bytes),
      original: encode(original),
    };
    const file = this.#fileOf(this.#key);
    return this.#queue.take(() => {
      makeFolder(this.folder);
      writeFileAtomic(file, Buffer.from(JSON.stringify(stored)), { overwrite: true });
    });
  }

  /** Without a key, what `keep` has written. */
  drop(key: string = this.#key): Promise<void> {
    return this.#queue.take(() => rm(this.#fileOf(key), { force: true }));
  }

  /** From now on `keep` writes this draft, or a new one, and the previous draft stays on the disk. */
  continueWith(key: string = newKey()): void {
    this.#key = key;
  }

  /** What earlier runs left, newest first. A file that is damaged, or of a later version, is left alone. */
  async leftOver(): Promise<StoredDraft[]> {
    await this.#queue.take(() => undefined);
    const drafts: StoredDraft[] = [];
    for (const name of await readdir(this.folder).catch(() => [])) {
      const key = name.replace(/\.json$/, '');
      if (key === name || key === this.#key) continue;
      const json = await readFile(this.#fileOf(key), 'utf8')
        .then<unknown>(JSON.parse)
        .catch(() => undefined);
      const { success, output } = v.safeParse(storedSchema, json);
      if (success) drafts.push({ ...output, key });
    }
    return drafts.sort((a, b) => b.time - a.time);
  }

  #fileOf(key: string): string {
    return join(this.folder, `${key}.json`);
  }
}
