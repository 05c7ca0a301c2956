// The window's logic in Node, joined to the real main process on a computer in memory. Import this file first.
import './mocks';
import { onTestFinished, vi } from 'vitest';
import { editorOf } from '../../../renderer/editor/context';
import type { CommandName, Preferences } from '../../../renderer/ipc';
import type { InstalledFont } from '../../../renderer/model/installed-fonts';
import { offerUnsavedWork } from '../../../renderer/shell/editor-loader';
import { commandForKey } from '../../../renderer/shell/plain-keys';
import { startApp } from '../../../renderer/shell/start';
import type { App } from '../../../renderer/state/commands';
import { bitmapOnCanvas } from '../../../renderer/state/display';
import type { FocusName, Host } from '../../../renderer/state/host';
import { art } from '../pictures';
import type { BrickOptions, Cable } from './cables';
import { BrowserWindow } from './fake-electron';
import type { Content, MemoryDisk } from './memory-disk';
import { MemoryMain } from './memory-main';
import { MemoryThreads } from './memory-threads';
import { noteError, settle, throwErrors } from './tasks';

export interface WindowOptions {
  /** What is on the command line. `.` is the folder of the files. */
  readonly open?: string | readonly string[];
  readonly preferences?: Partial<Preferences>;
  readonly width?: number;
  readonly prefersReducedMotion?: boolean;
  readonly installedFonts?: InstalledFont[];
  /** The computer of an earlier window, whose app ends as in a crash. */
  readonly main?: MemoryMain;
}

type Position = readonly [x: number, y: number];

/** How long the main process waits before it lists a new file, reports a change on disk, and looks for its brick. */
const [LISTING_MS, WATCHER_MS, BRICK_CHECK_MS] = [40, 100, 3000];

let latest: TestWindow | undefined;

/** Starts the app afresh. Only one runs at a time, so this ends the one before. */
export async function openWindow(files: Record<string, Content> = {}, options: WindowOptions = {}) {
  if (latest) latest.end();
  else begin();
  const { main = new MemoryMain(), preferences } = options;
  for (const [name, content] of Object.entries(files)) main.disk.put(name, content);
  if (preferences) main.storePreferences(preferences);
  const window = (latest = new TestWindow(main, options.width ?? 1200));
  await window.start(options);
  return window;
}

function begin() {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
    now: new Date(2025, 0, 15, 12),
  });
  process.on('unhandledRejection', noteError);
  onTestFinished(async () => {
    latest?.end();
    latest = undefined;
    try {
      await settle();
    } finally {
      process.off('unhandledRejection', noteError);
      vi.useRealTimers();
      vi.unstubAllEnvs();
    }
  });
}

/** The things that a person does with the window, and sees in it. Each action settles. */
export class TestWindow {
  readonly threads = new MemoryThreads();
  app!: App;
  #eventsSeen = 0;
  #requestsSeen = 0;
  #wantsSiblings = false;

  constructor(
    readonly main: MemoryMain,
    public width: number,
  ) {}

  async start({ open = [], installedFonts = [], prefersReducedMotion = false }: WindowOptions) {
    const host: Host = {
      ipc: await this.main.start([open].flat()),
      startThread: this.threads.start,
      copyText: async (text) => void (this.main.clipboard = { text }),
      copyPng: async (png) => void (this.main.clipboard = { png }),
      moveFocus: (name) => this.#moveFocus(name),
      selectAllText: () => false,
      deselectText: () => false,
      installedFonts: async () => installedFonts,
      prefersReducedMotion: () => prefersReducedMotion,
      windowWidth: () => this.width,
    };
    this.app = await startApp(host);
    await this.settle();
    void offerUnsavedWork(this.app);
    await this.settle();
  }

  end() {
    this.main.kill();
    for (const thread of this.threads.running) thread.terminate();
    vi.clearAllTimers();
    throwErrors();
  }

  get files() {
    return this.main.disk.files;
  }

  get question() {
    return this.app.dialogs.state.question;
  }

  get dialog() {
    return this.app.dialogs.state.dialog;
  }

  get notices() {
    return this.app.notices.state.notices.map(({ message }) => message);
  }

  get names() {
    return this.app.gallery.state.visible.map(({ name }) => name);
  }

  get shown() {
    return this.app.display.state.shown;
  }

  get canvas() {
    return bitmapOnCanvas(this.app.display.state);
  }

  get draft() {
    return this.app.editing.draft;
  }

