import { join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { VERSION } from 'ric-core';
import { brickService } from '../brick/requests';
import { FileDialogs } from '../files/file-dialogs';
import { Opener } from '../files/opener';
import { isMainCommand, type CommandName, type MainCommand } from '../ipc/commands';
import type { AppEvent, Startup } from '../ipc/contract';
import { Gateway, type Handlers } from '../ipc/gateway';
import { DraftStore } from '../safekeeping/draft-store';
import { SettingsStore } from '../settings/store';
import { editRequests } from './edit-requests';
import { fileRequests } from './file-requests';
import { showChromiumLicences, showLicences } from './licences';
import { shortcutsOn } from './menu-templates';
import { Menus } from './menus';
import { PAGE_URL } from './page';
import { askBeforeClosing, createWindow } from './window';

const CRASH_MEMORY_MS = 30_000;

/** The running app: it joins the one window to the files, the settings and the menu. */
export class Viewer {
  readonly #gateway = new Gateway(PAGE_URL);
  readonly #settings = new SettingsStore(join(app.getPath('userData'), 'settings.json'), (message) =>
    this.#tell(message),
  );
  readonly #drafts = new DraftStore(join(app.getPath('userData'), 'unsaved'));
  readonly #dialogs = new FileDialogs(
    this.#settings,
    () => this.show(),
    (isOpen) => this.#menus.notePanel(isOpen),
  );
  readonly #opener = new Opener(this.#settings, this.#dialogs, (event) => this.#send(event));
  readonly #brick = brickService(this.#opener, this.#dialogs, (event) => this.#send(event));
  readonly #menus = new Menus(this.#settings, {
    openRecent: (index) => {
      this.show();
      void this.#opener.openRecent(index);
    },
    run: (name) => this.#run(name),
  });
  readonly #actions: Record<MainCommand, () => unknown> = {
    'open-files': () => this.#chooseAndOpen('files'),
    'open-folder': () => this.#chooseAndOpen('folder'),
    'import-images': () => this.#opener.chooseImport('images'),
    'clear-recent': () => this.#opener.recents.clear(),
    reload: () => this.#opener.collection.reload(),
    // Asked of a window that is not in full screen, it would hide the menu bar.
    'exit-full-screen': () => this.#window?.isFullScreen() && this.#window.setFullScreen(false),
    'close-files': async () => (await this.#opener.guard.mayLeave()) && this.#opener.closeAll(),
    'show-licences': () => showLicences((message) => this.#tell(message)),
    'show-chromium-licences': () => showChromiumLicences((message) => this.#tell(message)),
    'undo-typing': () => this.#window?.webContents.undo(),
    'redo-typing': () => this.#window?.webContents.redo(),
  };
  #window: BrowserWindow | undefined;
  #crashTimes: number[] = [];

  constructor() {
    this.#gateway.serve(this.#handlers());
    app.on('will-quit', () => this.#settings.flush());
  }

  /** May be called before the app is ready: the files are read while Chromium starts. */
  open(paths: readonly string[]): void {
    void this.#opener.open({ paths });
    if (app.isReady()) this.show();
  }

  /** Brings the window to the front, creating it if there is none. */
  show(): BrowserWindow {
    if (this.#window) {
      if (this.#window.isMinimized()) this.#window.restore();
      this.#window.focus();
      return this.#window;
    }
    const window = (this.#window = createWindow(this.#settings));
    this.#gateway.attach(window.webContents);
    window.webContents.on('render-process-gone', () => this.#recover(window));
    window.on('enter-full-screen', () => this.#send({ type: 'full-screen', isFullScreen: true }));
    window.on('leave-full-screen', () => this.#send({ type: 'full-screen', isFullScreen: false }));
    askBeforeClosing(window, this.#opener.guard);
    window.on('closed', () => {
      this.#window = undefined;
      this.#gateway.hold();
      this.#opener.closeAll();
      this.#menus.offer(undefined);
      void this.#brick.disconnect();
    });
    this.#menus.build();
    return window;
  }

  #send(event: AppEvent): void {
    this.#gateway.send(event);
    if (event.type === 'recent-changed') this.#menus.build();
  }

  #tell(message: string): void {
    this.#gateway.send({ type: 'notice', message });
  }

  #run(command: CommandName): void {
    if (isMainCommand(command)) return void this.#actions[command]();
    this.show();
    this.#send({ type: 'command', command });
    // A click ticks an item by itself, even if the page then changes nothing.
    this.#menus.refresh();
  }

  async #chooseAndOpen(what: 'files' | 'folder'): Promise<void> {
    await this.#opener.open({ paths: await this.#dialogs.toOpen(what) });
  }

  #recover(window: BrowserWindow): void {
    this.#crashTimes = [
      ...this.#crashTimes.filter((time) => Date.now() - time < CRASH_MEMORY_MS),
      Date.now(),
    ];
    this.#gateway.hold();
    this.#opener.guard.reset();
    if (this.#crashTimes.length > 2) {
      const message = 'The window keeps crashing, so RIC Viewer will close. Your files are untouched.';
      // Logging out kills the page's process too, and a blocking box would then hold up the logout.
      void dialog.showMessageBox(window, { type: 'error', message }).then(() => app.quit());
      return;
    }
    // A second crash so soon suggests that one of the files is to blame.
    const suspectsFiles = this.#crashTimes.length === 2;
    if (suspectsFiles) this.#opener.closeAll();
    else this.#opener.reopen();
    this.#tell(
      `The window crashed and was restarted${suspectsFiles ? ' without its files' : ''}. Nothing on disk was changed.`,
    );
    // Reloading from inside this event can take the main process down too.
    setImmediate(() => window.isDestroyed() || window.webContents.reload());
  }

  #start(): Startup {
    this.#opener.guard.reset();
    this.#drafts.continueWith();
    // A page that starts while we thought one was listening has been reloaded, and has lost its files.
    if (this.#gateway.isListening) this.#opener.reopen();
    if (this.#window?.isFullScreen()) this.#send({ type: 'full-screen', isFullScreen: true });
    return {
      preferences: this.#settings.current.preferences,
      recent: this.#opener.recents.items,
      shortcuts: shortcutsOn(process.platform),
      versions: { app: VERSION, electron: process.versions.electron },
      events: this.#gateway.release(),
    };
  }

  #handlers(): Handlers {
    return {
      start: () => this.#start(),
      offerCommands: (offer) => this.#menus.offer(offer),
      runCommand: (name) => this.#run(name),
      showContextMenu: (name) => this.#menus.popUp(name, this.show()),
      savePreferences: (preferences) => {
        this.#settings.update({ preferences });
        this.#menus.refresh();
      },
      openDropped: (drop) => this.#opener.open(drop),
      ...this.#brick.handlers,
      ...editRequests(this.#opener, this.#dialogs, this.#drafts),
      ...fileRequests(this.#opener, this.#dialogs, () => this.show()),
    };
  }
}
