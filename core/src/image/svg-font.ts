import { dataViewOf, tagAt } from '../io/bytes.js';

const [WINDOWS_UNICODE, SEGMENTS_FORMAT] = [0x0003_0001, 4];

/** The characters of the font for SVG text, by the ranges in its `cmap`. It has a glyph for everything in them. */
export function charactersOf(font: Uint8Array): Set<string> {
  const view = dataViewOf(font);
  const records = (start: number, count: number, length: number): number[] =>
    Array.from({ length: count }, (_, index) => start + index * length);
  const cmap = view.getUint32(
    records(12, view.getUint16(4), 16).find((at) => tagAt(font, at) === 'cmap')! + 8,
  );
  const record = records(cmap + 4, view.getUint16(cmap + 2), 8).find(
    (at) => view.getUint32(at) === WINDOWS_UNICODE,
  );
  const table = cmap + view.getUint32(record! + 4);
  if (view.getUint16(table) !== SEGMENTS_FORMAT) throw new Error('the font for its text cannot be read');
  const listBytes = view.getUint16(table + 6);
  // The ends of the ranges come first, and then their starts. The last range only marks the end.
  const points = records(table + 14, listBytes / 2 - 1, 2).flatMap((at) => {
    const first = view.getUint16(at + listBytes + 2);
    return records(first, view.getUint16(at) - first + 1, 1);
  });
  return new Set(points.map((point) => String.fromCharCode(point)));
}
