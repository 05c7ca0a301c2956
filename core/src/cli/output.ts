import { mkdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { brickWarnings } from '../analyse/brick-fit.js';
import { RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { formatOfName, FORMATS, type Format } from '../io/formats.js';
import { describeFileError } from '../node/file-errors.js';
import { writeFileAtomic } from '../node/file-sink.js';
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

/** Writes a file, making its folder if need be, or to standard output for `-`. */
export function writeOutput(target: string, bytes: Uint8Array, force: boolean | undefined): void {
  if (target === '-') return print(bytes);
  try {
    const folder = dirname(target);
    // Windows refuses to make a drive's root, though it is there.
    if (folder !== madeFolder && !statSync(folder, { throwIfNoEntry: false }))
      mkdirSync(folder, { recursive: true });
    madeFolder = folder;
    writeFileAtomic(target, bytes, { overwrite: force });
  } catch (error) {
    const hint =
      !force && error instanceof RicError && error.code === 'file-exists'
        ? ' Add --force to replace it.'
        : '';
    throw new Error(`Cannot write ${target}. ${describeFileError(error)}${hint}`, { cause: error });
  }
}

export function warnOfBrick(target: string, bytes: Uint8Array, report: Report): void {
  for (const { message } of brickWarnings(parseRic(bytes), target === '-' ? undefined : basename(target)))
    report.note(target, message);
}
