import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { app } from 'electron';
import type { RecentItem, Send } from '../ipc/contract';
import type { SettingsStore } from '../settings/store';
import type { OpenRequest } from './collection';
import { displayName } from './listing';

const MOST_RECENT = 10;

/** What was opened lately, and the file that was last selected in each. */
export class Recents {
  constructor(
    private readonly settings: SettingsStore,
    private readonly send: Send,
  ) {}

  get items(): RecentItem[] {
    return this.settings.current.recent.map((path) => {
      const selected = this.settings.current.lastSelected?.[path];
      const at = selected && selected !== path ? basename(selected.split('\0')[1] ?? selected) : undefined;
      return { name: displayName(path), folder: dirname(path), at };
    });
  }

  /** How to open one again where it was left. */
  requestFor(path: string): Partial<OpenRequest> {
    const select = this.settings.current.lastSelected?.[path];
    const isSibling = select !== undefined && dirname(select) === dirname(path) && !select.includes('\0');
    return { paths: [isSibling && existsSync(select) ? select : path], select };
  }

  add(paths: readonly string[]): void {
    const newest = paths.slice(0, MOST_RECENT);
    for (const path of newest) app.addRecentDocument(path);
    this.#set([...new Set([...newest, ...this.settings.current.recent])].slice(0, MOST_RECENT));
  }

  noteSelected(opened: string, key: string): void {
    this.settings.updateAtRest({ lastSelected: { ...this.settings.current.lastSelected, [opened]: key } });
  }

  noteMoved(from: string, to: string): void {
    const { recent, lastSelected = {} } = this.settings.current;
    const moved = (path: string): string => (path === from ? to : path);
    this.settings.update({
      lastSelected: Object.fromEntries(
        Object.entries(lastSelected).map(([opened, key]) => [moved(opened), moved(key)]),
      ),
    });
    this.#set([...new Set(recent.map(moved))]);
  }

  clear(): void {
    // On Windows that call would wipe the recent items of every program.
    if (process.platform === 'darwin') app.clearRecentDocuments();
    this.#set([]);
  }

  announce(): void {
    this.send({ type: 'recent-changed', recent: this.items });
  }

  #set(recent: readonly string[]): void {
    const kept = Object.entries(this.settings.current.lastSelected ?? {}).filter(([path]) =>
      recent.includes(path),
    );
    this.settings.update({ recent, lastSelected: Object.fromEntries(kept) });
    this.announce();
  }
}
