import { RicError } from '../errors.js';
import { LAYOUTS } from '../format/layouts.js';
import type { RicFile } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { writeRic } from '../format/write.js';
import { extensionOf } from '../io/file-names.js';
import { isXbmSource } from './xbm-source.js';

const IMAGE_NAMES = {
  png: 'a PNG',
  jpeg: 'a JPEG',
  bmp: 'a BMP',
  gif: 'a GIF',
  webp: 'a WebP',
  avif: 'an AVIF',
  heic: 'a HEIC',
  tiff: 'a TIFF',
  ico: 'an ICO',
  pbm: 'a PBM',
  xbm: 'an XBM',
  svg: 'an SVG',
} as const;

export type ImageFormat = keyof typeof IMAGE_NAMES;

/** The files in which pixel editors keep their work. */
type EditorProject = 'piskel' | 'aseprite';

/** What a file that is not a RIC seems to be. */
export type Guess = 'empty' | 'text' | 'ev3-image' | ImageFormat | 'zip' | 'font' | EditorProject | 'unknown';

/* eslint-disable no-control-regex -- these match bytes */
const SIGNATURES: readonly (readonly [Guess, RegExp])[] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  // The size of the second header tells a bitmap from a text.
  ['bmp', /^BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0/s],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp(m[is]f1(.{4}){1,5})?avi[fs]/s],
  ['heic', /^.{4}ftyp(he[iv][cmsx]|m[is]f1)/s],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
  [
    'ico',
    /^\0\0\x01\0[^\0]\0.{3}[\0\xff][\0\x01]\0[\0-\x20]\0.{4}[\x06\x16\x26\x36\x46\x56\x66\x76\x86\x96\xa6\xb6\xc6\xd6\xe6\xf6]/s,
  ],
  ['pbm', /^P[1-6]\s+(#[^\n]*\n\s*)*\d+\s/],
  ['xbm', /#define\s+\S*width\s+\d+\s+#define\s+\S*height\s+\d+\s[^]*_bits\s*\[/],
  // A gzipped SVG may state its original name.
  ['svg', /^\x1f\x8b\x08\x08.{6}[^\0]*\.svg\0/is],
  ['zip', /^PK(\x03\x04|\x05\x06)/],
  // An outline font counts its tables, and then names the first.
  ['font', /^((\0\x01\0\0|OTTO|true)\0[^\0].{6}[ -~]{4}|ttcf\0|wOF[F2](\0|OTTO|true)|STARTFONT \d)/s],
  ['piskel', /^(\xef\xbb\xbf)?\s*\{\s*("modelVersion"\s*:\s*\d+\s*,\s*)?"piskel"\s*:\s*\{/],
  // The file's length comes first, and the bits of a pixel follow the count of frames and the size.
  ['aseprite', /^.{4}\xe0\xa5.{6}[\x08\x10\x20]\0/s],
];
/* eslint-enable no-control-regex */

export function guessFormat(bytes: Uint8Array): Guess {
  if (bytes.length === 0) return 'empty';
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  if (isSvg(head, bytes)) return 'svg';
  const signed = SIGNATURES.find(([, signature]) => signature.test(head));
  if (signed) return signed[0];
  if (isText(bytes)) return isXbmSource(bytes, isRicArray) ? 'xbm' : 'text';
  return isEv3Image(bytes) ? 'ev3-image' : 'unknown';
}

/** The first pixels of an XBM may read as a record, so an array of just the stated size must be a whole RIC to count. */
function isRicArray(array: Uint8Array, hasStatedSize: boolean): boolean {
  const file = parseRic(array);
  return !identifyForeign(file) && (!hasStatedSize || file.tail.length === 0);
}

export function isEditorProject(guess: Guess | undefined): guess is EditorProject {
  return guess === 'piskel' || guess === 'aseprite';
}

export function projectOfName(name: string): EditorProject | undefined {
  const extension = extensionOf(name);
  if (extension === 'ase') return 'aseprite';
  return extension === 'piskel' || extension === 'aseprite' ? extension : undefined;
}

/** A licence or a list of entities may come before the first element. */
const LONGEST_SVG_PROLOGUE = 16 * 1024;

function isSvg(head: string, bytes: Uint8Array): boolean {
  if (!/^(\xef\xbb\xbf)?\s*</.test(head)) return false;
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_SVG_PROLOGUE));
  return /^[^<]*(<[?!][^<]*)*<(\w+:)?svg[\s>]/.test(start.replace(/<!--[^]*?(-->|$)/g, ''));
}

export function isImageFormat(guess: Guess): guess is ImageFormat {
  return guess in IMAGE_NAMES;
}

/** Whether it is an image of any kind, be it one that we cannot read. */
export function isPictureGuess(guess: Guess): boolean {
  return isImageFormat(guess) || guess === 'ev3-image';
}

/** RIC has no signature, so a file counts as one if it starts like a record. Returns a guess if not. */
export function identifyForeign(file: RicFile): Guess | undefined {
  const [first] = file.ops;
  const startsWell = first ? first.type !== 'raw' || isShortRecord(first) : startsLikeRecord(file.tail);
  if (startsWell && file.diagnostics.length === 0) return undefined;

  const guess = guessFormat(writeRic(file));
  if (startsWell) {
    const isSigned = guess === 'zip' || guess === 'font' || isEditorProject(guess) || isImageFormat(guess);
    return isSigned || startsWellByChance(file) ? guess : undefined;
  }
  const holdsRecords =
    guess === 'unknown' && file.tail.length === 0 && file.ops.some((op) => op.type !== 'raw');
  return holdsRecords ? undefined : guess;
}

/** No program writes a description that is longer than this, in bytes. */
const LONGEST_DESCRIPTION = 32;

/** Many formats start with a number and a small one, which read as a record. Such a record is invalid, and so is what follows it. */
function startsWellByChance({ ops: [first, ...others], diagnostics }: RicFile): boolean {
  const isAbsurd =
    first?.type === 'description'
      ? writeRic({ ops: [first] }).length > LONGEST_DESCRIPTION
      : first?.type === 'sprite' && first.id > 0xff;
  return (
    isAbsurd &&
    others.every(({ type }) => type === 'raw' || type === 'description') &&
    diagnostics.some(({ severity }) => severity === 'error')
  );
}

function isShortRecord({ opcode, body }: { opcode: number; body?: Uint8Array }): boolean {
  return opcode < LAYOUTS.length && body !== undefined;
}

function startsLikeRecord([sizeLow = 0, sizeHigh = 0, opcode = Infinity, opcodeHigh]: Uint8Array): boolean {
  const layout = LAYOUTS[opcode];
  if (!layout || opcodeHigh !== 0 || isMark(sizeLow, sizeHigh)) return false;
  const holdsList = layout.type === 'sprite' || layout.fields.includes('count');
  return sizeLow + sizeHigh * 256 + 2 >= layout.leastLength && (holdsList || sizeHigh === 0);
}

/** A UTF-16 byte-order mark. */
function isMark(first?: number, second?: number): boolean {
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

function isText(bytes: Uint8Array): boolean {
  const isControl = (byte: number): boolean => byte < 0x20 && byte !== 9 && byte !== 10 && byte !== 13;
  const head = bytes.subarray(0, 512);
  return (
    isMark(bytes[0], bytes[1]) ||
    (!head.some(isControl) && head.filter((byte) => byte < 0x7f).length * 4 > head.length)
  );
}

/** An EV3 `.rgf` holds a width, a height and then exactly that many padded rows. */
function isEv3Image(bytes: Uint8Array): boolean {
  const [width = 0, height = 0] = bytes;
  return width > 0 && height > 0 && bytes.length === 2 + Math.ceil(width / 8) * height;
}

const EXPLANATIONS: Record<Exclude<Guess, ImageFormat>, string> = {
  empty: 'This file is empty (0 bytes), so there is nothing to show.',
  text: 'This is a text file, not a RIC picture. Open it with a text editor.',
  'ev3-image':
    'This is an image for the EV3 brick (.rgf), not a RIC picture. An NXT cannot show it until it is converted.',
  zip: 'This is a zip archive, not a RIC picture. Give it its proper extension and open it again to look inside.',
  font: 'This is a font for computers, not a RIC file. Make a RIC font of it with “ric font”, or with File › New Font in the app.',
  piskel:
    'This is a Piskel project, not an image. In Piskel, choose Export and download a GIF, a PNG or a zip. Then open that file.',
  aseprite:
    'This is an Aseprite project, not an image. In Aseprite, choose File › Export and save a GIF or a PNG. Then open that file.',
  unknown: 'This is not a RIC picture: it does not start with a record that a brick knows.',
};

export function explainGuess(guess: Guess): string {
  if (!isImageFormat(guess)) return EXPLANATIONS[guess];
  return `This is ${IMAGE_NAMES[guess]} image, not a RIC picture. An NXT cannot show it until it is converted.`;
}

export function whyNoImage(guess: Exclude<Guess, ImageFormat>): string {
  if (guess === 'empty' || isEditorProject(guess)) return EXPLANATIONS[guess];
  return 'This is not a PNG, JPEG, BMP, GIF, WebP, AVIF, HEIC, SVG, TIFF, ICO, PBM, XBM or EV3 image.';
}

/** Throws unless there is a RIC to work with. Returns what is damaged about it. */
export function requireRic(file: RicFile): string[] {
  const guess = identifyForeign(file);
  if (guess) throw new RicError('bad-source', explainGuess(guess));
  const damage = file.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
  if (file.ops.length === 0) throw new RicError('bad-source', damage.join(' '));
  return damage;
}
