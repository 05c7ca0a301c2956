import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { BrowserWindow, dialog } from 'electron';
import {
  describeFileError,
  SharedFileError,
  UnconfirmedWriteError,
  writeWhole,
} from 'ric-core/node/internal';
import type { Problem } from '../ipc/contract';

/**
 * Replaces a file, unless it no longer holds what is `expected`. One that has gone is written anew.
 * If it would lose its hard links, owner, group or mode, the user is asked first.
 */
export async function saveOver(
  path: string,
  bytes: Uint8Array,
  expected?: Uint8Array,
): Promise<'saved' | 'changed' | Problem> {
  const name = `“${basename(path)}”`;
  const attempt = (evenIfShared: boolean): 'saved' | 'changed' => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) {
      const holds = (known: Uint8Array): boolean =>
        stats.size === known.length && readFileSync(path).equals(known);
      // It holds the new bytes already after a second press of Save, or a save that the disk did not confirm.
      if (expected && !holds(expected) && !holds(bytes)) return 'changed';
      // Replacing by renaming would take no notice of a read-only file.
      accessSync(path, constants.W_OK);
    }
    writeWhole(path, bytes, { overwrite: true, evenIfShared });
    return 'saved';
  };
  const failed = (error: unknown): Problem => {
    const outcome = error instanceof UnconfirmedWriteError ? 'may not be saved' : 'was not saved';
    return { problem: `${name} ${outcome}. ${describeFileError(error)}` };
  };

  try {
    return attempt(false);
  } catch (error) {
    if (!(error instanceof SharedFileError)) return failed(error);
    if (!(await mayReplace(`Replace ${name}, though it is shared?`, error.message)))
      return { problem: `${name} was not saved, because you cancelled. You can save it under another name.` };
  }
  try {
    return attempt(true);
  } catch (error) {
    return failed(error);
  }
}

/** Cancel is the default, so that a stray Enter replaces nothing. */
export async function mayReplace(
  message: string,
  detail: string,
  window: BrowserWindow | undefined = BrowserWindow.getAllWindows()[0],
): Promise<boolean> {
  const buttons = ['Cancel', 'Replace'];
  const cancelId = buttons.indexOf('Cancel');
  const question = { type: 'warning' as const, message, detail, buttons, cancelId, defaultId: cancelId };
  const { response } = await (window
    ? dialog.showMessageBox(window, question)
    : dialog.showMessageBox(question));
  return response !== cancelId;
}
