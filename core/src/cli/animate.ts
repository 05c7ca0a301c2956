import { basename, join } from 'node:path';
import { requireRic } from '../analyse/identify.js';
import { nxcLoop } from '../analyse/nxc-program.js';
import { numberedStems } from '../convert/numbered-names.js';
import { exportFile } from '../convert/export-file.js';
import { encodedImage } from '../convert/image-source.js';
import {
  importFrames,
  SourceError,
  type FrameSource,
  type ImportedFrames,
} from '../convert/import-frames.js';
import { framesOfRic } from '../convert/ric-frames.js';
import { fileOfEachFrame, stepToFit } from '../convert/split-or-drop-frames.js';
import { checkFrameCount } from '../document/animation.js';
import { writeDocument } from '../document/read-write.js';
import { parseRic } from '../format/parse.js';
import { asRicName } from '../io/file-names.js';
import { FORMATS, type Format } from '../io/formats.js';
import { describeFileError } from '../node/file-errors.js';
import { imageEngine } from '../node/image-engine.js';
import { inPlayingOrder } from './frame-order.js';
import { InputFiles } from './overwrite-guard.js';
import { forEachInput, type Input } from './inputs.js';
import { callOf, viewOf, type ConvertOptions } from './options.js';
import { warnOfBrick, writeOutput } from './output.js';
import { print, type Report } from './printing.js';

/** `ric convert --frames`: all the inputs' frames become one file or, in a folder, one numbered file each. */
export async function animate(
  given: readonly Input[],
  format: Format,
  toFolder: boolean,
  options: ConvertOptions,
  report: Report,
): Promise<void> {
  const { output, force, scale, transparent } = options;
  const inputs = inPlayingOrder(given, report);
  const imported = await importInputs(inputs, options, report);
  if (!imported) return;
  const { frames } = imported.animation;
  const write = (target: string, ric: Uint8Array): void => {
    const { bytes } = exportFile(format, basename(target), ric, { scale, transparent });
    writeOutput(target, bytes, force, report);
    if (format === 'ric') warnOfBrick(target, ric, report);
  };

  if (toFolder) {
    const targets = numberedStems(inputs[0]!.name, frames.length).map((stem) =>
      join(output, `${stem}.${FORMATS[format].extensions[0]}`),
    );
    // The user did not type these names, so the only input that a frame may replace is the RIC file that it came from.
    const sources = new InputFiles(inputs);
    const isOneEach = format === 'ric' && frames.length === inputs.length;
    for (const [index, target] of targets.entries())
      sources.protect(target, isOneEach && inputs[index]!.isRic ? inputs[index]!.path : undefined);
    for (const [index, ric] of fileOfEachFrame(imported.animation).entries()) write(targets[index]!, ric);
    return;
  }
  const ric = writeDocument(imported.animation);
  write(output, ric);
  const step = stepToFit(ric, imported);
  if (step) report.note(output, `With --every ${step}, which keeps one frame in ${step}, it would fit.`);
  const times = frames.map(({ ms }) => ms);
  if (format === 'ric' && output !== '-') print(nxcLoop(asRicName(basename(output)), frames.length, times));
}

/** Undefined if any input fails, since an animation with a gap is not what was asked for. */
async function importInputs(
  inputs: readonly Input[],
  options: ConvertOptions,
  report: Report,
): Promise<ImportedFrames | undefined> {
  checkFrameCount(inputs.length);
  const sources: FrameSource[] = [];
  let count = 0;
  await forEachInput(inputs, report, async ({ label, readImage, readRic }) => {
    if (readImage) return void sources.push(encodedImage(await imageEngine(), await readImage()));
    const file = parseRic(await readRic(options));
    const notes = requireRic(file);
    const frames = framesOfRic(file, { view: viewOf(options), call: callOf(options, file, notes) }, notes);
    if (options.cell) notes.push('It is not an image, so --cell does not apply.');
    for (const note of notes) report.note(label, note);
    checkFrameCount((count += frames.length));
    sources.push(frames);
  });
  if (report.failures > 0) return undefined;

  try {
    const imported = importFrames(sources, { ...options, allFrames: true });
    for (const [index, warnings] of imported.warnings.entries())
      for (const warning of warnings) report.note(inputs[index]!.label, warning);
    return imported;
  } catch (error) {
    report.fail(inputs[error instanceof SourceError ? error.index : 0]!.label, describeFileError(error));
    return undefined;
  }
}
