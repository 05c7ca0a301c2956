import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, nativeImage, type WebContents } from 'electron';
import { safeSegment, stemOf, UniqueNames } from 'ric-core/internal';
import type { Requests } from '../ipc/contract';
import type { Collection } from './collection';

/** Starts the system's drag with real files: each entry's own if it has one, else a temporary copy. */
export async function dragOut(
  page: WebContents,
  collection: Collection,
  { files: dragged, icon }: Parameters<Requests['startDrag']>[0],
): Promise<void> {
  const names = new UniqueNames();
  let folder: string | undefined;
  const files: string[] = [];
  for (const { id, made } of dragged) {
    const listed = collection.catalogue.get(id);
    if (!listed) continue;
    if (!made && listed.item.from === 'disk') {
      files.push(listed.item.path);
      continue;
    }
    const contents = made ?? (await collection.read(id));
    if ('problem' in contents) continue;
    const name = names.next(safeSegment(stemOf(listed.name)), made?.format ?? 'ric');
    files.push(join((folder ??= temporaryFolder()), name));
    writeFileSync(files.at(-1)!, contents.bytes);
  }
  if (files[0])
    page.startDrag({ file: files[0], files, icon: nativeImage.createFromBuffer(Buffer.from(icon)) });
}

let temporaryRoot: string | undefined;

/** The program that takes the drop may read the files much later, so they stay until we quit. */
function temporaryFolder(): string {
  if (temporaryRoot === undefined) {
    const root = (temporaryRoot = mkdtempSync(join(app.getPath('temp'), 'ric-viewer-')));
    app.once('will-quit', () => rmSync(root, { recursive: true, force: true }));
  }
  return mkdtempSync(join(temporaryRoot, 'drag-'));
}
