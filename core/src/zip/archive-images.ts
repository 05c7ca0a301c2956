import { explainGuess, projectOfName } from '../analyse/identify.js';
import { RicError } from '../errors.js';
import { byNumbers, extensionOf, fileKindOf, isEv3ImageName, isRicName } from '../io/file-names.js';
import { EV3_PROJECT_EXTENSIONS, SCRATCH_EXTENSIONS } from '../io/file-names.js';
import type { ByteSource } from '../io/source.js';
import { LimitCounter } from '../limit-counter.js';
import { LIMITS } from '../limits.js';
import { plural } from '../wording.js';
import type { ZipEntry } from './read-zip.js';
import { costumesListedIn, isScratchIndex, type Costume } from './scratch-costumes.js';
import { nestedEntriesIn, pictureCounter, type ArchiveSearchOptions } from './search-archive.js';

export interface ArchiveImages {
  /** In the order of playing. Each refuses to open if it is too large, whatever cap it is given. */
  readonly images: readonly ZipEntry[];
  /** Sentences about what was left out. */
  readonly notes: readonly string[];
  /** What to say if there are no images. */
  readonly whyNone: string;
  /** Whether it holds a pixel editor's project, in which case `whyNone` says how to export from that. */
  readonly holdsProject: boolean;
}

/**
 * The images of a zip, the pictures of an EV3 project or the costumes of a Scratch file. Undefined if the archive holds
 * RIC files, since images beside those are mostly their exports or originals. Throws if it is over a limit.
 */
export async function imagesInArchive(
  archiveName: string,
  input: Uint8Array | ByteSource,
  options: Pick<ArchiveSearchOptions, 'locale'> = {},
): Promise<ArchiveImages | undefined> {
  const extension = extensionOf(archiveName);
  const isEv3Project = EV3_PROJECT_EXTENSIONS.includes(extension);
  const notes: string[] = [];
  const skipped: string[] = [];
  const found: ZipEntry[] = [];
  let index: ZipEntry | undefined;
  let projectAdvice = '';
  const entries = nestedEntriesIn(
    input,
    { ...options, onDamage: (problem) => notes.push(problem) },
    ({ path, problem }) => skipped.push(`${path}. ${problem}`),
  );
  for await (const entry of entries) {
    if (isRicName(entry.name) && !isEv3Project) return undefined;
    if (isHidden(entry)) continue;
    // A RIC file may still follow, so too many images are not refused yet. They are only no longer kept.
    if (fileKindOf(entry.name) === 'image' && found.length <= LIMITS.archivePictures) found.push(entry);
    if (isScratchIndex(entry)) index ??= entry;
    const project = projectOfName(entry.name);
    if (project) projectAdvice ||= ` It holds ${entry.name}. ${explainGuess(project)}`;
  }
  new LimitCounter('archivePictures').add(found.length);
  if (skipped[0]) notes.push(`Passed over ${plural(skipped.length, 'archive')} in it, such as ${skipped[0]}`);

  // The other images in the files of LEGO's software are its own icons.
  const isFromLego = isEv3Project || extension === 'rbtx';
  const forEv3 = found.filter(({ name }) => isEv3ImageName(name));
  if (!isFromLego && forEv3.length > 0 && forEv3.length < found.length)
    notes.push(
      `Took its EV3 images, and passed over ${plural(found.length - forEv3.length, 'other image')}.`,
    );
  const images =
    isFromLego || forEv3.length > 0
      ? forEv3.sort(byFolderAndName)
      : ((index && (await costumesAmong(found, index, notes))) ?? found.sort(byFolderAndName));

  const mostBytes = forEv3.length > 0 ? LIMITS.fileBytes : LIMITS.sourceBytes;
  images.forEach(pictureCounter(mostBytes));
  return {
    images: images.map((entry) => ({ ...entry, open: () => entry.open({ maxBytes: mostBytes }) })),
    notes,
    whyNone: whyNoneIn(extension) + projectAdvice,
    holdsProject: projectAdvice !== '',
  };
}

function whyNoneIn(extension: string): string {
  if (EV3_PROJECT_EXTENSIONS.includes(extension)) return 'This EV3 project holds no pictures.';
  if (SCRATCH_EXTENSIONS.includes(extension)) return 'This Scratch file holds no costumes.';
  return extension === 'rbtx'
    ? 'There are no .ric files in it.'
    : 'There are no .ric files in it, and no images.';
}

/** What macOS and other programs add for themselves. Some tools start every path with `./`. */
function isHidden({ name, folders }: ZipEntry): boolean {
  return [...folders, name].some((part) => part === '__MACOSX' || /^\.(?!\.?$)/.test(part));
}

/** A folder's own images come before those of its subfolders. */
function byFolderAndName(a: ZipEntry, b: ZipEntry): number {
  return byNumbers(a.folders.join('/'), b.folders.join('/')) || byNumbers(a.name, b.name);
}

/** Undefined if `index` does not list costumes, so that the images are taken under their own names. */
async function costumesAmong(
  images: readonly ZipEntry[],
  index: ZipEntry,
  notes: string[],
): Promise<ZipEntry[] | undefined> {
  const listed = await costumesListedIn(index).catch(() => {
    notes.push(`Its ${index.name} is damaged or too large, so its images lack their real names and order.`);
  });
  if (!listed) return undefined;
  const folder = index.path.slice(0, -index.name.length);
  const byPath = new Map(images.map((entry) => [entry.path, entry]));
  const costumes: ZipEntry[] = [];
  for (const costume of listed) {
    const stored = costume.files.map((file) => byPath.get(folder + file)).find(Boolean);
    costumes.push(entryOf(costume, stored ?? missingFrom(index)));
    // One more than the limit is enough to be refused for it.
    if (costumes.length > LIMITS.archivePictures) break;
  }
  return costumes;
}

function entryOf({ sprite, name }: Costume, stored: ZipEntry): ZipEntry {
  const folders = sprite ? [sprite] : [];
  return { ...stored, name, folders, path: [...folders, name].join('/') };
}

function missingFrom(index: ZipEntry): ZipEntry {
  const problem = 'The Scratch file names this costume, but does not hold its image.';
  return { ...index, size: 0, open: () => Promise.reject(new RicError('bad-archive', problem)) };
}
