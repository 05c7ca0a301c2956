import { contextBridge, ipcRenderer, webFrame, webUtils } from 'electron';
import { LIMITS } from 'ric-core';
import { EVENT_CHANNEL, requestChannel } from './ipc/channels';
import type { AllRequests, AppEvent, Bridge, NamedBytes } from './ipc/contract';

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

const bridge: Bridge<File> = {
  start: () => startup,
  onEvent(newListener) {
    listener = newListener;
    for (const event of unheard.splice(0)) listener(event);
  },
  openFiles,
  releaseMemory: () => webFrame.clearCache(),
  offerCommands: request('offerCommands'),
  runCommand: request('runCommand'),
  openRecent: request('openRecent'),
  openBytes: request('openBytes'),
  importListed: request('importListed'),
  chooseFontFile: request('chooseFontFile'),
  findSiblings: request('findSiblings'),
  cancelSearch: request('cancelSearch'),
  readFiles: request('readFiles'),
  statFiles: request('statFiles'),
  readImport: request('readImport'),
  showContextMenu: request('showContextMenu'),
  revealFile: request('revealFile'),
  copyPath: request('copyPath'),
  noteSelected: request('noteSelected'),
  renameFile: request('renameFile'),
  trashFile: request('trashFile'),
  saveOver: request('saveOver'),
  openSaved: request('openSaved'),
  listNew: request('listNew'),
  unlistNew: request('unlistNew'),
  chooseRicFont: request('chooseRicFont'),
  noteUnsaved: request('noteUnsaved'),
  answerLeave: request('answerLeave'),
  keepUnsaved: request('keepUnsaved'),
  findUnsaved: request('findUnsaved'),
  discardUnsaved: request('discardUnsaved'),
  restoreUnsaved: request('restoreUnsaved'),
  connectBrick: request('connectBrick'),
  disconnectBrick: request('disconnectBrick'),
  openBrick: request('openBrick'),
  closeBrick: request('closeBrick'),
  findUsbBricks: request('findUsbBricks'),
  planSending: request('planSending'),
  planPlaying: request('planPlaying'),
  carryOutPlan: request('carryOutPlan'),
  cancelBrickWork: request('cancelBrickWork'),
  findUsersProgram: request('findUsersProgram'),
  deleteFromBrick: request('deleteFromBrick'),
  saveToBrick: request('saveToBrick'),
  backUpBrick: request('backUpBrick'),
  findRescued: request('findRescued'),
  putRescuedBack: request('putRescuedBack'),
  discardRescued: request('discardRescued'),
  showOnBrick: request('showOnBrick'),
  captureBrick: request('captureBrick'),
  print: request('print'),
  savePdf: request('savePdf'),
  startDrag: request('startDrag'),
  savePreferences: request('savePreferences'),
  chooseSavePlace: request('chooseSavePlace'),
  chooseExportFolder: request('chooseExportFolder'),
  writeExports: request('writeExports'),
};

contextBridge.exposeInMainWorld('ric', bridge);
