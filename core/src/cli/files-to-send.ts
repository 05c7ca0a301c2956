import { basename } from 'node:path';
import { requireRic } from '../analyse/identify.js';
import { preview } from '../analyse/preview.js';
import type { Outgoing } from '../brick/plan.js';
import { whyNotPlayable } from '../brick/play-list.js';
import { isPlayer } from '../brick/player.js';
import { requireProgram } from '../brick/programs.js';
import type { ImageImportOptions } from '../convert/import-options.js';
import { plainPictureOf } from '../convert/plain-picture.js';
import { parseRic } from '../format/parse.js';
import { asRicName, isProgramName } from '../io/file-names.js';
import { describeFileError } from '../node/file-errors.js';
import { readFileCapped } from '../node/file-source.js';
import { forEachInput, gatherInputs, type Input } from './inputs.js';
import type { Report } from './printing.js';

export type LabelledFile = Outgoing & Pick<Input, 'label' | 'path'> & { readonly isRic?: boolean };

const withoutPrograms = (paths: readonly string[]): string[] => paths.filter((path) => !isProgramName(path));

/** The inputs as RIC files, in their order. What cannot be made into one is reported. */
export async function gatherPictures(
  paths: readonly string[],
  options: ImageImportOptions & { readonly allFrames?: boolean },
  report: Report,
): Promise<LabelledFile[]> {
  for (const path of paths.filter(isProgramName))
    report.fail(path, 'This is a program, not a picture. Put it on a brick with "ric brick send".');
  const inputs = await gatherInputs(withoutPrograms(paths), report);
  const pictures: LabelledFile[] = [];
  await forEachInput(inputs, report, async ({ label, name, path, isRic, readRic }) => {
    const bytes = await readRic(options);
    requireRic(parseRic(bytes));
    pictures.push({ label, path, isRic, bytes, name: asRicName(name) });
  });
  return pictures;
}

/** For playing: a file that a player cannot draw gives way to a plain picture of its preview, unless it is a font. */
export function asPlayable(picture: LabelledFile, report: Report): LabelledFile {
  const file = parseRic(picture.bytes);
  const shown = whyNotPlayable(file) === undefined ? undefined : preview(file);
  const plain = shown && shown.choice !== 'glyphs' ? plainPictureOf(picture.name, shown) : undefined;
  if (!plain) return picture;
  report.note(
    picture.label,
    `It cannot be played as it is, so a picture of what it holds is played, as “${plain.name}”.`,
  );
  return { ...picture, ...plain, isRic: false };
}

/** The pictures, and then the programs among the paths. A player needs every frame of an animated image. */
export async function gatherOutgoing(
  paths: readonly string[],
  options: ImageImportOptions & { readonly frames?: boolean },
  report: Report,
): Promise<LabelledFile[]> {
  const programs: LabelledFile[] = [];
  for (const path of paths.filter(isProgramName)) {
    try {
      const bytes = readFileCapped(path);
      requireProgram(bytes);
      programs.push({ label: path, path, bytes, name: basename(path) });
    } catch (error) {
      report.fail(path, describeFileError(error));
    }
  }
  const allFrames = options.frames || programs.some(({ bytes }) => isPlayer(bytes));
  const pictures = await gatherPictures(withoutPrograms(paths), { ...options, allFrames }, report);
  return [...pictures, ...programs];
}
