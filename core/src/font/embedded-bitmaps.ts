import { Bitmap } from '../draw/bitmap.js';
import { RicError } from '../errors.js';
import type { DrawnGlyph } from '../image/drawn-glyph.js';
import { dataViewOf } from '../io/bytes.js';
import type { Tables } from './sfnt.js';

/** A font's ready-made bitmaps of one size, which OpenType calls a strike. */
export interface BitmapSet {
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  glyph(id: number): DrawnGlyph | undefined;
}

const MOST_IDS = 0x10000;

/** The black-and-white bitmaps in OpenType's EBLC and EBDT tables, or in Apple's equivalents. */
export function readBitmapSets(tables: Tables): BitmapSet[] {
  const locations = tables.get('EBLC') ?? tables.get('bloc');
  const images = tables.get('EBDT') ?? tables.get('bdat');
  if (!locations || !images) return [];
  const [index, data] = [dataViewOf(locations), dataViewOf(images)];
  // A size is one byte, so further sets could only repeat one.
  return Array.from({ length: Math.min(index.getUint32(4), 256) }, (_, number) => 8 + 48 * number)
    .filter((at) => index.getUint8(at + 46) === 1)
    .map((at) => ({
      size: index.getUint8(at + 45),
      ascent: Math.max(index.getInt8(at + 16), 0),
      descent: Math.abs(index.getInt8(at + 17)),
      glyph: (id) => findGlyph(index, data, at, id),
    }));
}

function findGlyph(index: DataView, data: DataView, bitmapSet: number, id: number): DrawnGlyph | undefined {
  const ranges = index.getUint32(bitmapSet);
  const end = ranges + 8 * Math.min(index.getUint32(bitmapSet + 8), MOST_IDS);
  for (let range = ranges; range < end; range += 8) {
    const first = index.getUint16(range);
    if (id < first || id > index.getUint16(range + 2)) continue;
    const header = ranges + index.getUint32(range + 4);
    const offset = offsetOf(index, header, id, first);
    if (offset === undefined) return undefined;
    const at = index.getUint32(header + 4) + offset;
    const format = index.getUint16(header + 2);
    const metricsLength = { 1: 5, 2: 5, 5: 0, 6: 8, 7: 8 }[format];
    if (metricsLength === undefined)
      throw new RicError('bad-source', `This font's bitmaps have format ${format}, which cannot be read.`);
    const metrics = format === 5 ? metricsAt(index, header + 12) : metricsAt(data, at);
    const { left, bottom, width, height } = metrics.box;
    const rowBits = format === 1 || format === 6 ? Math.ceil(width / 8) * 8 : width;
    const ink = new Bitmap(metrics.box);
    for (let row = 0; row < height; row++) {
      for (let x = 0, bit = row * rowBits; x < width; x++, bit++) {
        const byte = data.getUint8(at + metricsLength + (bit >> 3));
        ink.set(left + x, bottom + height - 1 - row, (byte & (0x80 >> (bit & 7))) !== 0);
      }
    }
    return { ink, advance: metrics.advance };
  }
  return undefined;
}

/** Where a glyph's image starts, in each of the five formats of an index. */
function offsetOf(index: DataView, header: number, id: number, first: number): number | undefined {
  const body = header + 8;
  const unlessEmpty = (start: number, end: number): number | undefined => (end > start ? start : undefined);
  const search = (count: number, step: number): number | undefined => {
    for (let place = 0; place < Math.min(index.getUint32(count), MOST_IDS); place++)
      if (index.getUint16(count + 4 + place * step) === id) return place;
    return undefined;
  };
  const nth = id - first;
  switch (index.getUint16(header)) {
    case 1:
      return unlessEmpty(index.getUint32(body + 4 * nth), index.getUint32(body + 4 * nth + 4));
    case 2:
      return nth * index.getUint32(body);
    case 3:
      return unlessEmpty(index.getUint16(body + 2 * nth), index.getUint16(body + 2 * nth + 2));
    case 4: {
      const place = search(body, 4);
      return place === undefined ? undefined : index.getUint16(body + 6 + 4 * place);
    }
    case 5: {
      const place = search(body + 12, 2);
      return place === undefined ? undefined : place * index.getUint32(body);
    }
    default:
      return undefined;
  }
}

function metricsAt(view: DataView, at: number) {
  const [height, width] = [view.getUint8(at), view.getUint8(at + 1)];
  const box = { left: view.getInt8(at + 2), bottom: view.getInt8(at + 3) - height, width, height };
  return { box, advance: view.getUint8(at + 4) };
}
