import type { Ipc } from '../ipc';
import type { InstalledFont } from '../model/installed-fonts';
import type { StartThread } from '../workers/threads';

/** A control that the logic may ask about or move the focus to. It says which it is in `data-focus`. */
export type FocusName = 'canvas' | 'files' | 'filter' | 'text' | 'strip' | 'records';

export interface Focus {
  readonly name?: FocusName;
  /** Whether it is in a field that takes text. */
  readonly isTyping: boolean;
}

/** All that the window's logic needs from outside. The page gives the real things, and a test its own. */
export interface Host {
  readonly ipc: Ipc;
  readonly startThread: StartThread;
  readonly copyText: (text: string) => Promise<void>;
  readonly copyPng: (bytes: Uint8Array) => Promise<void>;
  /** Without a name, it takes the focus from any control but the list of files. */
  readonly moveFocus: (name?: FocusName) => void;
  /** These two act on the text that the user can select, and return whether there was any. */
  readonly selectAllText: () => boolean;
  readonly deselectText: () => boolean;
  readonly installedFonts: () => Promise<InstalledFont[]>;
  readonly prefersReducedMotion: () => boolean;
  /** In CSS pixels. */
  readonly windowWidth: () => number;
}
