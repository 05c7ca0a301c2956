import { mkdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { brickWarnings } from '../analyse/brick-fit.js';
import { exportFile } from '../convert/export-file.js';
import type { ImageImportOptions } from '../convert/import-image.js';
import { RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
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

/** Returns the path of the file, if it makes one. */
type Write = (input: Input, bytes: Uint8Array) => string | undefined;

const TEXT_FORMATS: readonly Format[] = ['svg', 'c', 'nxc', 'rs'];

export async function convert(paths: readonly string[], options: ConvertOptions): Promise<number> {
  const { output, scale, transparent, sweep } = options;
  const namesFolder = /[/\\]$/.test(output) || (output !== '-' && (await isFolder(output)));
  const format = options.to ?? (namesFolder ? undefined : formatOfName(output));
  if (!format) throw new UsageError(`Say which format to write with --to ${Object.keys(FORMATS).join('|')}.`);

  const report = new Report();
  const gathered = await gatherInputs(paths, report);
  const isBatch = paths.length > 1 || gathered.some(({ found }) => found);
  const toFolder = namesFolder || (isBatch && output !== '-' && !formatOfName(output));
  const inputs = toFolder ? gathered : firstOfProgram(gathered, report);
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
    const written = write(input, bytes);
    for (const warning of warnings) report.note(input.label, warning);
    if (format === 'ric')
      for (const { message } of brickWarnings(parseRic(bytes), written && basename(written)))
        report.note(written ?? input.label, message);
  });
  report.clearProgress();
  if (inputs.length > 1 && report.failures > 0)
    report.note('convert', `${report.failures} failed; the others were written.`);
  return report.exitCode;
}

function firstOfProgram(inputs: Input[], report: Report): Input[] {
  const [first] = inputs;
  if (first?.program === undefined || inputs.some(({ program }) => program !== first.program)) return inputs;
  const message = `It holds ${inputs.length} pictures, and only the first, ${stemOf(first.name)}, is converted. For all, give -o a folder and --to a format.`;
  report.note(first.program, message);
  return [first];
}

function standardOutput(format: Format): Write {
  if (printsToTerminal() && !TEXT_FORMATS.includes(format)) {
    throw new UsageError(
      `A ${FORMATS[format].title} would garble the terminal. Redirect it, or try "ric show".`,
    );
  }
  return (_input, bytes) => void print(bytes);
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
      return target;
    } catch (error) {
      const hint =
        !force && error instanceof RicError && error.code === 'file-exists'
          ? ' Add --force to replace it.'
          : '';
      throw new Error(`Cannot write ${target}. ${describeFileError(error)}${hint}`, { cause: error });
    }
  };
}
