import { natureOf } from '../analyse/analyse.js';
import { brickWarnings, nameOnBrick } from '../analyse/brick-fit.js';
import { describeKind } from '../analyse/summary.js';
import { parseRic } from '../format/parse.js';
import { isProgramName, LONGEST_BRICK_STEM, stemOf } from '../io/file-names.js';
import { plural } from '../wording.js';
import { describeActivity, type Activity } from './activity.js';
import type { Brick, BrickInfo } from './brick.js';
import { BrickError } from './errors.js';
import { isSameName, type BrickFile } from './files.js';
import { asStored, MOST_FILES, flashPagesFor, freeFlashPages, roomIn } from '../analyse/flash.js';
import { doEach, type BatchOptions, type BatchResult } from './batch.js';
import type { Keeper } from './send.js';

export interface Outgoing {
  /** As on the computer, with its extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What to do if its name is taken. By default it replaces the brick's file, but never one of its own batch. */
  readonly onClash?: 'replace' | 'keep-both' | 'skip';
}

export interface PlannedFile extends Outgoing {
  readonly brickName: string;
  readonly replaces: boolean;
  /** Who has the name that it would get: a file on the brick, or an earlier one of this batch. */
  readonly clash?: 'brick' | 'batch';
  /** With a clash: a name that is free, and fits. */
  readonly keepBothName?: string;
  /** Why it cannot be sent. */
  readonly problem?: string;
  readonly warnings: readonly string[];
}

export interface SendPlan {
  /** The address of the brick for which the plan was made. Any other brick refuses it. */
  readonly address: string;
  readonly files: readonly PlannedFile[];
  /** Such as "99 of 120 files will be sent." */
  readonly summary: string;
  /** About the brick, not about one file. */
  readonly warnings: readonly string[];
}

/** Our own choice: six cells at about 1.1 V are nearly empty. */
const LOW_MILLIVOLTS = 6500;

export const LOW_BATTERY =
  "The brick's battery is low. If it runs out while a file is written, the brick's files can be damaged. Charge or change it soon.";

export const isBatteryLow = ({ millivolts }: Pick<BrickInfo, 'millivolts'>): boolean =>
  millivolts < LOW_MILLIVOLTS;

/** What the user should know before these files go to the brick. `Brick.survey` gives the facts. Leave out an `activity` that will be stopped. */
export function planBatch(
  outgoing: readonly Outgoing[],
  info: BrickInfo,
  present: readonly BrickFile[],
  activity?: Activity,
): SendPlan {
  const files = planSending(outgoing, info, present, activity);
  const going = files.filter(({ problem }) => !problem);
  const replacing = going.filter(({ replaces }) => replaces).length;
  const summary = [
    going.length < files.length ? `${going.length} of ` : '',
    `${plural(files.length, 'file')} will be sent`,
    replacing > 0 ? `, replacing ${replacing} on the brick.` : '.',
  ].join('');
  return { address: info.address, files, summary, warnings: isBatteryLow(info) ? [LOW_BATTERY] : [] };
}

/** Sends each file of the plan that has no problem. */
export async function sendPlan(
  brick: Brick,
  plan: SendPlan,
  keeper: Keeper,
  options?: BatchOptions<PlannedFile>,
): Promise<BatchResult<PlannedFile>> {
  if ((await brick.info()).address !== plan.address)
    throw new BrickError(
      'other-brick',
      'Nothing was sent, because another brick is connected now. Send the files again.',
    );
  return doEach(
    brick,
    'Sent',
    plan.files,
    async ({ brickName, bytes, replaces, problem }, transfer) => {
      if (problem) throw new BrickError('refused', problem);
      await brick.send(brickName, bytes, { ...transfer, replace: replaces ? keeper : undefined });
    },
    options,
  );
}

/** Each file's part of a plan. A file gets the flash that is still free after those before it. */
export function planSending(
  outgoing: readonly Outgoing[],
  info: BrickInfo,
  present: readonly BrickFile[] = [],
  activity?: Activity,
): PlannedFile[] {
  const taken = [...present.map(({ name }) => name), ...outgoing.map(({ name }) => nameOnBrick(name))];
  const sent: string[] = [];
  let [pages, count] = [freeFlashPages(info.freeBytes), present.length];
  return outgoing.map(({ name, bytes: given, onClash }) => {
    const wanted = nameOnBrick(name);
    const there = present.find((file) => isSameName(file.name, wanted));
    const clash = sent.some((other) => isSameName(other, wanted)) ? 'batch' : there && 'brick';
    const keepBothName = clash && freeName(wanted, taken);
    if (keepBothName) taken.push(keepBothName);
    const brickName = (onClash === 'keep-both' && keepBothName) || wanted;
    const isBlocked = clash && brickName === wanted && (clash === 'batch' || onClash === 'skip');
    const old = brickName === wanted && !isBlocked ? there : undefined;

    const bytes = asStored(brickName, given);
    const picture = isProgramName(name) ? { warnings: [] } : judgePicture(bytes, info);
    const available = pages + (old ? flashPagesFor(old.size) : 0);
    const problem =
      picture.problem ??
      (isBlocked ? describeClash(clash, wanted) : activity && describeActivity(activity)) ??
      lackOfRoom(bytes.length, available, old ? count - 1 : count);
    if (!problem) {
      sent.push(brickName);
      pages = available - flashPagesFor(bytes.length);
      if (!old) count++;
    }
    const warnings = [
      ...(brickName === name ? [] : [`On the brick it is named “${brickName}”.`]),
      ...picture.warnings,
    ];
    return {
      name,
      bytes,
      onClash,
      brickName,
      replaces: old !== undefined,
      clash,
      keepBothName,
      problem,
      warnings,
    };
  });
}

export function describeClash(clash: 'brick' | 'batch', brickName: string): string {
  return clash === 'brick'
    ? `The brick has a file named “${brickName}” already.`
    : `Another of these files is named “${brickName}” on the brick.`;
}

export function judgePicture(bytes: Uint8Array, info: BrickInfo): { problem?: string; warnings: string[] } {
  const file = parseRic(bytes);
  const nature = natureOf(file);
  const faults = brickWarnings(file);
  return {
    problem:
      nature.kind === 'not-ric'
        ? describeKind(nature)
        : faults.find(({ code }) => code === 'damaging-size')?.message,
    warnings: [
      ...(nature.needsEnhanced.length > 0 && info.firmware === 'lego'
        ? ["It needs the enhanced firmware, and this brick seems to have LEGO's."]
        : []),
      ...faults
        .filter(({ code }) => code === 'larger-than-screen' || code === 'polygon-in-flash')
        .map(({ message }) => message),
      ...(nature.kind === 'damaged' ? [describeKind(nature)] : []),
    ],
  };
}

function lackOfRoom(size: number, pages: number, otherFiles: number): string | undefined {
  const advice = 'Delete some files from the brick first.';
  if (otherFiles >= MOST_FILES)
    return `It will not fit: a brick holds ${MOST_FILES} files at most. ${advice}`;
  if (size <= roomIn(pages)) return undefined;
  return `It will not fit: it has ${plural(size, 'byte')}, and the brick has room for ${roomIn(pages).toLocaleString('en')}. ${advice}`;
}

export function freeName(wanted: string, taken: readonly string[]): string {
  const stem = stemOf(wanted);
  for (let copy = 2; ; copy++) {
    const name = `${stem.slice(0, LONGEST_BRICK_STEM - `-${copy}`.length)}-${copy}${wanted.slice(stem.length)}`;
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
