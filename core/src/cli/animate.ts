import { basename, join } from 'node:path';
import { requireRic } from '../analyse/identify.js';
import { framesOfAnimation } from '../convert/animation-frames.js';
import { fitsEveryBrick, numberedStems, nxcLoop, USUAL_FRAME_MS } from '../convert/animation.js';
import { exportFile, pictureToShow } from '../convert/export-file.js';
import { optionsFor, PIXELS_FOR_FRAMES } from '../convert/import-file.js';
import { importImages } from '../convert/import-image.js';
import { bitmapToRic, checkFrameCount, everyNth, framesToRic, stepToFit } from '../convert/make-ric.js';
import { reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, union } from '../draw/rect.js';
import { parseRic } from '../format/parse.js';
import type { DecodedImage } from '../image/engine.js';
import { FORMATS, type Format } from '../io/formats.js';
import { imageEngine } from '../node/image-engine.js';
import type { ConvertOptions } from './convert.js';
import { InputFiles } from './input-files.js';
import { forEachInput, type Input } from './inputs.js';
import { callOf, viewOf } from './options.js';
import { warnOfBrick, writeOutput } from './output.js';
import { print, type Report } from './terminal.js';

/** `ric convert --frames`: all the inputs' frames become one file or, in a folder, one numbered file each. */
export async function animate(
  inputs: readonly Input[],
  format: Format,
  toFolder: boolean,
  options: ConvertOptions,
  report: Report,
): Promise<void> {
  const { output, force, every = 1, scale, transparent } = options;
  const { all, frameMs } = await readFrames(inputs, options, report);
  // An animation with a gap is not what was asked for.
  if (report.failures > 0) return;
  const frames = everyNth(all, every);
  const sources = new InputFiles(inputs);
  const write = (target: string, ric: Uint8Array): void => {
    writeOutput(target, exportFile(format, basename(target), ric, { scale, transparent }).bytes, force);
    if (format === 'ric') warnOfBrick(target, ric, report);
  };

  if (toFolder) {
    const area = frames.reduce(union, EMPTY_RECT);
    const onScreen = { ...area, left: Math.max(area.left, 0), bottom: Math.max(area.bottom, 0) };
    const targets = numberedStems(inputs[0]!.name, frames.length).map((stem) =>
      join(output, `${stem}.${FORMATS[format].extensions[0]}`),
    );
    for (const target of targets) sources.protect(target);
    for (const [index, target] of targets.entries())
      write(target, bitmapToRic(new Bitmap(onScreen, reframe(frames[index]!, area).bits)));
    return;
  }
  sources.protect(output);
  const ric = framesToRic(frames);
  write(output, ric);
  const step = fitsEveryBrick(ric) ? undefined : stepToFit(all);
  if (step) report.note(output, `With --every ${step}, which keeps one frame in ${step}, it would fit.`);
  if (format === 'ric' && output !== '-') print(nxcLoop(basename(output), frames.length, frameMs * every));
}

async function readFrames(
  inputs: readonly Input[],
  options: ConvertOptions,
  report: Report,
): Promise<{ all: Bitmap[]; frameMs: number }> {
  const pieces: (Bitmap | DecodedImage)[] = [];
  let frameMs = USUAL_FRAME_MS;
  checkFrameCount(inputs.length);
  await forEachInput(inputs, report, async ({ label, readImage, readRic }) => {
    const notes: string[] = [];
    if (readImage) {
      const enough = options.size === 'keep' || options.crop ? undefined : PIXELS_FOR_FRAMES;
      const animation = (await imageEngine()).decodeFrames(readImage(), { enough });
      pieces.push(...animation.frames);
      notes.push(...animation.frames[0]!.warnings);
      frameMs = animation.frameMs ?? frameMs;
    } else {
      const file = parseRic(await readRic(options));
      notes.push(...requireRic(file));
      const [view, call] = [viewOf(options), callOf(options, file, notes)];
      // With --arg, the user has picked one frame.
      const frames = call?.args?.length ? undefined : framesOfAnimation(file, view, call);
      pieces.push(...(frames ?? [pictureToShow(file, { view, call }, notes)]));
    }
    for (const note of notes) report.note(label, note);
    checkFrameCount(pieces.length);
  });

  const images = pieces.filter((piece): piece is DecodedImage => !(piece instanceof Bitmap));
  const { bitmaps = [], warnings = [] } = images[0]
    ? importImages(images, optionsFor(images[0], options))
    : {};
  for (const warning of warnings) report.note(inputs[0]!.label, warning);
  let next = 0;
  return { all: pieces.map((piece) => (piece instanceof Bitmap ? piece : bitmaps[next++]!)), frameMs };
}
