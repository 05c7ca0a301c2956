import { fileKindOf } from 'ric-core';
import { extensionOf, PROJECT_EXTENSIONS, recognise, whyProjectIsRefused } from 'ric-core/internal';
import {
  describeFileError,
  errorCodeOf,
  imagesInFolder,
  isFolder,
  readHead,
  ReopenedFile,
} from 'ric-core/node/internal';
import type { Send } from '../ipc/contract';
import { archiveLocale, type Container } from './containers';
import { importable, type Importable } from './imports';
import { containerAt, isImage, whyNothingIn } from './check-contents';

/**
 * The images to import from a file or folder: the file itself, or the images of a folder or an archive that has no RIC
 * files. A project that yields none is returned as a failure, which says why. None means that it is for the gallery.
 */
export async function imagesIn(container: Container, send: Send): Promise<Importable[]> {
  const { name, path } = container;
  if (path !== undefined && (await isFolder(path))) {
    const inFolder = await imagesInFolder(path);
    return inFolder.length > 0 && (await whyNothingIn(container))
      ? inFolder.map(containerAt).map(importable)
      : [];
  }
  if (extensionOf(name) === 'ric') return [];
  const head = headOf(container);
  const problem = head && whyProjectIsRefused(name, head);
  if (problem) return failure(container, problem);
  if (await isImage(container)) return [importable(container)];
  const isArchive =
    PROJECT_EXTENSIONS.includes(extensionOf(name)) || (head && recognise(name, head) === 'archive');
  return isArchive ? imagesOfArchive(container, send) : [];
}

async function imagesOfArchive(container: Container, send: Send): Promise<Importable[]> {
  const { name, path, bytes } = container;
  // The gallery says by itself that such a file is empty or damaged.
  const suitsGallery = fileKindOf(name) === 'archive';
  try {
    const [{ imagesInArchive }, locale] = await Promise.all([
      import('ric-core/zip/internal'),
      archiveLocale(),
    ]);
    const found = await imagesInArchive(name, bytes ?? new ReopenedFile(path!), { locale });
    if (!found) return [];
    const { images, notes, whyNone, holdsProject } = found;
    if (images.length === 0)
      return suitsGallery && !holdsProject ? [] : failure(container, [whyNone, ...notes].join(' '));
    if (notes.length > 0) send({ type: 'notice', message: `“${name}”: ${notes.slice(0, 3).join(' ')}` });
    return images.map((entry) => ({
      name: entry.name,
      sortName: name,
      origin: { from: 'archive', path, entry },
    }));
  } catch (error) {
    return suitsGallery && errorCodeOf(error) === 'bad-archive'
      ? []
      : failure(container, describeFileError(error));
  }
}

function failure({ name, path }: Container, problem: string): Importable[] {
  return [{ name, origin: { from: 'failure', path, problem } }];
}

/** Undefined if the file cannot be read, which is reported when it is opened. */
function headOf({ path, bytes }: Container): Uint8Array | undefined {
  try {
    return bytes ?? readHead(path!);
  } catch {
    return undefined;
  }
}
