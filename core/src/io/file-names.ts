/** What a file is taken for, going by its name. */
export type FileKind = 'ric' | 'archive' | 'script' | 'array' | 'image';

export const EXTENSIONS: Readonly<Record<FileKind, readonly string[]>> = {
  ric: ['ric'],
  archive: ['zip', 'rbtx'],
  script: ['rs'],
  array: ['h', 'c', 'hpp', 'cpp', 'nxc', 'nbc'],
  image: [
    'png',
    'apng',
    'bmp',
    'jpg',
    'jpeg',
    'jfif',
    'gif',
    'webp',
    'avif',
    'avifs',
    'heic',
    'heif',
    'tif',
    'tiff',
    'ico',
    'pbm',
    'pgm',
    'ppm',
    'xbm',
    'rgf',
    'svg',
    'svgz',
  ],
};

const KINDS = new Map(
  Object.entries(EXTENSIONS).flatMap(([kind, extensions]) =>
    extensions.map((name) => [name, kind as FileKind]),
  ),
);

/** Anything with an extension that is not known is tried as a RIC. */
export function fileKindOf(name: string): FileKind {
  return KINDS.get(extensionOf(name)) ?? 'ric';
}

/** Whether a search lists this name. macOS leaves `._name` beside files on foreign disks and in zips. */
export function isRicName(name: string): boolean {
  return extensionOf(name) === 'ric' && !name.startsWith('._');
}

/** What a file is called once it is a picture for the brick, whatever it was made from. */
export function asRicName(name: string): string {
  return isRicName(name) ? name : `${stemOf(name)}.ric`;
}

export function isProgramName(name: string): boolean {
  return extensionOf(name) === 'rxe';
}

export function isArchiveName(name: string): boolean {
  return fileKindOf(name) === 'archive' && !name.startsWith('._');
}

/** Zip archives of the EV3's software, which keep their pictures as `.rgf` files. */
export const EV3_PROJECT_EXTENSIONS: readonly string[] = ['ev3', 'ev3s'];

/** Zip archives of Scratch 3 and 2, each with a project or one sprite. */
export const SCRATCH_EXTENSIONS: readonly string[] = ['sb3', 'sprite3', 'sb2', 'sprite2'];

/** The projects that are opened for the images in them. A search of a folder does not look into them. */
export const PROJECT_EXTENSIONS: readonly string[] = [...EV3_PROJECT_EXTENSIONS, ...SCRATCH_EXTENSIONS];

export function isEv3ImageName(name: string): boolean {
  return extensionOf(name) === 'rgf' && !name.startsWith('._');
}

let numeric: Intl.Collator | undefined;

/** Sorts `walk2` before `walk10`. */
export function byNumbers(a: string, b: string): number {
  return (numeric ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
}

/** In lower case, without the dot; empty if there is none. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

/** The name without its extension. */
export function stemOf(name: string): string {
  return name.replace(/(?<=[^])\.[^./\\]+$/, '');
}

const LONGEST_STEM_BYTES = 200;

/** One path segment that is safe to create on any system, whatever an archive called it. */
export function safeSegment(name: string): string {
  const cleaned = shortened(name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/[. ]+$/, ''));
  // Windows reserves a device's name whatever follows its first dot.
  return /^$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i.test(cleaned)
    ? `_${cleaned}`
    : cleaned;
}

/** UTF-8 takes up to four bytes for a character, and file systems allow 255 for a name. */
function shortened(name: string): string {
  if (name.length * 4 <= LONGEST_STEM_BYTES) return name;
  let bytes = 0;
  return Array.from(name)
    .filter((character) => (bytes += character < '\x80' ? 1 : 4) <= LONGEST_STEM_BYTES)
    .join('');
}

/** How many characters a brick allows before the dot. */
export const LONGEST_BRICK_STEM = 15;

const keyOf = (name: string): string => name.normalize().toLowerCase();

/** Hands out names that differ even on a file system that ignores case. */
export class UniqueNames {
  readonly #taken: Set<string>;
  readonly #lastCopy = new Map<string, number>();

  /** The names in `taken` are never handed out. */
  constructor(taken: readonly string[] = []) {
    this.#taken = new Set(taken.map(keyOf));
  }

  /** `stem.extension` the first time, then `stem-2.extension`, and so on. The extension may be empty. */
  next(stem: string, extension: string): string {
    const wanted = keyOf(nameOfCopy(stem, extension, 1));
    for (let copy = (this.#lastCopy.get(wanted) ?? 0) + 1; ; copy++) {
      const name = nameOfCopy(stem, extension, copy);
      const key = copy === 1 ? wanted : keyOf(name);
      if (this.#taken.has(key)) continue;
      this.#taken.add(key);
      this.#lastCopy.set(wanted, copy);
      return name;
    }
  }
}

/** A picture's name that fits a brick is shortened to make room for its number. */
function nameOfCopy(stem: string, extension: string, copy: number): string {
  const number = copy === 1 ? '' : `-${copy}`;
  const fitsBrick = /^ric$/i.test(extension) && stem.length <= LONGEST_BRICK_STEM && /^[ -~]*$/.test(stem);
  const kept = fitsBrick ? stem.slice(0, LONGEST_BRICK_STEM - number.length) : stem;
  return `${kept}${number}${extension && `.${extension}`}`;
}
