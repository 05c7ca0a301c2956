// As much of Electron as the main process uses.
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { current } from './current';
import { MEMORY, nameOf } from './memory-disk';
import { nextTask } from './tasks';

const nothing = () => undefined;

export const app = Object.assign(new EventEmitter(), {
  name: 'RIC Viewer',
  getPath: (name: string) => join(MEMORY, name),
  getAppPath: () => join(MEMORY, 'app'),
  getLocaleCountryCode: () => 'GB',
  getSystemLocale: () => 'en-GB',
  isReady: () => true,
  whenReady: async () => undefined,
  addRecentDocument: nothing,
  clearRecentDocuments: nothing,
  quit: nothing,
});

export const handlers = new Map<string, (event: object, payload: unknown) => unknown>();
export const ipcMain = { handle: handlers.set.bind(handlers) };

export class BrowserWindow extends EventEmitter {
  static latest: BrowserWindow;
  static getAllWindows = () => [BrowserWindow.latest];

  url = '';
  isClosed = false;
  readonly webContents = Object.assign(new EventEmitter(), {
    send: (_: string, event: any) => current.main.sendEvent(event),
    print: (_: object, done: (printed: boolean) => void) => done(true),
    printToPDF: async () => Buffer.from('%PDF-'),
    startDrag: nothing,
    undo: nothing,
    redo: nothing,
  });
  focus = nothing;
  isMinimized = () => false;
  isMaximized = () => false;
  isFullScreen = () => false;
  getNormalBounds = () => ({ x: 0, y: 0, width: 1200, height: 760 });

  constructor() {
    super();
    BrowserWindow.latest = this;
  }

  async loadURL(url: string) {
    this.url = url;
  }

  close() {
    let isPrevented = false;
    this.emit('close', { preventDefault: () => (isPrevented = true) });
    this.isClosed = !isPrevented;
    if (this.isClosed) this.emit('closed');
  }
}

export const dialog = {
  async showOpenDialog(_: unknown, options: any) {
    const filePaths = await current.main.nativeDialogs.choose('open', options);
    if (options.properties.includes('createDirectory'))
      for (const path of filePaths) current.main.disk.makeFolder(path);
    return { filePaths };
  },
  async showSaveDialog(_: unknown, options: any) {
    const [filePath] = await current.main.nativeDialogs.choose('save', options);
    return { canceled: filePath === undefined, filePath };
  },
  showMessageBox: async (_: unknown, options: any) => ({
    response: await current.main.nativeDialogs.ask(options),
  }),
};

export const shell = {
  async trashItem(path: string) {
    await nextTask();
    const { disk, trashed } = current.main;
    disk.check('write', path);
    disk.remove(path);
    trashed.push(nameOf(path));
  },
  showItemInFolder: (path: string) => void current.main.revealed.push(nameOf(path)),
  openPath: async () => '',
};

export const clipboard = { writeText: (text: string) => void (current.main.clipboard = { text }) };
export const nativeImage = { createFromBuffer: nothing };
export const nativeTheme = {};
export const screen = {
  getPrimaryDisplay: () => ({ workAreaSize: { width: 1366, height: 768 } }),
  getDisplayMatching: () => ({ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }),
};
