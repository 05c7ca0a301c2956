import { basename, dirname } from 'node:path';
import { brickWarnings } from '../analyse/brick-fit.js';
import { RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { formatOfName, FORMATS, type Format } from '../io/formats.js';
import { describeFileError } from '../node/file-errors.js';
import { LOSSES, type Loss } from '../node/keep-owner-and-mode.js';
import { makeFolder } from '../node/flush.js';
import type { WriteBatch } from '../node/write-batch.js';
import { writeWhole } from '../node/write-whole.js';
import { print, printsToTerminal, UsageError, type Report } from './printing.js';

export function formatFor(output: string | undefined, to: Format | undefined): Format {
  const format = to ?? (output === undefined ? undefined : formatOfName(output));
  if (!format) throw new UsageError(`Say which format to write with --to ${Object.keys(FORMATS).join('|')}.`);
  if (output === '-' && printsToTerminal() && !FORMATS[format].isText)
    throw new UsageError(
      `A ${FORMATS[format].title} would garble the terminal. Redirect it, or try "ric show".`,
    );
  return format;
}

let madeFolder: string | undefined;

/**
 * Writes a file, making its folder if need be, or to standard output for `-`. A `batch` must be finished.
 * `force` replaces even a shared file, with a warning: writing into that would keep its links, but could leave half.
 */
export function writeOutput(
  target: string,
  bytes: Uint8Array,
  force: boolean | undefined,
  report: Report,
  batch?: WriteBatch<string>,
): void {
  if (target === '-') return print(bytes);
  let losses: readonly Loss[];
  try {
    const folder = dirname(target);
    if (folder !== madeFolder) makeFolder(folder);
    madeFolder = folder;
    losses = batch
      ? batch.write(target, target, bytes, force)
      : writeWhole(target, bytes, { overwrite: force, evenIfShared: force });
  } catch (error) {
    throw new Error(`Cannot write ${target}. ${describeFileError(error)}${hintFor(error, force)}`, {
      cause: error,
    });
  }
  for (const loss of losses) report.note(target, LOSSES[loss].after);
}

export async function finishOutput(batch: WriteBatch<string>, report: Report): Promise<void> {
  for (const [target, error] of await batch.finish()) report.fail(target, describeFileError(error));
}

function hintFor(error: unknown, force: boolean | undefined): string {
  return !force && error instanceof RicError && error.code === 'file-exists'
    ? ' Add --force to replace it.'
    : '';
}

export function warnOfBrick(target: string, bytes: Uint8Array, report: Report): void {
  for (const { message } of brickWarnings(parseRic(bytes), target === '-' ? undefined : basename(target)))
    report.note(target, message);
}
