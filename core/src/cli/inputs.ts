import { createReadStream, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { explainGuess, guessFormat } from '../analyse/identify.js';
import { kindOfContent, recognise, whyProjectIsRefused } from '../analyse/detect-file-kind.js';
import type { ImageImportOptions } from '../convert/import-options.js';
import { sourceFromChunks } from '../io/adapters.js';
import { extensionOf, isEv3ImageName, type FileKind } from '../io/file-names.js';
import type { ByteSource } from '../io/source.js';
import { checkFileSize, LIMITS, mostBytesOf } from '../limits.js';
import { describeFileError } from '../node/file-errors.js';
import { readFileCapped, readHead } from '../node/file-source.js';
import { ReopenedFile } from '../node/reopened-file.js';
import { imageEngine } from '../node/image-engine.js';
import { imagesInFolder } from '../node/images-in-folder.js';
import { readImportedFile } from '../node/read-script-import.js';
import { userLocale } from '../node/locale.js';
import { MOST_FOUND_FILES, searchFolder } from '../node/search-folder.js';
import { plural } from '../wording.js';
import { OutputClosed, UsageError, type Report } from './printing.js';

/** One RIC file to work on, wherever it comes from. */
export interface Input {
  /** How messages name it. */
  readonly label: string;
  readonly name: string;
  /** Set if it is a file on disk. */
  readonly path?: string;
  /** Whether it was found in a folder or an archive, rather than named. */
  readonly found: boolean;
  /** Whether its archive has given it its place among the frames. */
  readonly isInOrder?: boolean;
  /** The program of which it is one picture among several. */
  readonly program?: string;
  /** Whether it is a RIC file as it stands, so that its name is the one that a brick would get. */
  readonly isRic: boolean;
  /** Set if it is an image. */
  readonly readImage?: () => Uint8Array | Promise<Uint8Array>;
  readonly readRic: (options?: ImageImportOptions) => Uint8Array | Promise<Uint8Array>;
}

export interface GatherOptions {
  /** Take a file named `.ric` for one, whatever it holds, so as to say what is wrong with it. */
  readonly trustsRicName?: boolean;
  /** Take the images of a folder or an archive that has no RIC files, and send a font to `ric font`. */
  readonly isConverting?: boolean;
}

/** Expands folders, archives and programs. What cannot be listed is reported and passed over. */
export async function gatherInputs(
  paths: readonly string[],
  report: Report,
  options: GatherOptions = {},
): Promise<Input[]> {
  if (paths.filter((path) => path === '-').length > 1)
    throw new UsageError('Standard input (-) can be read only once.');
  const groups: Input[][] = [];
  for (const path of paths) {
    try {
      const inputs = await expand(path, report, options);
      if (inputs.length === 0) report.fail(path, NO_RIC_FILES);
      groups.push(inputs);
    } catch (error) {
      report.fail(path, describeFileError(error));
    }
  }
  return groups.flat();
}

/** Runs `work` on each input. One that fails is reported, and does not stop the others. */
export async function forEachInput(
  inputs: readonly Input[],
  report: Report,
  work: (input: Input) => Promise<void>,
): Promise<void> {
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      if (error instanceof OutputClosed) throw error;
      report.fail(input.label, describeFileError(error));
    }
  }
}

const NO_RIC_FILES = 'There are no .ric files in it.';

/** The extensions of fonts that have no signature, or one that we do not look for. */
const FONT_NAME = /\.(ttf|otf|tt[ce]|ot[bc]|woff2?|eot|bdf|pcf|psfu?|pf[ab]|fon|fnt|dfont|sfd)(\.gz)?$/i;

function isFont(path: string, head: Uint8Array): boolean {
  return guessFormat(head) === 'font' || (FONT_NAME.test(path) && kindOfContent(head) === undefined);
}

function refuseUnconvertible(path: string, head: Uint8Array): void {
  const problem = isFont(path, head) ? explainGuess('font') : whyProjectIsRefused(path, head);
  if (problem) throw new Error(problem);
}

interface Named {
  readonly label: string;
  readonly name: string;
  readonly path?: string;
  readonly read: () => Uint8Array;
}

async function expand(
  path: string,
  report: Report,
  { trustsRicName, isConverting }: GatherOptions,
): Promise<Input[]> {
  if (path === '-') {
    const source = await sourceFromChunks(createReadStream('', { fd: 0 }), { maxBytes: LIMITS.imageBytes });
    const kind = (await import('../convert/sniff.js')).sniffKind(source.memory);
    if (kind === 'archive') return fromArchive('-', source, report, isConverting);
    checkFileSize(source.length, mostBytesOf(kind));
    return fromNamed({ label: '-', name: 'stdin.ric', read: () => source.memory }, kind, report);
  }
  if (statSync(path).isDirectory()) {
    const inputs = await fromFolder(path, report);
    return isConverting ? orImagesOf(path, inputs, report) : inputs;
  }
  if (isConverting) refuseUnconvertible(path, readHead(path));
  const kind = trustsRicName && extensionOf(path) === 'ric' ? 'ric' : recognise(path, readHead(path));
  if (kind === 'archive') return fromArchive(path, new ReopenedFile(path), report, isConverting);
  const read = (): Uint8Array => readFileCapped(path, { maxBytes: mostBytesOf(kind) });
  return fromNamed({ label: path, name: basename(path), path, read }, kind, report);
}

