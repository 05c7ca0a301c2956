import { RicError } from './errors.js';
import { LIMITS } from './limits.js';

/** For each limit: its name in messages, and what it counts. */
const WORDING = {
  archiveEntries: ['entry', 'files in an archive and the archives inside it'],
  archivePictures: ['entry', 'pictures in an archive and the archives inside it'],
  archiveBytes: ['archive size', 'of unpacked pictures'],
  sourceTokens: ['token', 'words and signs'],
  macroTokens: ['work', 'words and signs in one statement, or in its macros'],
  imageChunks: ['chunk', 'parts in one image'],
  imports: ['import', 'imports'],
  importBytes: ['import size', 'of imported files'],
  programArrays: ['array', 'arrays in one program'],
  programBytes: ['program size', 'of arrays and imported pictures'],
} as const;

/** Refuses the whole file. A reader that skips faulty parts must not catch it. */
export class OverLimitError extends RicError {}

/** Adds up what a reader meets in one file, and refuses the file once that passes a limit. */
export class LimitCounter {
  #room: number;

  constructor(private readonly limit: keyof typeof WORDING) {
    this.#room = LIMITS[limit];
  }

  add(amount = 1): void {
    this.#room -= amount;
    if (this.#room >= 0) return;
    const [name, what] = WORDING[this.limit];
    const most = LIMITS[this.limit];
    const isSize = this.limit.endsWith('Bytes');
    throw new OverLimitError(
      isSize ? 'file-size-limit' : 'work-limit',
      `The file is over the ${name} limit of ${isSize ? `${most / 2 ** 20} MiB` : most.toLocaleString('en')} ${what}.`,
    );
  }
}
