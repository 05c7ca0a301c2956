import { basename, dirname } from 'node:path';
import { brickWarnings } from '../analyse/brick-fit.js';
import { RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { formatOfName, FORMATS, type Format } from '../io/formats.js';
import { describeFileError, SharedFileError } from '../node/file-errors.js';
import { makeFolder } from '../node/flush.js';
import type { WriteBatch } from '../node/write-batch.js';
import { writeWhole } from '../node/write-whole.js';
import { print, printsToTerminal, UsageError, type Report } from './terminal.js';

const TEXT_FORMATS: readonly Format[] = ['svg', 'c', 'nxc', 'rs'];

export function formatFor(output: string | undefined, to: Format | undefined): Format {
  const format = to ?? (output === undefined ? undefined : formatOfName(output));
  if (!format) throw new UsageError(`Say which format to write with --to ${Object.keys(FORMATS).join('|')}.`);
  if (output === '-' && printsToTerminal() && !TEXT_FORMATS.includes(format))
    throw new UsageError(
      `A ${FORMATS[format].title} would garble the terminal. Redirect it, or try "ric show".`,
    );
  return format;
}

let madeFolder: string | undefined;

/** Writes a file, making its folder if need be, or to standard output for `-`. A `batch` must be finished. */
export function writeOutput(
  target: string,
  bytes: Uint8Array,
  force: boolean | undefined,
  batch?: WriteBatch<string>,
): void {
  if (target === '-') return print(bytes);
  try {
    const folder = dirname(target);
    if (folder !== madeFolder) makeFolder(folder);
    madeFolder = folder;
    if (batch) batch.write(target, target, bytes, force);
    else writeWhole(target, bytes, { overwrite: force });
  } catch (error) {
    throw new Error(`Cannot write ${target}. ${describeFileError(error)}${hintFor(error, force)}`, {
      cause: error,
    });
  }
}

export async function finishOutput(batch: WriteBatch<string>, report: Report): Promise<void> {
  for (const [target, error] of await batch.finish()) report.fail(target, describeFileError(error));
}

function hintFor(error: unknown, force: boolean | undefined): string {
  if (error instanceof SharedFileError)
    return ' Write to another name, and copy that over this file. Or delete this file first.';
  return !force && error instanceof RicError && error.code === 'file-exists'
    ? ' Add --force to replace it.'
    : '';
}

export function warnOfBrick(target: string, bytes: Uint8Array, report: Report): void {
  for (const { message } of brickWarnings(parseRic(bytes), target === '-' ? undefined : basename(target)))
    report.note(target, message);
}
