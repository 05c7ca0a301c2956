import { mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { exportFile } from '../convert/export-file.js';
import type { ImageImportOptions } from '../convert/import-image.js';
import { RicError } from '../errors.js';
import { safeSegment, stemOf, UniqueNames } from '../io/file-names.js';
import { formatOfName, FORMATS, type Format } from '../io/formats.js';
import { describeFileError } from '../node/file-errors.js';
import { writeFileAtomic } from '../node/file-sink.js';
import { isFolder } from '../node/search-folder.js';
import { callOf, viewOf, type DrawingOptions } from './drawing-options.js';
import { forEachInput, gatherInputs, type Input } from './inputs.js';
import { print, printsToTerminal, Report, UsageError } from './terminal.js';

export interface ConvertOptions extends DrawingOptions, ImageImportOptions {
  readonly output: string;
  readonly to?: Format;
  readonly scale?: number;
  readonly transparent?: boolean;
  readonly sweep?: number;
  readonly force?: boolean;
}

type Write = (input: Input, bytes: Uint8Array) => void;

const TEXT_FORMATS: readonly Format[] = ['svg', 'c', 'nxc', 'rs'];

export async function convert(paths: readonly string[], options: ConvertOptions): Promise<number> {
  const { output, scale, transparent, sweep } = options;
  const namesFolder = /[/\\]$/.test(output) || (output !== '-' && (await isFolder(output)));
  const format = options.to ?? (namesFolder ? undefined : formatOfName(output));
  if (!format) throw new UsageError(`Say which format to write with --to ${Object.keys(FORMATS).join('|')}.`);

  const report = new Report();
  const inputs = await gatherInputs(paths, report);
  const isBatch = paths.length > 1 || inputs.some(({ found }) => found);
  const toFolder = namesFolder || (isBatch && output !== '-' && !formatOfName(output));
  if (!toFolder && inputs.length > 1) {
    throw new UsageError(
      `${inputs.length} files cannot all go to ${output}. Give -o a folder, and --to a format.`,
    );
  }

  const write =
    output === '-' ? standardOutput(format) : files(inputs, toFolder ? format : undefined, options);
  const settings = { view: viewOf(options), call: callOf(options), scale, transparent, sweep };
  let done = 0;
  await forEachInput(inputs, report, async (input) => {
    report.progress(done++, inputs.length);
    const { bytes, warnings } = exportFile(format, input.name, await input.readRic(options), settings);
    write(input, bytes);
    for (const warning of warnings) report.note(input.label, warning);
  });
  report.clearProgress();
  if (inputs.length > 1 && report.failures > 0)
    report.note('convert', `${report.failures} failed; the others were written.`);
  return report.exitCode;
}

function standardOutput(format: Format): Write {
  if (printsToTerminal() && !TEXT_FORMATS.includes(format)) {
    throw new UsageError(
      `A ${FORMATS[format].title} would garble the terminal. Redirect it, or try "ric show".`,
    );
  }
  return (_input, bytes) => print(bytes);
}

/** Writes to the output file or, given `batchFormat`, to files named after their inputs in the output folder. */
function files(
  inputs: readonly Input[],
  batchFormat: Format | undefined,
  { output, force }: ConvertOptions,
): Write {
  const names = new UniqueNames();
  const sources = new Set(force ? inputs.flatMap(({ path }) => (path ? resolve(path) : [])) : []);
  let folderMade = false;
  return (input, bytes) => {
    const target = batchFormat
      ? join(output, names.next(safeSegment(stemOf(input.name)), FORMATS[batchFormat].extensions[0]))
      : output;
    if (force && sources.has(resolve(target)) && resolve(target) !== resolve(input.path ?? '')) {
      throw new Error(`${target} is another of the inputs, so it is not replaced.`);
    }
    try {
      if (!folderMade) mkdirSync(dirname(target), { recursive: true });
      folderMade = true;
      writeFileAtomic(target, bytes, { overwrite: force });
    } catch (error) {
      const hint =
        !force && error instanceof RicError && error.code === 'file-exists'
          ? ' Add --force to replace it.'
          : '';
      throw new Error(`Cannot write ${target}. ${describeFileError(error)}${hint}`, { cause: error });
    }
  };
}
