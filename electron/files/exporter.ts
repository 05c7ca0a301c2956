import { basename, dirname, join } from 'node:path';
import type { FileFilter } from 'electron';
import { brickNameFor, formatOfName, FORMATS, RicError } from 'ric-core';
import { extensionOf, safeSegment, stemOf, UniqueNames } from 'ric-core/internal';
import { describeFileError, WriteBatch } from 'ric-core/node/internal';
import type { ExportedFile, Problem, Saved, SavePlace, SaveProposal } from '../ipc/contract';
import type { FileDialogs } from './file-dialogs';
import { idFor, pathOf } from './ids';
import { displayName } from './listing';
import { saveOver } from '../safekeeping/save-over';

/** Writes what the window exports, only ever to places that the user chose in a native dialog. */
export class Exporter {
  #batch: { folder: string; names: UniqueNames } | undefined;

  constructor(private readonly dialogs: FileDialogs) {}

  async choosePlace({ stem, formats, source }: SaveProposal): Promise<SavePlace | undefined> {
    const filters = formats.map((format) => ({
      name: FORMATS[format].title,
      extensions: [...FORMATS[format].extensions],
    }));
    const proposed = safeSegment(formats[0] === 'ric' ? stemOf(brickNameFor(stem)) : stem);
    const path = await this.dialogs.toSave(proposed, filters, source, (name) => Boolean(formatOfName(name)));
    if (path === undefined) return undefined;
    const sourcePath = pathOf(source);
    return {
      name: basename(path),
      id: idFor(path),
      format: formatOfName(path)!,
      isBesideSource: sourcePath !== undefined && dirname(sourcePath) === dirname(path),
    };
  }

  async saveAs(
    stem: string,
    kind: FileFilter,
    bytes: Uint8Array,
    source?: number,
  ): Promise<Saved | Problem | undefined> {
    const path = await this.dialogs.toSave(safeSegment(stem), [kind], source, (name) =>
      kind.extensions.includes(extensionOf(name)),
    );
    if (path === undefined) return undefined;
    const result = await saveOver(path, bytes);
    return typeof result === 'object' ? result : { name: basename(path), id: idFor(path) };
  }

  async chooseFolder(source?: number): Promise<Saved | undefined> {
    const folder = await this.dialogs.toExportInto(source);
    this.#batch = folder === undefined ? undefined : { folder, names: new UniqueNames() };
    return folder === undefined ? undefined : { name: displayName(folder), id: idFor(folder) };
  }

  /** Never replaces a file: a name that is taken gets a number. */
  async writeToFolder(files: readonly ExportedFile[]): Promise<(Problem | undefined)[]> {
    if (!this.#batch) return files.map(() => ({ problem: 'No folder has been chosen.' }));
    const { folder, names } = this.#batch;
    const writing = new WriteBatch<ExportedFile>();
    const write = (file: ExportedFile): Problem | undefined => {
      for (;;) {
        try {
          const name = names.next(safeSegment(file.stem), FORMATS[file.format].extensions[0]);
          writing.write(file, join(folder, name), file.bytes);
          return undefined;
        } catch (error) {
          if (!(error instanceof RicError && error.code === 'file-exists'))
            return { problem: describeFileError(error) };
        }
      }
    };
    const problems = files.map(write);
    const late = await writing.finish();
    return files.map((file, index) =>
      late.has(file) ? { problem: describeFileError(late.get(file)) } : problems[index],
    );
  }
}
