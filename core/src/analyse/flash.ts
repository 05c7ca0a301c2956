import { op } from '../format/build.js';
import { parseRic } from '../format/parse.js';
import { encodeRecord } from '../format/write.js';
import { isRicName } from '../io/file-names.js';

export const MOST_FILES = 127;

export const FLASH_PAGE_BYTES = 256;
const HEADER = 36;
/** No brick has more flash than this. */
export const MOST_FLASH_BYTES = 256 * 1024;

const up4 = (value: number): number => Math.ceil(value / 4) * 4;
const headerFor = (size: number): number =>
  HEADER + 2 * Math.floor((size + 35 + 2 * Math.floor((size + 35) / FLASH_PAGE_BYTES)) / FLASH_PAGE_BYTES);

/** How many pages of flash a file takes. */
export const flashPagesFor = (size: number): number =>
  Math.ceil((size + up4(headerFor(size))) / FLASH_PAGE_BYTES);

/** The firmware's figure for the largest file that so many flash pages hold. */
export function roomIn(pages: number): number {
  const listed = (HEADER + 2 * (pages - 1)) % FLASH_PAGE_BYTES < 4 ? pages - 2 : pages - 1;
  return Math.max(0, FLASH_PAGE_BYTES * pages - up4(HEADER + 2 * listed));
}

export function freeFlashPages(freeBytes: number): number {
  let pages = 0;
  while (roomIn(pages) < freeBytes) pages++;
  return pages;
}

/** For these sizes, the first of them 33,241, a file's header has no room for its list of flash pages. */
export function isDamagingSize(size: number): boolean {
  return flashPagesFor(size) - 1 > (up4(headerFor(size)) - HEADER) / 2;
}

/** For 473, 474, 981, 982… the firmware reserves one flash page too few, and the last bytes may land anywhere. */
export function isMiscountedSize(size: number): boolean {
  return flashPagesFor(size) > Math.ceil((size + headerFor(size)) / FLASH_PAGE_BYTES);
}

/** The bytes that go to the brick: a picture of a miscounted size gains a record that does nothing. */
export function asStored(name: string, bytes: Uint8Array): Uint8Array {
  if (!isRicName(name) || !isMiscountedSize(bytes.length) || bytes.length > MOST_FLASH_BYTES) return bytes;
  // The firmware would read a broken ending and the new record as one, so the record goes before any fault.
  const { tail, diagnostics } = parseRic(bytes);
  const at = tail.length > 0 ? diagnostics[0]!.offset : bytes.length;
  const padding = encodeRecord(op.description(0, 0));
  return Uint8Array.from([...bytes.subarray(0, at), ...padding, ...bytes.subarray(at)]);
}
