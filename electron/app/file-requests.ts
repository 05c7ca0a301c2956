import { app, clipboard, shell, type BrowserWindow } from 'electron';
import { describeFileError } from 'ric-core/node/internal';
import { dragOut } from '../files/drag-out';
import { Exporter } from '../files/exporter';
import type { FileDialogs } from '../files/file-dialogs';
import { pathOf } from '../files/ids';
import { statOrigin } from '../files/origins';
import type { Opener } from '../files/opener';
import type { FileRequests, Problem } from '../ipc/contract';
import type { Handlers } from '../ipc/gateway';

/** What the page may ask about files. */
export function fileRequests(
  opener: Opener,
  dialogs: FileDialogs,
  window: () => BrowserWindow,
): Handlers<FileRequests> {
  const exporter = new Exporter(dialogs);
  const originOf = (id: number) => opener.collection.filesById.get(id)?.origin;
  return {
    openRecent: (index) => opener.openRecent(index),
    openBytes: (request) => opener.open(request),
    importListed: (id) => opener.importListed(id),
    chooseFontFile: () => opener.chooseImport('font'),
    findSiblings: () => opener.collection.findSiblings(),
    cancelSearch: () => opener.collection.cancelSearch(),
    noteSelected: (id) => opener.noteSelected(id),
    readFiles: (ids) => Promise.all(ids.map((id) => opener.collection.read(id))),
    statFiles: (ids) => Promise.all(ids.map((id) => statOrigin(originOf(id)))),
    readImport: ({ id, name }) => opener.collection.readImport(id, name),
    renameFile: ({ id, name }) => problemOf(opener.rename(id, name)),
    trashFile: (id) => problemOf(opener.collection.trash(id)),
    revealFile(id) {
      const path = pathOf(id);
      if (path) shell.showItemInFolder(path);
    },
    copyPath(id) {
      const origin = originOf(id);
      if (origin?.path)
        void clipboard.writeText(
          origin.from === 'archive' ? `${origin.path}/${origin.entry.path}` : origin.path,
        );
    },
    startDrag: (request) => dragOut(window().webContents, opener.collection, request),
    chooseSavePlace: (proposal) => exporter.choosePlace(proposal),
    chooseExportFolder: (source) => exporter.chooseFolder(source),
    writeExports: (files) => exporter.writeToFolder(files),
    print: () =>
      new Promise((resolve) =>
        window().webContents.print({}, (printed, reason) =>
          resolve(
            printed || /cancel/i.test(reason) ? undefined : { problem: `Nothing was printed: ${reason}.` },
          ),
        ),
      ),
    async savePdf({ stem, source }) {
      const pageSize = /^(US|CA|MX)$/.test(app.getLocaleCountryCode()) ? 'Letter' : 'A4';
      const pdf = await window().webContents.printToPDF({ pageSize });
      return exporter.saveAs(stem, { name: 'PDF document', extensions: ['pdf'] }, pdf, source);
    },
  };
}

export function problemOf(work: Promise<void>): Promise<Problem | undefined> {
  return work.then(
    () => undefined,
    (error: unknown) => ({ problem: describeFileError(error) }),
  );
}