async function fromNamed(
  { read, ...named }: Named,
  kind: Exclude<FileKind, 'archive'>,
  report: Report,
): Promise<Input[]> {
  const { label, path } = named;
  const readImport = path === undefined ? undefined : (name: string) => readImportedFile(path, name);
  const input = { ...named, found: false, isRic: kind === 'ric' };
  if (kind === 'ric') return [{ ...input, readRic: read }];
  if (kind === 'array') return fromProgram(input, read(), readImport);

  const readRic = importing(label, kind, read, report, readImport);
  return [{ ...input, readRic, readImage: kind === 'image' ? read : undefined }];
}

function importing(
  label: string,
  kind: 'script' | 'image',
  read: NonNullable<Input['readImage']>,
  report: Report,
  readImport?: (name: string) => Uint8Array,
): Input['readRic'] {
  return async (options) => {
    // Loading the importers takes longer than converting a thousand RIC files.
    const { importFile } = await import('../convert/import-file.js');
    const { bytes, warnings } = await importFile(kind, await read(), {
      ...options,
      readImport,
      engine: imageEngine,
    });
    for (const warning of warnings) report.note(label, warning);
    return bytes;
  };
}

function foundImage(
  named: Omit<Named, 'read'>,
  readImage: NonNullable<Input['readImage']>,
  report: Report,
): Input {
  const readRic = importing(named.label, 'image', readImage, report);
  return { ...named, found: true, isRic: false, readImage, readRic };
}

/** Images beside RIC files are mostly exports or originals of them, so they count only where there are none. */
async function orImagesOf(folder: string, rics: Input[], report: Report): Promise<Input[]> {
  const paths = await imagesInFolder(folder);
  if (rics.length > 0) {
    if (paths.length > 0)
      report.note(
        folder,
        `Took its RIC files, and passed over ${plural(paths.length, 'image')}. Name images to take them, as with *.${extensionOf(paths[0]!)}.`,
      );
    return rics;
  }
  const maxBytes = mostBytesOf('image');
  return paths.map((path) =>
    foundImage({ label: path, name: basename(path), path }, () => readFileCapped(path, { maxBytes }), report),
  );
}

async function fromProgram(
  input: Omit<Input, 'readRic'>,
  source: Uint8Array,
  readImport?: (name: string) => Uint8Array,
): Promise<Input[]> {
  const pictures = (await import('../program/pictures.js')).picturesInProgram(source, { readImport });
  return pictures.map((picture) => ({
    ...input,
    ...(pictures.length > 1 && {
      label: `${input.label}/${picture.name}`,
      name: `${picture.name}.ric`,
      program: input.label,
    }),
    readRic: () => ('error' in picture ? Promise.reject(picture.error) : picture.bytes),
  }));
}

async function fromFolder(root: string, report: Report): Promise<Input[]> {
  const inputs: Input[] = [];
  let archiveCount = 0;
  for await (const { folder, names, archives, problem } of searchFolder(root)) {
    if (problem) report.fail(folder, problem);
    archiveCount += archives.length;
    for (const name of names.toSorted()) {
      const path = join(folder, name);
      inputs.push({ label: path, name, path, found: true, isRic: true, readRic: () => readFileCapped(path) });
    }
    if (inputs.length > MOST_FOUND_FILES) {
      report.fail(root, `The search stopped after ${MOST_FOUND_FILES} files.`);
      break;
    }
  }
  if (archiveCount > 0)
    report.note(root, `Passed over ${plural(archiveCount, 'archive')}. Name one to look inside it.`);
  return inputs.slice(0, MOST_FOUND_FILES);
}

async function fromArchive(
  label: string,
  source: ByteSource,
  report: Report,
  isConverting = false,
): Promise<Input[]> {
  const { searchArchive } = await import('../zip/index.js');
  const damage: string[] = [];
  const onDamage = (problem: string): void => void damage.push(problem);
  const { entries, skipped } = await searchArchive(source, { locale: userLocale(), onDamage });
  if (entries.length === 0) return imagesOfArchive(label, source, report, isConverting);
  for (const problem of damage) report.note(label, problem);
  if (skipped[0])
    report.note(
      label,
      `Passed over ${plural(skipped.length, 'archive')} in it, such as ${skipped[0].path}. ${skipped[0].problem}`,
    );
  return entries.map((entry) => ({
    label: `${label}/${entry.path}`,
    name: entry.name,
    found: true,
    isRic: true,
    readRic: async () => (await entry.open()).memory,
  }));
}

/** Every command takes an EV3's images, and only `convert` takes the others. */
async function imagesOfArchive(
  label: string,
  source: ByteSource,
  report: Report,
  isConverting: boolean,
): Promise<Input[]> {
  const { imagesInArchive } = await import('../zip/internal.js');
  const found = await imagesInArchive(label, source, { locale: userLocale() });
  if (!found) return [];
  for (const note of found.notes) report.note(label, note);
  if (found.images.length === 0) throw new Error(found.whyNone);
  return found.images
    .filter(({ name }) => isConverting || isEv3ImageName(name))
    .map((entry) => {
      const named = { label: `${label}/${entry.path}`, name: entry.name };
      return { ...foundImage(named, async () => (await entry.open()).memory, report), isInOrder: true };
    });
}
