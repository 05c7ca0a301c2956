import { basename, dirname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { FORMATS, RicError } from 'ric-core';
import { safeSegment, UniqueNames } from 'ric-core/internal';
import { writeFileAtomic } from 'ric-core/node';
import { describeFileError } from 'ric-core/node/internal';
import type { ExportedFile, Problem } from '../ipc/contract';

/** Writes what the window exports, only ever to places that the user chose in a native dialog. */
export class Exporter {
  #lastFolder = '';
  #batch: { folder: string; names: UniqueNames } | undefined;

  async save(
    window: BrowserWindow,
    { stem, format, bytes }: ExportedFile,
  ): Promise<{ path: string } | Problem | undefined> {
    const { title, extensions } = FORMATS[format];
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(this.#lastFolder, `${safeSegment(stem)}.${extensions[0]}`),
      filters: [{ name: title, extensions: [...extensions] }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled) return undefined;
    this.#lastFolder = dirname(filePath);
    try {
      // The dialog has asked about replacing this very path.
      writeFileAtomic(filePath, bytes, { overwrite: true });
      return { path: filePath };
    } catch (error) {
      return { problem: `“${basename(filePath)}” was not saved. ${describeFileError(error)}` };
    }
  }

  async chooseFolder(window: BrowserWindow): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: 'Export the Gallery To',
      buttonLabel: 'Export',
      properties: ['openDirectory', 'createDirectory'],
    });
    const [folder] = filePaths;
    this.#batch = folder === undefined ? undefined : { folder, names: new UniqueNames() };
    return folder && (basename(folder) || folder);
  }

  /** Never replaces a file: a name that is taken gets a number. */
  writeToFolder({ stem, format, bytes }: ExportedFile): Problem | undefined {
    if (!this.#batch) return { problem: 'No folder has been chosen.' };
    const { folder, names } = this.#batch;
    for (;;) {
      try {
        writeFileAtomic(join(folder, names.next(safeSegment(stem), FORMATS[format].extensions[0])), bytes);
        return undefined;
      } catch (error) {
        if (!(error instanceof RicError && error.code === 'file-exists'))
          return { problem: describeFileError(error) };
      }
    }
  }
}
