import { natureOf } from '../analyse/analyse.js';
import { brickNameFor, brickWarnings, isBrickName } from '../analyse/brick-fit.js';
import { describeKind } from '../analyse/summary.js';
import { parseRic } from '../format/parse.js';
import { plural } from '../wording.js';
import type { BrickInfo } from './brick.js';
import { isSameName, type BrickFile } from './files.js';

export interface Outgoing {
  /** As on the computer, with `.ric`. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface PlannedFile extends Outgoing {
  readonly brickName: string;
  readonly replaces: boolean;
  /** Why it cannot be sent. */
  readonly problem?: string;
  readonly warnings: readonly string[];
}

const PAGE = 256;
const HEADER = 36;

/** Roughly: the header grows with the file. */
const flashFor = (size: number): number => Math.ceil((size * 1.008 + HEADER) / PAGE) * PAGE;

/** What the user should know before these files go to the brick. */
export function planSending(
  outgoing: readonly Outgoing[],
  info: BrickInfo,
  present: readonly BrickFile[] = [],
): PlannedFile[] {
  const taken: string[] = [];
  let free = info.freeBytes;
  return outgoing.map(({ name, bytes }) => {
    const brickName = freeName(isBrickName(name) ? name : brickNameFor(name), taken);
    taken.push(brickName);
    const old = present.find((file) => isSameName(file.name, brickName));
    const file = parseRic(bytes);
    const nature = natureOf(file);
    const faults = brickWarnings(file);
    const room = Math.max(free, 0) + (old ? flashFor(old.size) : 0);
    const problem =
      nature.kind === 'not-ric'
        ? describeKind(nature)
        : (faults.find(({ code }) => code === 'damaging-size')?.message ??
          (bytes.length > room
            ? `It will not fit: it has ${plural(bytes.length, 'byte')}, and the brick has room for ${room.toLocaleString('en')}. Delete some files from the brick first.`
            : undefined));
    if (!problem) free = room - flashFor(bytes.length);
    const warnings = [
      ...(brickName === name ? [] : [`On the brick it is named “${brickName}”.`]),
      ...(nature.needsEnhanced.length > 0 && info.firmware === 'lego'
        ? ["It needs the enhanced firmware, and this brick seems to have LEGO's."]
        : []),
      ...faults.filter(({ code }) => code === 'larger-than-screen').map(({ message }) => message),
      ...(nature.kind === 'damaged' ? [describeKind(nature)] : []),
    ];
    return { name, bytes, brickName, replaces: old !== undefined, problem, warnings };
  });
}

/** Two files of one sending must not replace each other. */
function freeName(wanted: string, taken: readonly string[]): string {
  for (let copy = 1; ; copy++) {
    const name =
      copy === 1 ? wanted : `${wanted.slice(0, -4).slice(0, 14 - String(copy).length)}-${copy}.ric`;
    if (!taken.some((other) => isSameName(other, name))) return name;
  }
}

export function describeBrick({ version, millivolts, freeBytes }: BrickInfo): string[] {
  return [
    `Firmware ${version}`,
    `Battery ${(millivolts / 1000).toFixed(1)} V`,
    `${plural(freeBytes, 'byte')} free`,
  ];
}
