import { basename, join } from 'node:path';
import type { FileFilter } from 'electron';
import { brickNameFor, FORMATS, RicError } from 'ric-core';
import { safeSegment, stemOf, UniqueNames } from 'ric-core/internal';
import { writeFileAtomic } from 'ric-core/node';
import { describeFileError } from 'ric-core/node/internal';
import type { ExportedFile, Problem, Saved } from '../ipc/contract';
import type { FileDialogs } from './file-dialogs';
import { idFor } from './ids';
import { displayName } from './listing';
import { saveOver } from './save-over';

/** Writes what the window exports, only ever to places that the user chose in a native dialog. */
export class Exporter {
  readonly #dialogs: FileDialogs;
  #batch: { folder: string; names: UniqueNames } | undefined;

  constructor(dialogs: FileDialogs) {
    this.#dialogs = dialogs;
  }

  save({ stem, format, bytes }: ExportedFile, source?: number): Promise<Saved | Problem | undefined> {
    const { title, extensions } = FORMATS[format];
    return this.saveAs(
      format === 'ric' ? stemOf(brickNameFor(stem)) : stem,
      { name: title, extensions: [...extensions] },
      bytes,
      source,
    );
  }

  async saveAs(
    stem: string,
    kind: FileFilter,
    bytes: Uint8Array,
    source?: number,
  ): Promise<Saved | Problem | undefined> {
    const path = await this.#dialogs.toSave(`${safeSegment(stem)}.${kind.extensions[0]}`, kind, source);
    if (path === undefined) return undefined;
    const result = await saveOver(path, bytes);
    return typeof result === 'object' ? result : { name: basename(path), id: idFor(path) };
  }

  async chooseFolder(source?: number): Promise<Saved | undefined> {
    const folder = await this.#dialogs.toExportInto(source);
    this.#batch = folder === undefined ? undefined : { folder, names: new UniqueNames() };
    return folder === undefined ? undefined : { name: displayName(folder), id: idFor(folder) };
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
