import { LIMITS } from 'ric-core';
import { EV3_PROJECT_EXTENSIONS, extensionOf, isEv3ImageName } from 'ric-core/internal';
import { readFileCappedAsync } from 'ric-core/node';
import { describeFileError, imagesInFolder } from 'ric-core/node/internal';
import type { Container } from './containers';
import { importable, type Importable } from './imports';
import { containerAt, isImage, whyNothingIn } from './check-contents';

/** The images to import from a file or folder: the file itself, the pictures of an EV3 project, or the images of a folder with no RIC files. */
export async function imagesIn(container: Container): Promise<Importable[]> {
  if (await isImage(container)) return [importable(container)];
  const { name, path } = container;
  const inFolder = path === undefined ? [] : await imagesInFolder(path);
  if (inFolder.length > 0)
    return (await whyNothingIn(container)) ? inFolder.map(containerAt).map(importable) : [];
  return EV3_PROJECT_EXTENSIONS.includes(extensionOf(name)) ? picturesOfProject(container) : [];
}

async function picturesOfProject({ name, path, bytes }: Container): Promise<Importable[]> {
  const failure = (problem: string): Importable[] => [{ name, origin: { from: 'failure', path, problem } }];
  try {
    const { readZip } = await import('ric-core/zip');
    const entries = await readZip(
      bytes ?? (await readFileCappedAsync(path!, { maxBytes: LIMITS.imageBytes })),
    );
    const pictures = entries.filter((entry) => isEv3ImageName(entry.name));
    if (pictures.length === 0) return failure('This EV3 project holds no pictures.');
    return pictures.map((entry) => ({ name: entry.name, origin: { from: 'archive', path, entry } }));
  } catch (error) {
    return failure(describeFileError(error));
  }
}
