import { Gunzip } from 'fflate';
import { guessFormat } from '../analyse/identify.js';
import { messageOf, RicError } from '../errors.js';
import { dataViewOf } from '../io/bytes.js';
import { crc32 } from '../io/checksums.js';
import { decodeText } from '../io/text.js';
import { checkFileSize, LIMITS } from '../limits.js';
import { boxesOf } from './boxes.js';
import { withoutMetadata } from './png-chunks.js';
import { xbmAsPbm } from './xbm.js';

const MOST_ICONS = 64;
/** This many packed bytes unpack to 4 MiB at most. */
const GZIP_STEP = 4096;

/** What a decoder is given of a file: unpacked, in UTF-8 if it is text, an XBM as a PBM, and without what we never use. */
export function unwrap(file: Uint8Array): Uint8Array {
  checkFileSize(file.length, LIMITS.imageBytes);
  const bytes = file[0] === 0x1f && file[1] === 0x8b && file[2] === 8 ? gunzip(file) : file;
  switch (guessFormat(bytes)) {
    // XBM, SVG and plain PBM are text, which an editor may have saved in its own way.
    case 'text':
    case 'xbm': {
      const text = decodeText(bytes);
      return (/^\s*(<|P\d)/.test(text) ? undefined : xbmAsPbm(text)) ?? new TextEncoder().encode(text);
    }
    case 'png':
      return withoutMetadata(bytes);
    case 'ico':
      return largestIcon(bytes);
    case 'avif':
    case 'heic':
      // This only counts them. The engine would take minutes over a few million.
      boxesOf(bytes);
      return bytes;
    default:
      return bytes;
  }
}

function gunzip(file: Uint8Array): Uint8Array {
  if (guessFormat(file) === 'ev3-image') return file;
  const unpacked = new Uint8Array(LIMITS.svgBytes);
  let length = 0;
  const stream = new Gunzip((part) => {
    checkFileSize(length + part.length, LIMITS.svgBytes);
    unpacked.set(part, length);
    length += part.length;
  });
  // A file may hold several packed parts. Each ends with its checksum and its length.
  let start = 0;
  const check = (end: number): void => {
    const [view, part] = [dataViewOf(file), unpacked.subarray(start, length)];
    if (
      view.getUint32(end - 8, true) !== crc32(part) ||
      view.getUint32(end - 4, true) !== part.length ||
      length === 0
    )
      throw new Error('its checksum is wrong');
    start = length;
  };
  stream.onmember = check;
  try {
    for (let at = 0; at < file.length; at += GZIP_STEP)
      stream.push(file.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= file.length);
    check(file.length);
  } catch (cause) {
    if (cause instanceof RicError) throw cause;
    throw new RicError('bad-image', `This packed image is damaged (${messageOf(cause)}).`, { cause });
  }
  return unpacked.subarray(0, length);
}

/** An icon holds several sizes, each a PNG or a bitmap. In its directory a width of 0 means 256. */
function largestIcon(icon: Uint8Array): Uint8Array {
  const entryAt = (index: number): number => 6 + index * 16;
  const count = Math.min(icon[4]!, MOST_ICONS, Math.floor((icon.length - 6) / 16));
  if (count < 1) return icon;
  const widths = Array.from({ length: count }, (_, index) => icon[entryAt(index)] || 256);
  const entry = entryAt(widths.indexOf(Math.max(...widths)));
  const content = icon.subarray(dataViewOf(icon).getUint32(entry + 12, true));
  if (guessFormat(content) === 'png') return withoutMetadata(content);
  const alone = new Uint8Array(entryAt(1) + content.length);
  alone.set([0, 0, 1, 0, 1, 0, ...icon.subarray(entry, entry + 12), entryAt(1)]);
  alone.set(content, entryAt(1));
  return alone;
}