  get editor() {
    return editorOf(this.app);
  }

  get isClosed() {
    return BrowserWindow.latest.isClosed;
  }

  art() {
    if (!this.canvas) throw new Error('Nothing is on the canvas.');
    return art(this.canvas);
  }

  /** Resolves when all that is left waits for the user, for the clock, or for something that the test holds. */
  async settle(): Promise<void> {
    if (latest !== this) throw new Error('This window has ended, since another was opened.');
    await settle();
    const { events, requests } = this.main;
    for (const event of events.slice(this.#eventsSeen))
      if (event.type === 'opened') this.#wantsSiblings = event.lone !== undefined;
    const listsNew = requests.slice(this.#requestsSeen).some(({ name }) => name === 'listNew');
    [this.#eventsSeen, this.#requestsSeen] = [events.length, requests.length];

    // The page asks for these once it has painted a lone file.
    if (this.#wantsSiblings && this.shown && !this.app.display.state.isLoading) {
      this.#wantsSiblings = false;
      void this.app.ipc.findSiblings();
      await this.settle();
    }
    if (listsNew) await this.wait(LISTING_MS);
  }

  /** Moves the clock on. What each timer starts comes to rest before the next is due. */
  async wait(ms: number) {
    let isOver = false;
    setTimeout(() => (isOver = true), ms);
    await this.settle();
    while (!isOver) {
      vi.advanceTimersToNextTimer();
      await this.settle();
    }
  }

  /** For anything that has no helper. It does not wait for the action's promise, which may need an answer. */
  act(action: (app: App) => unknown) {
    action(this.app);
    return this.settle();
  }

  async run(command: CommandName) {
    if (!this.app.commands.applies(command)) throw new Error(`The command ${command} does not apply.`);
    await this.act(({ commands }) => commands.run(command));
  }

  /** A key that means nothing now does nothing. */
  key(key: string) {
    const command = commandForKey(this.app, key);
    return this.act(({ commands }) => command && commands.run(command));
  }

  focus(name?: FocusName) {
    return this.act(() => this.#moveFocus(name));
  }

  async select(name: string) {
    const item = this.app.gallery.state.visible.find((each) => each.name === name);
    if (!item) throw new Error(`${name} is not among the files: ${this.names.join(', ')}.`);
    await this.act(({ gallery }) => gallery.select(item));
  }

  /** Undefined is Cancel. */
  async answer(id: string | undefined) {
    const { question } = this;
    if (!question) throw new Error('No question is being asked.');
    if (id !== undefined && !(id in question.answers))
      throw new Error(
        `“${question.title}” has no answer ${id}, only ${Object.keys(question.answers).join(', ')}.`,
      );
    await this.act(({ dialogs }) => dialogs.answer(id));
  }

  drag(...positions: Position[]) {
    return this.dragWith({}, ...positions);
  }

  async dragWith({ isRightButton = false, isConstrained = false }, ...positions: Position[]) {
    const [at, ...rest] = positions.map(([x, y]) => ({ x, y }));
    const { pen } = this.editor;
    await this.act(() => pen.press({ at, isRightButton, reach: 1 }));
    for (const point of rest) await this.act(() => pen.move([point], isConstrained));
    await this.act(() => pen.release());
  }

  /** From now on the user chooses these in every native file dialog, or with none, cancels. */
  answerDialogs(...names: string[]) {
    this.main.nativeDialogs.names = names;
  }

  /** Opens files or folders, as a drop or a second launch does. */
  open(...names: string[]) {
    return this.act(() => this.main.open(...names));
  }

  /** Another program changes the disk, and the app has time to notice. */
  async outside(change: (disk: MemoryDisk) => void) {
    await this.act(() => change(this.main.disk));
    await this.wait(WATCHER_MS);
  }

  /** The window's close button. */
  close() {
    return this.act(() => BrowserWindow.latest.close());
  }

  plugIn(files?: Record<string, Uint8Array>, options?: BrickOptions) {
    return this.main.cables.plugIn(files, options);
  }

  /** Pulls a cable, by default the newest, and the app has time to notice. */
  unplug(cable: Cable = this.main.cables.all.at(-1)!) {
    cable.unplug();
    return this.wait(BRICK_CHECK_MS);
  }

  #moveFocus(name: FocusName | undefined) {
    const { focus } = this.app;
    if (name || focus.state.name !== 'files')
      focus.put({ name, isTyping: name === 'filter' || name === 'text' });
  }
}
