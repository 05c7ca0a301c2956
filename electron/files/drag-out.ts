import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, nativeImage, type WebContents } from 'electron';
import { safeSegment, stemOf } from 'ric-core/internal';
import type { Requests } from '../ipc/contract';
import type { Collection } from './collection';

/** Starts the system's drag with a real file: the entry's own if it has one, else a temporary copy. */
export async function dragOut(
  page: WebContents,
  collection: Collection,
  { id, icon, png }: Parameters<Requests['startDrag']>[0],
): Promise<void> {
  const listed = collection.catalogue.get(id);
  const contents = await collection.read(id);
  if (!listed || 'problem' in contents) return;
  const { item, name } = listed;

  let file: string;
  if (png) file = temporaryFile(`${safeSegment(stemOf(name))}.png`, png);
  else
    file =
      item.from === 'disk' ? item.path : temporaryFile(`${safeSegment(stemOf(name))}.ric`, contents.bytes);
  page.startDrag({ file, icon: nativeImage.createFromBuffer(Buffer.from(icon)) });
}

let temporaryRoot: string | undefined;

/** The program that takes the drop may read the file much later, so it stays until we quit. */
function temporaryFile(name: string, bytes: Uint8Array): string {
  if (temporaryRoot === undefined) {
    const root = (temporaryRoot = mkdtempSync(join(app.getPath('temp'), 'ric-viewer-')));
    app.once('will-quit', () => rmSync(root, { recursive: true, force: true }));
  }
  const path = join(mkdtempSync(join(temporaryRoot, 'drag-')), name);
  writeFileSync(path, bytes);
  return path;
}
