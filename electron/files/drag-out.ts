import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { app, nativeImage, type WebContents } from 'electron';
import { safeSegment, stemOf, UniqueNames } from 'ric-core/internal';
import { describeFileError, writeWhole } from 'ric-core/node/internal';
import type { Problem, Requests } from '../ipc/contract';
import type { Collection } from './collection';

/** Starts the system's drag with real files: each entry's own if it has one, else a temporary copy. */
export async function dragOut(
  page: WebContents,
  collection: Collection,
  { files: dragged, icon }: Parameters<Requests['startDrag']>[0],
): Promise<Problem | undefined> {
  const names = new UniqueNames();
  let folder: string | undefined;
  const files: string[] = [];
  for (const { id, made } of dragged) {
    const listed = collection.filesById.get(id);
    if (!listed) continue;
    if (!made && listed.origin.from === 'disk') {
      files.push(listed.origin.path);
      continue;
    }
    const contents = made ?? (await collection.read(id));
    if ('problem' in contents) continue;
    const name = names.next(safeSegment(stemOf(listed.name)), made?.format ?? 'ric');
    try {
      const copy = join((folder ??= temporaryFolder()), name);
      // The drag has to start at once, and the copy need not outlast a power cut.
      writeWhole(copy, contents.bytes, { flush: false });
      files.push(copy);
    } catch (error) {
      return {
        problem: `“${name}” cannot be dragged, because no copy could be made. ${describeFileError(error)}`,
      };
    }
  }
  if (files[0])
    page.startDrag({ file: files[0], files, icon: nativeImage.createFromBuffer(Buffer.from(icon)) });
  return undefined;
}

let temporaryRoot: string | undefined;

/** The program that takes the drop may read the files much later, so they stay until we quit. */
function temporaryFolder(): string {
  if (temporaryRoot === undefined) {
    const root = (temporaryRoot = mkdtempSync(join(app.getPath('temp'), 'ric-viewer-')));
    app.once('will-quit', () => {
      try {
        rmSync(root, { recursive: true, force: true });
      } catch {
        // The program that took the drop still holds a copy, which is left among the temporary files.
      }
    });
  }
  return mkdtempSync(join(temporaryRoot, 'drag-'));
}
