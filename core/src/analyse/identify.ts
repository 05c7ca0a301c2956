import { LAYOUTS } from '../format/layouts.js';
import type { RicFile } from '../format/ops.js';
import { writeRic } from '../format/write.js';

export type ImageFormat = 'png' | 'bmp' | 'jpeg' | 'gif';

/** What a file that is not a RIC seems to be. */
export type Guess = 'empty' | 'text' | 'ev3-image' | ImageFormat | 'zip' | 'unknown';

const SIGNATURES: readonly (readonly [ImageFormat | 'zip', string])[] = [
  ['png', '\x89PNG'],
  ['jpeg', '\xff\xd8\xff'],
  ['gif', 'GIF8'],
  ['zip', 'PK\x03\x04'],
  ['zip', 'PK\x05\x06'],
];

/** The sizes of the second header, which follow "BM" in a bitmap but not in a text. */
const BMP_HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];

export function guessFormat(bytes: Uint8Array): Guess {
  if (bytes.length === 0) return 'empty';
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const signed = SIGNATURES.find(([, signature]) => head.startsWith(signature));
  if (signed) return signed[0];
  if (head.startsWith('BM') && BMP_HEADER_SIZES.includes(bytes[14] ?? 0) && bytes[15] === 0) return 'bmp';
  if (isText(bytes)) return 'text';
  return isEv3Image(bytes) ? 'ev3-image' : 'unknown';
}

export function isImageFormat(guess: Guess): guess is ImageFormat {
  return guess === 'png' || guess === 'bmp' || guess === 'jpeg' || guess === 'gif';
}

/** RIC has no signature, so a file counts as one if it starts like a record. Returns a guess if not. */
export function identifyForeign(file: RicFile): Guess | undefined {
  const [first] = file.ops;
  const startsWell = first ? first.type !== 'raw' || isShortRecord(first) : startsLikeRecord(file.tail);
  if (startsWell && file.diagnostics.length === 0) return undefined;

  const guess = guessFormat(writeRic(file));
  if (startsWell) return guess === 'zip' || isImageFormat(guess) ? guess : undefined;
  const holdsRecords =
    guess === 'unknown' && file.tail.length === 0 && file.ops.some((op) => op.type !== 'raw');
  return holdsRecords ? undefined : guess;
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

const RENAME = 'Give it its proper extension and open it again';

const EXPLANATIONS: Record<Guess, string> = {
  empty: 'This file is empty (0 bytes), so there is nothing to show.',
  text: 'This is a text file, not a RIC picture. Open it with a text editor.',
  'ev3-image': 'This is an image for the EV3 brick (.rgf), not a RIC picture. An NXT cannot show it.',
  png: `This is a PNG image, not a RIC picture. ${RENAME} to convert it.`,
  bmp: `This is a BMP image, not a RIC picture. ${RENAME} to convert it.`,
  jpeg: `This is a JPEG image, not a RIC picture. ${RENAME} to convert it.`,
  gif: `This is a GIF image, not a RIC picture. ${RENAME} to convert it.`,
  zip: `This is a zip archive, not a RIC picture. ${RENAME} to look inside.`,
  unknown: 'This is not a RIC picture: it does not start with a record that a brick knows.',
};

export function explainGuess(guess: Guess): string {
  return EXPLANATIONS[guess];
}
