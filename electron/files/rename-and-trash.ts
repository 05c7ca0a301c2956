import { link, lstat, rename, unlink } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { shell } from 'electron';
import { messageOf, safeSegment } from 'ric-core/internal';
import { errorCodeOf } from 'ric-core/node/internal';

/** Gives a file another name in its folder, with the same extension, and returns its path. Replaces nothing. */
export async function renameFile(path: string, typed: string): Promise<string> {
  const extension = extname(path);
  const wanted = typed.trim();
  const name = wanted.toLowerCase().endsWith(extension.toLowerCase()) ? wanted : wanted + extension;
  if (name.startsWith('.') || name === '') throw new Error('A name cannot be empty, or start with a dot.');
  if (safeSegment(name) !== name)
    throw new Error(
      'A name cannot hold \\ / : * ? " < > |, be very long, or be a device of Windows, such as CON.',
    );

  const target = join(dirname(path), name);
  const [from, there] = [await lstat(path), await lstat(target).catch(() => undefined)];
  // Where names ignore case, the new name may seem taken by the file itself.
  const isItself = there?.ino === from.ino && name.toLowerCase() === basename(path).toLowerCase();
  const taken = new Error(`There is already a file named “${name}”.`);
  if (there && !isItself) throw taken;

  // Linking fails if the name has just been taken, where renaming would replace. A memory stick has no links.
  const isLinked =
    !isItself &&
    (await link(path, target).then(
      () => true,
      (error: unknown) => (errorCodeOf(error) === 'EEXIST' ? Promise.reject(taken) : false),
    ));
  if (!isLinked) await rename(path, target);
  else
    await unlink(path).catch(async (error: unknown) => {
      await unlink(target);
      throw error;
    });
  return target;
}

/** Where there is no trash, the file stays. */
export async function trashFile(path: string): Promise<void> {
  try {
    await shell.trashItem(path);
  } catch (error) {
    const message = `The system's trash did not take it (${messageOf(error)}). A memory stick or a shared folder may have no trash.`;
    throw new Error(message, { cause: error });
  }
}
