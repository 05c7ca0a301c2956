import { mkdirSync, renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decodeText, describeFileError, errorCodeOf, readFileCapped, writeFileAtomic } from 'ric-core/node';
import * as v from 'valibot';
import { settingsSchema, type Settings } from './schema';

const SAVE_DELAY_MS = 500;

/** The settings file. Changes are saved shortly after they are made, and by `flush`. */
export class SettingsStore {
  readonly #path: string;
  readonly #tell: (message: string) => void;
  #current: Settings;
  #timer: NodeJS.Timeout | undefined;
  #hasComplained = false;

  /** `tell` gets a sentence for the user when the file cannot be read or written. */
  constructor(path: string, tell: (message: string) => void) {
    this.#path = path;
    this.#tell = tell;
    this.#current = this.#load() ?? v.parse(settingsSchema, { version: 1 });
  }

  get current(): Settings {
    return this.#current;
  }

  update(changes: Partial<Settings>): void {
    this.#current = { ...this.#current, ...changes };
    this.#timer ??= setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  flush(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      writeFileAtomic(this.#path, Buffer.from(`${JSON.stringify(this.#current, undefined, 2)}\n`), {
        overwrite: true,
      });
    } catch (error) {
      if (!this.#hasComplained) this.#tell(`Your settings cannot be saved. ${describeFileError(error)}`);
      this.#hasComplained = true;
    }
  }

  #load(): Settings | undefined {
    try {
      return v.parse(settingsSchema, JSON.parse(decodeText(readFileCapped(this.#path))));
    } catch (error) {
      if (errorCodeOf(error) !== 'ENOENT') this.#setAside();
      return undefined;
    }
  }

  #setAside(): void {
    const aside = `${this.#path}.unreadable-${Date.now()}`;
    const problem = 'The settings file is damaged or from a newer version, so the defaults are used.';
    try {
      renameSync(this.#path, aside);
      this.#tell(`${problem} It was kept as ${basename(aside)}.`);
    } catch (error) {
      this.#tell(`${problem} ${describeFileError(error)}`);
    }
  }
}
