import { contextBridge, ipcRenderer, webFrame, webUtils } from 'electron';
import { LIMITS } from 'ric-core';
import { EVENT_CHANNEL, requestChannel } from './ipc/channels';
import type { AllRequests, AppEvent, Bridge, NamedBytes, PageRequests } from './ipc/contract';

/** Set by the bundler: the keys of `PAYLOADS`, so that the preload need not load the schemas. */
declare const REQUEST_NAMES: readonly (keyof AllRequests)[];

function request<Name extends keyof AllRequests>(name: Name) {
  return (...payload: Parameters<AllRequests[Name]>) =>
    ipcRenderer.invoke(requestChannel(name), ...payload) as Promise<ReturnType<AllRequests[Name]>>;
}

/** Only a real `File` from a drop or a paste has a path, so the page cannot name one of its own. */
async function openFiles(dropped: File[]): Promise<void> {
  const paths: string[] = [];
  const files: NamedBytes[] = [];
  for (const file of dropped) {
    const path = webUtils.getPathForFile(file);
    if (path) {
      paths.push(path);
    } else {
      // One byte over the limit is enough for the main process to refuse it by name.
      files.push({
        name: file.name,
        bytes: new Uint8Array(await file.slice(0, LIMITS.imageBytes + 1).arrayBuffer()),
      });
    }
  }
  await request('openDropped')({ paths, files });
}

// Asked for now, the answer travels while the page's script is still loading.
const startup = request('start')();

let listener: ((event: AppEvent) => void) | undefined;
const unheard: AppEvent[] = [];
ipcRenderer.on(EVENT_CHANNEL, (_, event: AppEvent) => (listener ? listener(event) : unheard.push(event)));

// The page gets every request but the one that names paths.
const offered = REQUEST_NAMES.filter((name) => name !== 'openDropped');
const bridge: Bridge<File> = {
  ...(Object.fromEntries(offered.map((name) => [name, request(name)])) as PageRequests),
  start: () => startup,
  onEvent(newListener) {
    listener = newListener;
    for (const event of unheard.splice(0)) listener(event);
  },
  openFiles,
  releaseMemory: () => webFrame.clearCache(),
};

contextBridge.exposeInMainWorld('ric', bridge);
