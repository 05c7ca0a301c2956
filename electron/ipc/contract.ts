// Everything that passes between the main process and the window. The renderer imports only these types.
import type { Format } from 'ric-core';
import type { BrickInfo } from 'ric-core/brick';
import type { Outgoing, PlayPlan, SendPlan, StoredPlayer } from 'ric-core/brick/internal';
import type { CommandName, ContextMenuName, MainCommand, MenuId } from './commands';
import type { Preferences } from './preferences';

export type { Preferences };

/** A file in the gallery. The window knows it only by its id, which the main process issued. */
export interface Entry {
  readonly id: number;
  readonly name: string;
  /** For display: where it lies, counted from what was opened. */
  readonly folder: string;
  readonly kind: 'ric' | 'script' | 'array';
  /** Whether it is a file on disk, or lies inside one. */
  readonly onDisk?: 'itself' | 'inside';
  /** The address of the brick that it is on. */
  readonly brick?: string;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImageToImport extends NamedBytes {
  /** Its id, if it is on disk. */
  readonly source?: number;
}

/** A file or folder that was written to, with an id by which to show it. */
export interface Saved {
  readonly name: string;
  readonly id: number;
}

/** Why something could not be done, as a sentence for the user. */
export interface Problem {
  readonly problem: string;
  /** Set if the sentence tells of a lost link to the brick. */
  readonly isLinkLost?: true;
}

export type Contents = { readonly bytes: Uint8Array } | Problem;

export interface FileStats {
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

export interface RecentItem {
  readonly name: string;
  readonly folder: string;
  /** The file at which it will open, if that is another. */
  readonly at?: string;
}

export interface Shortcut {
  readonly menu: MenuId;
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
  | {
      readonly type: 'opened';
      readonly title: string;
      readonly isBrick?: boolean;
      readonly lone?: { entry: Entry; contents: Contents };
    }
  | { readonly type: 'entries-added'; readonly entries: readonly Entry[] }
  | { readonly type: 'entries-changed'; readonly ids: readonly number[] }
  | { readonly type: 'entries-removed'; readonly ids: readonly number[] }
  | { readonly type: 'entry-moved'; readonly entry: Entry }
  | { readonly type: 'select-when-found'; readonly id: number }
  /** `gone` names a folder that was opened and is not there now. */
  | { readonly type: 'presence'; readonly gone?: string }
  | { readonly type: 'search-ended' }
  | { readonly type: 'closed' }
  /** Something would end the editing. `answerLeave` says whether it may. */
  | { readonly type: 'may-leave' }
  | { readonly type: 'import-images'; readonly images: readonly ImageToImport[] }
  | { readonly type: 'make-font'; readonly file: ImageToImport }
  | { readonly type: 'recent-changed'; readonly recent: readonly RecentItem[] }
  /** Without `info`, no brick is connected. `problem` says why the last one was lost. */
  | { readonly type: 'brick'; readonly info?: ConnectedBrick; readonly problem?: string }
  | { readonly type: 'brick-progress'; readonly progress: BrickProgress }
  | { readonly type: 'command'; readonly command: CommandName }
  | { readonly type: 'full-screen'; readonly isFullScreen: boolean }
  | { readonly type: 'notice'; readonly message: string; readonly about?: number };

export type Send = (event: AppEvent) => void;

/** What the window may ask for. Each takes one payload, which the main process validates. */
export type Requests = WindowRequests & FileRequests & EditRequests & BrickRequests;

export interface CommandOffer {
  readonly applicable: readonly CommandName[];
  readonly ticked: readonly CommandName[];
}

export interface WindowRequests {
  start(): Startup;
  /** Says which commands apply, so that the menus grey the others. */
  offerCommands(offer: CommandOffer): void;
  runCommand(name: MainCommand): void;
  showContextMenu(name: ContextMenuName): void;
  savePreferences(preferences: Preferences): void;
}

/** A `source` is the id of the file from which another is made; dialogs start beside it. */
export interface FileRequests {
  openRecent(index: number): void;
  openBytes(request: { readonly title: string; readonly files: readonly NamedBytes[] }): void;
  /** Sends a file of the gallery to the import dialog. */
  importListed(id: number): void;
  /** Asks for a file to make a font from, which comes as a `make-font` event. */
  chooseFontFile(): void;
  findSiblings(): void;
  cancelSearch(): void;
  noteSelected(id: number): void;
  readFiles(ids: readonly number[]): Contents[];
  statFiles(ids: readonly number[]): FileStats[];
  /** A file that the script or program with this id imports. */
  readImport(request: { readonly id: number; readonly name: string }): Contents;
  renameFile(request: { readonly id: number; readonly name: string }): Problem | undefined;
  trashFile(id: number): Problem | undefined;
  revealFile(id: number): void;
  copyPath(id: number): void;
  /** Drags files out of the window: each itself, or what the page has `made` of it. */
  startDrag(request: {
    readonly files: readonly DraggedFile[];
    readonly icon: Uint8Array;
  }): Problem | undefined;
  /** Asks where to save, for `saveOver` to write there. Undefined if the user cancels. */
  chooseSavePlace(proposal: SaveProposal): SavePlace | undefined;
  /** Asks for the folder that `writeExports` fills. */
  chooseExportFolder(source: number | undefined): Saved | undefined;
  writeExports(files: readonly ExportedFile[]): (Problem | undefined)[];
  /** These two take the page as its print styles lay it out. */
  print(): Problem | undefined;
  savePdf(request: { readonly stem: string; readonly source?: number }): Saved | Problem | undefined;
}

export interface UnsavedWork {
  readonly name: string;
  /** The edited picture as a RIC, and its RICScript if it has any. */
  readonly bytes: Uint8Array;
  readonly text?: string;
  /** What the file held when it was last read or saved. */
  readonly original: Uint8Array;
}

export interface EditRequests {
  /** Says `changed`, and writes nothing, if the file does not hold what is `expected`. */
  saveOver(request: {
    readonly id: number;
    readonly bytes: Uint8Array;
    readonly expected?: Uint8Array;
  }): 'saved' | 'changed' | Problem;
  /** Whether a file is on the disk and holds these bytes, whether or not it is listed. */
  fileHolds(request: { readonly id: number; readonly bytes: Uint8Array }): boolean;
  openSaved(id: number): void;
  /** Puts a picture that has no file yet among whatever is open, and returns its id. */
  listNew(file: NamedBytes): number;
  unlistNew(id: number): void;
  chooseRicFont(source: number | undefined): ({ readonly name: string } & Contents) | undefined;
  /** Which file is being edited, if any. */
  noteEditing(id: number | undefined): void;
  /** Drops what `keepUnsaved` has stored. */
  dropUnsaved(): void;
  answerLeave(mayLeave: boolean): void;
  /** Stores the work for after a crash. It has an `id` if it is of a file on disk. */
  keepUnsaved(work: UnsavedWork & { readonly id?: number }): Problem | undefined;
  /** The newest work that an earlier run left, on which the next two act. */
  findUnsaved(): (NamedBytes & { readonly time: number }) | undefined;
  discardUnsaved(): void;
  /** Opens its file too. */
  restoreUnsaved(): UnsavedWork | undefined;
}

/**
 * Whole operations: the page never sees a packet or a device. Whatever touches files says which brick it means, by
 * an address, by a file's id or by a plan's id, and is refused if another is connected.
 */
export interface BrickRequests {
  findUsbBricks(): Pick<BrickInfo, 'address' | 'name'>[] | Problem;
  /** Without a port, over USB: to the brick with this address, or to the only one. */
  connectBrick(way: { readonly port?: string; readonly address?: string }): Problem | undefined;
  disconnectBrick(): void;
  /** These two put its pictures in the gallery, and what was there before back. */
  openBrick(): void;
  closeBrick(): void;
  planSending(request: {
    readonly address: string;
    readonly files: readonly Outgoing[];
  }): SendOffer | Problem;
  planPlaying(request: PlayRequest): PlayOffer | Problem;
  /** Only the latest plan of this connection, and only once. It stops the program that the plan names. */
  carryOutPlan(id: number): BrickReport | Problem;
  cancelBrickWork(): void;
  /** The running program, unless it is a player. A request `stops` it once the user has agreed. */
  findUsersProgram(address: string): { readonly name?: string } | Problem;
  /** Also removes each player whose last picture is among them. */
  deleteFromBrick(request: {
    readonly ids: readonly number[];
    readonly stops?: string;
  }): BrickReport | Problem;
  findPlayers(address: string): StoredPlayer[] | Problem;
  /** Refuses any file that is not a player. */
  removePlayer(request: {
    readonly address: string;
    readonly name: string;
    readonly stops?: string;
  }): BrickReport | Problem;
  /** Says `changed`, and writes nothing, if the file does not hold what is `expected`. */
  saveToBrick(request: {
    readonly id: number;
    readonly bytes: Uint8Array;
    readonly expected?: Uint8Array;
    readonly stops?: string;
  }): BrickReport | 'changed' | Problem;
  /** Asks for a folder. Undefined if the user cancels. */
  backUpBrick(address: string): BrickReport | Problem | undefined;
  /** The files that were cut off in a replacement, and are now only on this computer. The next two act on these. */
  findRescued(address: string): { readonly name: string; readonly place: string }[] | Problem;
  putRescuedBack(request: { readonly address: string; readonly stops?: string }): BrickReport | Problem;
  discardRescued(address: string): Problem | void;
  /** The bits of a screen, or none for the menu. */
  showOnBrick(bits: Uint8Array | undefined): 'shown' | 'busy' | 'button-pressed' | Problem;
  captureBrick(): Contents;
}

export interface ConnectedBrick extends BrickInfo {
  /** Its name, with the end of its address if it has the name that every new brick has. */
  readonly label: string;
}

export interface BrickProgress {
  readonly text: string;
  /** Of the whole operation, from 0 to 1. */
  readonly share: number;
}

/** What was done, and what was not. */
export interface BrickReport extends Pick<Problem, 'isLinkLost'> {
  readonly message: string;
  readonly isComplete: boolean;
  readonly folder?: Saved;
  /** A player with no picture may be left, and the list of players can remove it. */
  readonly offersPlayers?: boolean;
}

interface BrickOffer<Plan> {
  readonly id: number;
  readonly plan: Plan;
  /** The user's own program that it would stop. */
  readonly stops?: string;
}

export interface SendOffer extends BrickOffer<SendPlan> {
  /** The indexes of the files that the brick has already, byte for byte. */
  readonly unchanged: readonly number[];
}

export interface PlayOffer extends BrickOffer<PlayPlan> {
  /** The brick's files that it would replace, apart from what playing the same pictures has put there. */
  readonly replaces: readonly string[];
}

export interface PlayRequest {
  readonly address: string;
  readonly files: readonly (NamedBytes & { readonly id: number })[];
  readonly stillMs?: number;
  readonly keepBoth?: boolean;
}

export interface DraggedFile {
  readonly id: number;
  readonly made?: { readonly format: 'png' | 'ric'; readonly bytes: Uint8Array };
}

export interface SaveProposal {
  readonly stem: string;
  /** The dialog offers these, and proposes the first. */
  readonly formats: readonly Format[];
  readonly source?: number;
}

export interface SavePlace extends Saved {
  /** What the chosen name says, which may be none of those that were offered. */
  readonly format: Format;
  /** Whether it is in the folder of the `source`. */
  readonly isBesideSource: boolean;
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

export type PageRequests = {
  [Name in keyof Requests]: (...payload: Parameters<Requests[Name]>) => Promise<ReturnType<Requests[Name]>>;
};

/** `window.ric`. `DroppedFile` is the DOM's `File`. */
export type Bridge<DroppedFile> = PageRequests & {
  openFiles(files: DroppedFile[]): Promise<void>;
  onEvent(listener: (event: AppEvent) => void): void;
  /** Hands what the page and its workers no longer use back to the system. */
  releaseMemory(): void;
};
