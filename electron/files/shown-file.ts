import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';

/** Looking for a renamed file among more new ones than this would hold up the listing. */
const MOST_CANDIDATES = 20_000;

const statsOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** The file on the canvas, known well enough to be recognised under another name. */
export class ShownFile {
  readonly #stats: Promise<Stats | undefined>;

  constructor(
    readonly id: number,
    readonly path: string,
  ) {
    this.#stats = statsOf(path);
  }

  /** Which of the paths that have just changed or appeared it now has, if any. */
  async findAmong(paths: readonly string[]): Promise<string | undefined> {
    const was = await this.#stats;
    if (!was) return undefined;
    const twins: string[] = [];
    // An editor's backup, such as "a.ric~", is not the picture under a new name.
    const extension = extname(this.path).toLowerCase();
    for (const path of paths
      .filter((each) => extname(each).toLowerCase() === extension)
      .slice(0, MOST_CANDIDATES)) {
      const now = await statsOf(path);
      if (now?.size !== was.size || now.mtimeMs !== was.mtimeMs) continue;
      if (now.ino === was.ino) return path;
      twins.push(path);
    }
    // On a memory stick a file's number can change with its name.
    return twins.length === 1 ? twins[0] : twins.find((path) => basename(path) === basename(this.path));
  }
}
