import { Bitmap, SCREEN } from 'ric-core';
import { bytesOf, fromBase64, recordedScreens } from './fixtures';

/** A bitmap as rows of `#` and `.`, top first. */
export function art(bitmap: Bitmap) {
  const { left, bottom, width, height } = bitmap;
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      bitmap.get(left + column, bottom + height - 1 - row) ? '#' : '.',
    ).join(''),
  );
}

export function pbmArt(path: string) {
  const bytes = bytesOf(path);
  const [header, width, height] = /^P4\s+(\d+)\s+(\d+)\s/.exec(Buffer.from(bytes).toString('latin1'))!;
  return art(
    new Bitmap({ left: 0, bottom: 0, width: +width, height: +height }, bytes.subarray(header.length)),
  );
}

const screenOf = (base64: string) => new Bitmap(SCREEN, fromBase64(base64));

/** The screen recorded for a report's file, on the first call that `matches`. */
export function recordedScreen(name: string, matches: (call: any) => boolean = () => true) {
  return screenOf(
    recordedScreens('reports').find(({ id, call }) => id === `report/${name}` && matches(call))!.screen,
  );
}

/** Little-endian words, for records that the builders would refuse. */
export const words = (...values: number[]) => new Uint8Array(Uint16Array.from(values).buffer);
export const record = (opcode: number, ...fields: number[]) => [2 + fields.length * 2, opcode, ...fields];
