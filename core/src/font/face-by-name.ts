import { dataViewOf } from '../io/bytes.js';

const FIRST_FACE = 12;
const POSTSCRIPT_NAME = 6;

/**
 * A collection (TTC) holds several faces, of which we draw the first. This puts the one with that PostScript name
 * first. Any other file comes back as it is.
 */
export function withFaceFirst(file: Uint8Array, postscriptName: string): Uint8Array {
  if (textAt(file, 0, 4) !== 'ttcf') return file;
  const view = dataViewOf(file);
  const faces = Array.from({ length: view.getUint32(8) }, (_, index) =>
    view.getUint32(FIRST_FACE + 4 * index),
  );
  const face = faces.find((start) => namesOf(file, view, start).includes(postscriptName));
  if (face === undefined) return file;
  const reordered = Uint8Array.from(file);
  new DataView(reordered.buffer).setUint32(FIRST_FACE, face);
  return reordered;
}

function namesOf(file: Uint8Array, view: DataView, face: number): string[] {
  const entry = recordsAt(face + 12, view.getUint16(face + 4), 16).find(
    (at) => textAt(file, at, 4) === 'name',
  );
  if (entry === undefined) return [];
  const table = view.getUint32(entry + 8);
  const strings = table + view.getUint16(table + 4);
  return recordsAt(table + 6, view.getUint16(table + 2), 12)
    .filter((at) => view.getUint16(at + 6) === POSTSCRIPT_NAME)
    .map((at) => textAt(file, strings + view.getUint16(at + 10), view.getUint16(at + 8)));
}

function recordsAt(start: number, count: number, length: number): number[] {
  return Array.from({ length: count }, (_, index) => start + index * length);
}

/** ASCII, stored in one byte or two. */
function textAt(file: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...file.subarray(start, start + length).filter((byte) => byte > 0));
}
