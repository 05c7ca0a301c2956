import { join } from 'node:path';
import { exportFile } from '../convert/export-file.js';
import { parseRic } from '../format/parse.js';
import { safeSegment, stemOf, UniqueNames } from '../io/file-names.js';
import { formatOfName, FORMATS, type Format } from '../io/formats.js';
import { isFolder } from '../node/search-folder.js';
import { WriteBatch } from '../node/write-batch.js';
import { InputFiles } from './overwrite-guard.js';
import { forEachInput, gatherInputs, type Input } from './inputs.js';
import { callOf, viewOf, type ConvertOptions } from './options.js';
import { finishOutput, formatFor, warnOfBrick, writeOutput } from './output.js';
import { Report, UsageError } from './printing.js';

export async function convert(paths: readonly string[], options: ConvertOptions): Promise<number> {
  const { output, scale, transparent, sweep } = options;
  const namesFolder = /[/\\]$/.test(output) || (output !== '-' && (await isFolder(output)));
  const format = formatFor(namesFolder ? undefined : output, options.to);

  if (options.every && !options.frames) throw new UsageError('--every goes with --frames.');
  if (options.cell && !options.frames)
    throw new UsageError('--cell goes with --frames. For a sheet of letters, use "ric font".');

  const report = new Report();
  const gathered = await gatherInputs(paths, report, { isConverting: true });
  if (options.frames) {
    if (gathered.length > 0)
      await (await import('./animate.js')).animate(gathered, format, namesFolder, options, report);
    return report.exitCode;
  }
  const isBatch = paths.length > 1 || gathered.some(({ found }) => found);
  const toFolder = namesFolder || (isBatch && output !== '-' && !formatOfName(output));
  const inputs = toFolder ? gathered : firstOfProgram(gathered, report);
  if (!toFolder && inputs.length > 1) {
    throw new UsageError(
      `${inputs.length} files cannot all go to ${output}. Give -o a folder, and --to a format.`,
    );
  }

  const targetFor = targets(inputs, toFolder ? format : undefined, options);
  const settings = { view: viewOf(options), scale, transparent, sweep };
  const batch = toFolder ? new WriteBatch<string>() : undefined;
  let done = 0;
  await forEachInput(inputs, report, async (input) => {
    report.progress(`${done++} of ${inputs.length} files`);
    const source = await input.readRic(options);
    const notes: string[] = [];
    const call = callOf(options, parseRic(source), notes);
    const { bytes, warnings } = exportFile(format, input.name, source, { ...settings, call });
    const target = targetFor(input);
    writeOutput(target, bytes, options.force, report, batch);
    for (const warning of [...notes, ...warnings]) report.note(input.label, warning);
    if (format === 'ric') warnOfBrick(target, bytes, report);
  });
  if (batch) await finishOutput(batch, report);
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

/** The output file or, given `batchFormat`, files named after their inputs in the output folder. */
function targets(
  inputs: readonly Input[],
  batchFormat: Format | undefined,
  { output, force }: ConvertOptions,
): (input: Input) => string {
  const names = new UniqueNames();
  const sources = new InputFiles(force ? inputs : []);
  return (input) => {
    const target = batchFormat
      ? join(output, names.next(safeSegment(stemOf(input.name)), FORMATS[batchFormat].extensions[0]))
      : output;
    // A file may replace itself if the user spelled out its name, or if it is only copied.
    const mayReplaceItself = !batchFormat || (batchFormat === 'ric' && input.isRic);
    sources.protect(target, mayReplaceItself ? input.path : undefined);
    return target;
  };
}
