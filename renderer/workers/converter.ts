import type { Remote } from 'comlink';
import { LIMITS } from 'ric-core';
import type { Exported } from 'ric-core/convert';
import { messageOf } from 'ric-core/internal';
import type { Contents, Entry, Ipc } from '../ipc';
import type { Compiled } from '../model/compiled';
import type { Appearance, ExportChoice } from '../model/export-choice';
import { PALETTES } from '../model/palettes';
import type { ConverterJobs } from './converter.worker';
import { connect, type StartThread, type Thread } from './threads';

/** `isRic` marks bytes that need no compiling, whatever kind of file they stand for. */
export type Readable = Contents & { readonly isRic?: true };

const MOST_IMPORTS = 64;

/** The converters and their libraries live in a worker, which starts when it is first needed. */
export class Converter {
  #thread: Thread<ConverterJobs> | undefined;
  readonly #onStop = new Set<() => void>();

  constructor(
    private readonly ipc: Ipc,
    private readonly startThread: StartThread,
  ) {}

  get jobs(): Remote<ConverterJobs> {
    return (this.#thread ??= connect<ConverterJobs>(this.startThread, 'converter')).jobs;
  }

  /** Abandons all work under way. The next job starts a new worker. */
  stop(): void {
    this.#thread?.stop();
    this.#thread = undefined;
    for (const resolve of this.#onStop) resolve();
    this.#onStop.clear();
  }

  /** Undefined if `stop` comes first. */
  unlessStopped<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(undefined);
      this.#onStop.add(giveUp);
      void work.then(resolve, reject).finally(() => this.#onStop.delete(giveUp));
    });
  }

  /** A file's contents as RIC bytes: a script is compiled, and a byte array is read out of its source. */
  async asRic({ id, kind }: Entry, contents: Readable): Promise<Compiled> {
    if (kind === 'ric' || contents.isRic || 'problem' in contents) return contents;
    try {
      const names = await this.jobs.importsOf(kind, contents.bytes);
      const imports = new Map<string, Contents>();
      let bytes = 0;
      for (const name of names.slice(0, MOST_IMPORTS)) {
        const imported = await this.ipc.readImport({ id, name });
        imports.set(name, imported);
        // Compiling then names the limit.
        if ('bytes' in imported && (bytes += imported.bytes.length) > LIMITS.importBytes) break;
      }
      return await this.jobs.toRic(kind, contents.bytes, imports);
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }

  /** Exports any file of the gallery, with its own default parameters. */
  async exportEntry(
    entry: Entry,
    contents: Contents,
    { format, ...choice }: ExportChoice,
    { view, firmware, colours }: Appearance,
  ): Promise<Exported> {
    const ric = await this.asRic(entry, contents);
    if ('problem' in ric) throw new Error(ric.problem);
    const call = firmware === 'lego' ? { firmware } : undefined;
    return this.jobs.exportFile(format, entry.name, ric.bytes, {
      ...choice,
      ...PALETTES[colours],
      view,
      call,
    });
  }
}
