// Everything that passes between the main process and the window. The renderer imports only these types.
import type { Firmware, Format, View } from 'ric-core';
import type { CommandName, ContextMenuName, MainCommand } from './commands';

/** A file in the gallery. The window knows it only by its id, which the main process issued. */
export interface Entry {
  readonly id: number;
  readonly name: string;
  /** For display: where it lies, counted from what was opened. */
  readonly folder: string;
  readonly kind: 'ric' | 'script' | 'array';
  /** Whether it is a file on disk, or lies inside one. */
  readonly onDisk?: 'itself' | 'inside';
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Why something could not be done, as a sentence for the user. */
export interface Problem {
  readonly problem: string;
}

export type Contents = { readonly bytes: Uint8Array } | Problem;

export interface FileStats {
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

export interface Preferences {
  readonly view: View;
  readonly firmware: Firmware;
  readonly colours: 'plain' | 'lcd' | 'inverted';
  readonly grid: boolean;
  readonly sort: 'name' | 'size' | 'date';
  /** These three are widths in CSS pixels. */
  readonly thumbnailSize: number;
  readonly galleryWidth: number;
  readonly inspectorWidth: number;
  readonly galleryOpen: boolean;
  readonly inspectorOpen: boolean;
}

export interface RecentItem {
  readonly name: string;
  readonly folder: string;
}

export interface Shortcut {
  readonly menu: string;
  readonly label: string;
  readonly keys: string;
}

export interface Startup {
  readonly preferences: Preferences;
  readonly recent: readonly RecentItem[];
  readonly shortcuts: readonly Shortcut[];
  readonly versions: { readonly app: string; readonly electron: string };
  /** What happened before the window was listening. */
  readonly events: readonly AppEvent[];
}

export type AppEvent =
  /** The gallery starts afresh. A lone file comes with its contents, and its siblings come on request. */
  | { readonly type: 'opened'; readonly title: string; readonly lone?: { entry: Entry; contents: Contents } }
  | { readonly type: 'entries-added'; readonly entries: readonly Entry[] }
  | { readonly type: 'entries-changed'; readonly ids: readonly number[] }
  | { readonly type: 'entries-removed'; readonly ids: readonly number[] }
  | { readonly type: 'search-ended' }
  | { readonly type: 'closed' }
  | { readonly type: 'import-image'; readonly image: NamedBytes }
  | { readonly type: 'recent-changed'; readonly recent: readonly RecentItem[] }
  | { readonly type: 'command'; readonly command: CommandName }
  | { readonly type: 'notice'; readonly message: string };

/** What the window may ask for. Each takes one payload, which the main process validates. */
export interface Requests {
  start(): Startup;
  /** Says which commands apply, so that the menus grey the others. */
  offerCommands(names: readonly CommandName[]): void;
  runCommand(name: MainCommand): void;
  openRecent(index: number): void;
  openBytes(request: { readonly title: string; readonly files: readonly NamedBytes[] }): void;
  findSiblings(): void;
  cancelSearch(): void;
  readFiles(ids: readonly number[]): Contents[];
  statFiles(ids: readonly number[]): FileStats[];
  /** An image that the script with this id imports. */
  readImport(request: { readonly id: number; readonly name: string }): Contents;
  showContextMenu(name: ContextMenuName): void;
  revealFile(id: number): void;
  copyPath(id: number): void;
  /** Drags the file itself out of the window, or `png` in its place. */
  startDrag(request: { readonly id: number; readonly icon: Uint8Array; readonly png?: Uint8Array }): void;
  savePreferences(preferences: Preferences): void;
  /** Asks where to save. Undefined if the user cancels. */
  saveFile(
    file: ExportedFile & { readonly thenOpen?: boolean },
  ): { readonly name: string } | Problem | undefined;
  /** Asks for the folder that `writeExports` fills, and returns its name. */
  chooseExportFolder(): string | undefined;
  writeExports(files: readonly ExportedFile[]): (Problem | undefined)[];
}

export interface ExportedFile {
  readonly stem: string;
  readonly format: Format;
  readonly bytes: Uint8Array;
}

/** Only the preload sends this, with the paths of files that the user really dropped. */
export interface PreloadRequests {
  openDropped(drop: { readonly paths: readonly string[]; readonly files: readonly NamedBytes[] }): void;
}

export type AllRequests = Requests & PreloadRequests;

/** `window.ric`. `DroppedFile` is the DOM's `File`. */
export type Bridge<DroppedFile> = {
  [Name in keyof Requests]: (...payload: Parameters<Requests[Name]>) => Promise<ReturnType<Requests[Name]>>;
} & {
  openFiles(files: DroppedFile[]): Promise<void>;
  onEvent(listener: (event: AppEvent) => void): void;
  /** Hands what the page and its workers no longer use back to the system. */
  releaseMemory(): void;
};
