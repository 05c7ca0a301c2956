import { op } from '../format/build.js';
import { encodeRecord } from '../format/write.js';
import { isRicName } from '../io/file-names.js';

export const MOST_FILES = 127;

export const PAGE = 256;
const HEADER = 36;

const up4 = (value: number): number => Math.ceil(value / 4) * 4;
const headerFor = (size: number): number =>
  HEADER + 2 * Math.floor((size + 35 + 2 * Math.floor((size + 35) / PAGE)) / PAGE);

/** How many pages of flash a file takes. */
export const pagesFor = (size: number): number => Math.ceil((size + up4(headerFor(size))) / PAGE);

/** The firmware's figure for the largest file that so many pages hold. */
export function roomIn(pages: number): number {
  const listed = (HEADER + 2 * (pages - 1)) % PAGE < 4 ? pages - 2 : pages - 1;
  return Math.max(0, PAGE * pages - up4(HEADER + 2 * listed));
}

export function pagesFree(freeBytes: number): number {
  let pages = 0;
  while (roomIn(pages) < freeBytes) pages++;
  return pages;
}

/** For 473, 474, 981, 982… the firmware looks for a page too few, and the last bytes may land anywhere. */
export function isStraySize(size: number): boolean {
  return pagesFor(size) > Math.ceil((size + headerFor(size)) / PAGE);
}

/** The bytes that go to the brick: a picture of a stray size gains a record that does nothing. */
export function asStored(name: string, bytes: Uint8Array): Uint8Array {
  if (!isRicName(name) || !isStraySize(bytes.length)) return bytes;
  return Uint8Array.from([...bytes, ...encodeRecord(op.description(0, 0))]);
}
