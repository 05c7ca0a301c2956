import './mocks';
import { join } from 'node:path';
import { isFolder } from 'ric-core/node/internal';
import { vi } from 'vitest';
import { Viewer } from '../../../electron/app/viewer';
import { requestChannel } from '../../../electron/ipc/channels';
import type { AllRequests, AppEvent, Bridge, Preferences, Requests } from '../../../electron/ipc/contract';
import { PAYLOADS } from '../../../electron/ipc/payloads';
import { Cables } from './cables';
import { current } from './current';
import { app, BrowserWindow, handlers } from './fake-electron';
import { FOLDER, MEMORY, MemoryDisk, pathOf } from './memory-disk';
import { NativeDialogs } from './native-dialogs';
import { dropTasks, Gate, Gates, later, track } from './tasks';

type RequestName = keyof AllRequests;

/** The real main process, on a computer in memory. The computer outlasts the app, which can be started again. */
export class MemoryMain {
  readonly disk = new MemoryDisk();
  readonly cables = new Cables();
  readonly nativeDialogs = new NativeDialogs();
  readonly trashed: string[] = [];
  readonly revealed: string[] = [];
  clipboard: { text?: string; png?: Uint8Array } = {};
  /** All that has passed between the processes since the app started. */
  requests: { name: RequestName; payload: unknown }[] = [];
  events: AppEvent[] = [];
  /** A test that holds it has replies overtake events. */
  readonly eventGate = new Gate();
  #run: Run | undefined;

  /** As if an earlier run had stored them. */
  storePreferences(preferences: Partial<Preferences>) {
    this.disk.put(join(MEMORY, 'userData', 'settings.json'), JSON.stringify({ version: 1, preferences }));
  }

  /** Starts the app with these names on its command line, and gives what its preload would. */
  async start(names: readonly string[]): Promise<Bridge<File>> {
    current.main = this;
    if (!(await isFolder(FOLDER)))
      throw new Error('Import the window before anything that loads ric-core/node.');
    vi.stubEnv('XDG_STATE_HOME', join(MEMORY, 'state'));
    [this.requests, this.events] = [[], []];
    const run: Run = { viewer: new Viewer(), requests: new Gates(), replies: new Gates(), unheard: [] };
    this.#run = run;
    this.open(...names);

    const requests = Object.fromEntries(
      (Object.keys(PAYLOADS) as RequestName[]).map((name) => [
        name,
        (payload: unknown) => this.#request(run, name, payload),
      ]),
    ) as Pick<Bridge<File>, keyof Requests>;
    const startup = requests.start();
    return {
      ...requests,
      start: () => startup,
      onEvent(listener) {
        run.listener = listener;
        for (const event of run.unheard.splice(0)) listener(event);
      },
      openFiles: async (dropped) => {
        const read = async (file: File) => ({
          name: file.name,
          bytes: new Uint8Array(await file.arrayBuffer()),
        });
        await this.#request(run, 'openDropped', {
          paths: [],
          files: await track(Promise.all(dropped.map(read))),
        });
      },
      releaseMemory: () => undefined,
    };
  }

  /** Ends the app as a power cut would. */
  kill() {
    this.#run = undefined;
    dropTasks();
    app.removeAllListeners();
    this.disk.watchers.clear();
    for (const { brick } of this.cables.all) brick.unplug();
  }

  /** As a second launch does. */
  open(...names: string[]) {
    this.#run!.viewer.open(names.map(pathOf));
  }

  /** Keeps such requests from the main process. Returns what lets them through, and settles. */
  hold(name: RequestName) {
    return this.#run!.requests.of(name).hold();
  }

  /** The same, but the work is done and only the reply waits. */
  holdReplies(name: RequestName) {
    return this.#run!.replies.of(name).hold();
  }

  /** The payloads of all requests of this name. */
  asked<Name extends RequestName>(name: Name) {
    const payloads = this.requests.filter((each) => each.name === name).map(({ payload }) => payload);
    return payloads as Parameters<AllRequests[Name]>[0][];
  }

  sendEvent(event: AppEvent) {
    const [run, copy] = [this.#run, structuredClone(event)];
    this.events.push(event);
    this.eventGate.pass(() => later(() => (run?.listener ? run.listener(copy) : run?.unheard.push(copy))));
  }

  #request(run: Run, name: RequestName, sent: unknown) {
    return new Promise((resolve, reject) => {
      if (run !== this.#run) return;
      const payload = structuredClone(sent);
      this.requests.push({ name, payload });
      const reply = (deliver: () => void) => run.replies.of(name).pass(() => later(deliver));
      const handle = async () => {
        const { webContents, url } = BrowserWindow.latest;
        const event = { sender: webContents, senderFrame: { parent: null, url } };
        try {
          const result = structuredClone(await handlers.get(requestChannel(name))!(event, payload));
          reply(() => resolve(result));
        } catch (error) {
          reply(() => reject(error));
        }
      };
      run.requests.of(name).pass(() => later(handle));
    });
  }
}

/** What lasts only as long as the app runs. */
interface Run {
  readonly viewer: Viewer;
  readonly requests: Gates<RequestName>;
  readonly replies: Gates<RequestName>;
  readonly unheard: AppEvent[];
  listener?: (event: AppEvent) => void;
}
