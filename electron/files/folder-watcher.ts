import { watch, type FSWatcher } from 'node:fs';
import { join, sep } from 'node:path';

/** Editors save by deleting and renaming, or in several writes; this long a pause means that they are done. */
const QUIET_MS = 100;
/** A folder that never falls quiet is still reported this often. */
const LONGEST_WAIT_MS = 1000;
/** The system's supply of watches is shared with other programs. */
const MOST_FOLDERS = 4000;

/** Watches folders, not files, since a file that is replaced takes its watch with it. */
export class FolderWatcher {
  readonly #onChange: (paths: string[]) => void;
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #changed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #deadline = Infinity;

  /** `onChange` gets the paths at which something happened, and the folders that hold them. */
  constructor(onChange: (paths: string[]) => void) {
    this.#onChange = onChange;
  }

  watch(folder: string): void {
    if (this.#watchers.has(folder) || this.#watchers.size >= MOST_FOLDERS) return;
    try {
      const watcher = watch(folder, (_, name) => this.#note(folder, name));
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#note(folder, null)),
      );
    } catch {
      // A folder that cannot be watched is still shown; it just does not reload by itself.
    }
  }

  /** Stops watching a folder and all below it. */
  forget(folder: string): void {
    for (const [watched, watcher] of this.#watchers) {
      if (!isWithin(folder, watched)) continue;
      watcher.close();
      this.#watchers.delete(watched);
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  #note(folder: string, name: string | null): void {
    this.#changed.add(folder);
    if (name) this.#changed.add(join(folder, name));
    this.#deadline = Math.min(this.#deadline, Date.now() + LONGEST_WAIT_MS);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#report(),
      Math.min(QUIET_MS, Math.max(this.#deadline - Date.now(), 0)),
    );
  }

  #report(): void {
    const paths = [...this.#changed];
    this.#changed.clear();
    this.#deadline = Infinity;
    this.#onChange(paths);
  }
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
