import { tagAt, dataViewOf } from '../io/bytes.js';
import { checkUnpackedFont, LIMITS } from '../limits.js';

const HEADER_BYTES = 48;
/** The numbers of the two tables that are stored transformed by default, and the one that says a tag follows. */
const [GLYF, LOCA, OWN_TAG] = [10, 11, 63];

export function isWoff2(file: Uint8Array): boolean {
  return tagAt(file, 0) === 'wOF2';
}

/** The TTF, OTF or TTC inside, by the decoder that browsers use. That unpacks no more than the file states. */
export async function unpackWoff2(file: Uint8Array): Promise<Uint8Array> {
  checkUnpackedFont(statedBytes(file), LIMITS.woff2Bytes);
  const { default: decompress } = await import('woff2-encoder/decompress');
  return decompress(file);
}

function statedBytes(file: Uint8Array): number {
  const view = dataViewOf(file);
  let at = HEADER_BYTES;
  const readLength = (sum = 0): number => {
    const byte = view.getUint8(at++);
    return byte & 0x80 ? readLength((sum + (byte & 0x7f)) * 128) : sum + byte;
  };
  let total = 0;
  for (let count = view.getUint16(12); count > 0; count--) {
    const flags = view.getUint8(at++);
    const [table, version] = [flags & 0x3f, flags >> 6];
    const isOutlines =
      table === OWN_TAG ? ['glyf', 'loca'].includes(tagAt(file, at)) : table === GLYF || table === LOCA;
    if (table === OWN_TAG) at += 4;
    const isTransformed = isOutlines === (version === 0);
    total += Math.max(readLength(), isTransformed ? readLength() : 0);
  }
  return Math.max(total, view.getUint32(16));
}
