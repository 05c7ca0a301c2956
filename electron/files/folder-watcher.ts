import { watch, type FSWatcher } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';

/** Editors save by deleting and renaming, or in several writes; this long a pause means that they are done. */
const QUIET_MS = 100;
/** A folder that never falls quiet is still reported this often. */
const LONGEST_WAIT_MS = 1000;
const PRESENCE_MS = 1000;
/** The system's supply of watches is shared with other programs. */
const MOST_FOLDERS = 4000;
const MOST_ROOTS = 50;

export interface WatchListener {
  /** Something happened at these paths, or in these folders. */
  changed(paths: string[]): void;
  /** Changes may have been missed, so everything must be looked at again. */
  lostTrack(): void;
}

/** Watches folders, not files, since a file that is replaced takes its watch with it. */
export class FolderWatcher {
  readonly #watchesTrees: boolean;
  readonly #watchers = new Map<string, { watcher: FSWatcher; recursive: boolean }>();
  /** What was opened, and which folder of which disk it was when last seen. */
  readonly #roots = new Map<string, string | undefined>();
  readonly #changed = new Set<string>();
  #hasLostTrack = false;
  #timer: NodeJS.Timeout | undefined;
  #presenceTimer: NodeJS.Timeout | undefined;
  #deadline = Infinity;
  #isClosed = false;

  constructor(
    private readonly listener: WatchListener,
    platform: NodeJS.Platform = process.platform,
  ) {
    // Windows cannot rename a folder that holds a watched one, and one watch on the root holds none.
    // On Linux, Node would only imitate such a watch, with one for every file.
    this.#watchesTrees = platform !== 'linux';
  }

  /** `withSubfolders` says that those below will be asked for too. */
  watch(folder: string, withSubfolders = false): void {
    const recursive = withSubfolders && this.#watchesTrees;
    if (this.#isClosed || this.#covers(folder, recursive) || this.#watchers.size >= MOST_FOLDERS) return;
    try {
      const watcher = watch(folder, { recursive }, (_, name) => this.#note(folder, name));
      watcher.on('error', () => this.#note(folder, null));
      this.#watchers.get(folder)?.watcher.close();
      this.#watchers.set(folder, { watcher, recursive });
    } catch {
      // A folder that cannot be watched is still shown; it just does not reload by itself.
    }
  }

  /** No watch tells of a stick that is plugged in again, so a root is looked at every second. Returns whether it is there. */
  async watchPresence(root: string): Promise<boolean> {
    const identity = await identityOf(root);
    if (this.#roots.has(root) || this.#roots.size < MOST_ROOTS) this.#roots.set(root, identity);
    if (!this.#presenceTimer) this.#checkPresenceSoon();
    return identity !== undefined;
  }

  /** Stops watching a folder and all below it, or without one, all folders. */
  forget(folder?: string): void {
    for (const [watched, { watcher }] of this.#watchers) {
      if (folder !== undefined && !isWithin(folder, watched)) continue;
      watcher.close();
      this.#watchers.delete(watched);
    }
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    clearTimeout(this.#presenceTimer);
    this.forget();
  }

  #covers(folder: string, recursive: boolean): boolean {
    if (!recursive && this.#watchers.has(folder)) return true;
    if (!this.#watchesTrees) return false;
    for (let above = folder; ; above = dirname(above)) {
      if (this.#watchers.get(above)?.recursive) return true;
      if (above === dirname(above)) return false;
    }
  }

  #checkPresenceSoon(): void {
    const check = async (): Promise<void> => {
      for (const [root, identity] of this.#roots)
        if ((await identityOf(root)) !== identity) this.#note(root, null);
      this.#checkPresenceSoon();
    };
    if (!this.#isClosed) this.#presenceTimer = setTimeout(() => void check(), PRESENCE_MS);
  }

  /** There is no name after an error, or when Windows had more events than room for them. */
  #note(folder: string, name: string | null): void {
    if (this.#isClosed) return;
    // A folder that is moved or deleted reports its own name, and its watch is then dead.
    if (!name || (name === basename(folder) && this.#roots.has(folder))) this.#hasLostTrack = true;
    else this.#changed.add(folder).add(join(folder, name));
    this.#deadline = Math.min(this.#deadline, Date.now() + LONGEST_WAIT_MS);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#report(),
      Math.min(QUIET_MS, Math.max(this.#deadline - Date.now(), 0)),
    );
  }

  #report(): void {
    if (this.#hasLostTrack) this.listener.lostTrack();
    else this.listener.changed([...this.#changed]);
    this.#changed.clear();
    this.#hasLostTrack = false;
    this.#deadline = Infinity;
  }
}

function identityOf(folder: string): Promise<string | undefined> {
  return stat(folder).then(
    ({ dev, ino }) => `${dev} ${ino}`,
    () => undefined,
  );
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
