import { basename } from 'node:path';
import { fileKindOf } from 'ric-core';
import { extensionOf, kindOfContent, recognise } from 'ric-core/internal';
import { searchFolder } from 'ric-core/node';
import { describeFileError, isFolder, readHead } from 'ric-core/node/internal';
import { partsOf, type Container } from './containers';

/** A folder whose search takes longer than this is opened anyway. */
const LONGEST_LOOK_MS = 1000;

export function containerAt(path: string): Container {
  return { name: basename(path), path };
}

/** By content, except that a `.ric` file goes to the gallery, which says what it really is. */
export async function isImage({ name, path, bytes }: Container): Promise<boolean> {
  if (extensionOf(name) === 'ric' || (path !== undefined && (await isFolder(path)))) return false;
  try {
    return recognise(name, bytes ?? readHead(path!)) === 'image';
  } catch {
    return fileKindOf(name) === 'image';
  }
}

/** Why opening this would show nothing, if so. A `.ric` file or a script is always shown, if only with its problem. */
export async function whyNothingIn(container: Container): Promise<string | undefined> {
  const { name, path, bytes } = container;
  try {
    if (path !== undefined && (await isFolder(path))) return await whyNothingBelow(path);
    const head = bytes ?? readHead(path!);
    const kind = fileKindOf(name);
    if (kind === 'archive' || kind === 'array') await partsOf(container);
    else if (kind !== 'script' && extensionOf(name) !== 'ric' && kindOfContent(head) !== 'ric')
      return 'It is not a picture, a script, a program or an archive.';
    return undefined;
  } catch (error) {
    return describeFileError(error);
  }
}

async function whyNothingBelow(root: string): Promise<string | undefined> {
  const signal = AbortSignal.timeout(LONGEST_LOOK_MS);
  for await (const { folder, names, archives, problem } of searchFolder(root, { signal })) {
    if (names.length + archives.length > 0) return undefined;
    if (problem && folder === root) return problem;
  }
  return signal.aborted ? undefined : 'There are no .ric files in it.';
}
