import { renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readFileCapped, writeFileAtomic } from 'ric-core/node';
import { decodeText, describeFileError, errorCodeOf, makeFolder } from 'ric-core/node/internal';
import * as v from 'valibot';
import { settingsSchema, type Settings } from './schema';

const SAVE_DELAY_MS = 500;

/** The settings file. Changes are saved shortly after they are made, and by `flush`. */
export class SettingsStore {
  #current: Settings;
  #timer: NodeJS.Timeout | undefined;
  #hasComplained = false;

  /** `tell` gets a sentence for the user when the file cannot be read or written. */
  constructor(
    private readonly path: string,
    private readonly tell: (message: string) => void,
  ) {
    this.#current = this.#load() ?? v.parse(settingsSchema, { version: 1 });
  }

  get current(): Settings {
    return this.#current;
  }

  update(changes: Partial<Settings>): void {
    this.#current = { ...this.#current, ...changes };
    this.#timer ??= setTimeout(() => this.flush(), SAVE_DELAY_MS);
  }

  /** For what changes many times a second: it puts off the saving until the changes stop. */
  updateAtRest(changes: Partial<Settings>): void {
    this.#timer?.refresh();
    this.update(changes);
  }

  flush(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      makeFolder(dirname(this.path));
      writeFileAtomic(this.path, Buffer.from(`${JSON.stringify(this.#current, undefined, 2)}\n`), {
        overwrite: true,
      });
      this.#hasComplained = false;
    } catch (error) {
      if (!this.#hasComplained) this.tell(`Your settings cannot be saved. ${describeFileError(error)}`);
      this.#hasComplained = true;
    }
  }

  #load(): Settings | undefined {
    try {
      return v.parse(settingsSchema, JSON.parse(decodeText(readFileCapped(this.path))));
    } catch (error) {
      if (errorCodeOf(error) !== 'ENOENT') this.#setAside(causeOf(error));
      return undefined;
    }
  }

  #setAside(cause: string): void {
    const aside = `${this.path}.unreadable-${Date.now()}`;
    const problem = `The settings file cannot be used, so the defaults are. ${cause}`;
    try {
      renameSync(this.path, aside);
      this.tell(`${problem} It was kept as ${basename(aside)}.`);
    } catch (error) {
      this.tell(`${problem} ${describeFileError(error)}`);
    }
  }
}

function causeOf(error: unknown): string {
  if (error instanceof SyntaxError) return 'It is damaged: it is not valid JSON.';
  if (!v.isValiError(error)) return describeFileError(error);
  const [issue] = error.issues;
  const field = v.getDotPath(issue);
  if (field === 'version' && Number(issue.input) > 1) return 'It is from a newer version of RIC Viewer.';
  return `It is damaged: ${field ? `“${field}”` : 'its content'} is not a value that is allowed.`;
}
