import { countInk, paste } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { checkCall, type Call } from '../draw/call.js';
import { FIRMWARES, knowsOpcode } from '../draw/firmware.js';
import { encloses, SCREEN } from '../draw/rect.js';
import { renderScreen } from '../draw/render.js';
import { isFilled, Pen, penFor } from '../draw/surface.js';
import { isDrawingOp, nameOf, opcodeOf } from '../format/layouts.js';
import type { Drawable, DrawingOp, Op } from '../format/ops.js';
import { referencesOf } from '../format/argument-references.js';
import { FIRST_REFERENCE, isFontDescription, Option, PIXEL_OPTIONS } from '../format/words.js';
import { areEqual } from '../io/bytes.js';
import { coveredBy, paintAlone } from './trace.js';
import { reachedRecords, stopIndex } from './reached-records.js';

export type FirmwareReasonCode =
  | 'opcode'
  | 'font'
  | 'options'
  | 'argument-index'
  | 'missing-argument'
  | 'number-position'
  | 'screen-edge'
  | 'line-direction';

export interface FirmwareReason {
  readonly code: FirmwareReasonCode;
  /** The first record to which it applies. */
  readonly record: number;
  readonly message: string;
}

type Cause = Omit<FirmwareReason, 'record'>;

/** The features of the file that LEGO's firmware lacks, each named once. */
export function enhancedFeatures(file: Drawable): FirmwareReason[] {
  const reasons: FirmwareReason[] = [];
  for (const [op, record] of reachedRecords(file)) addOnce(reasons, missingFeatures(op), record);
  return reasons;
}

export interface FirmwareComparison {
  /** The screen, black where the two firmwares disagree. */
  readonly difference: Bitmap;
  readonly pixels: number;
  readonly reasons: readonly FirmwareReason[];
}

/** Records are compared one by one only this far, since each costs four screens. */
const MOST_COMPARED_RECORDS = 500;

/** Draws the call on both firmwares, whichever it names, and says where and why the screens differ. */
export function compareFirmwares(file: Drawable, call?: Call): FirmwareComparison {
  const enhanced: Call = { ...call, firmware: 'enhanced' };
  const lego: Call = { ...call, firmware: 'lego' };
  const difference = renderScreen(file, enhanced);
  paste(difference, renderScreen(file, lego), 0, 0, Option.xor);
  const pixels = countInk(difference);

  const reasons: FirmwareReason[] = [];
  if (pixels === 0) return { difference, pixels, reasons };
  const legoStop = stopIndex(file, lego);
  const screensOf = (record: number, on: Call): Bitmap[] => paintAlone(file, record, 'screen', SCREEN, on);
  for (let record = 0; record < Math.min(legoStop, MOST_COMPARED_RECORDS); record++) {
    const others = screensOf(record, lego);
    if (screensOf(record, enhanced).every(({ bits }, at) => areEqual(bits, others[at]!.bits))) continue;
    const features = missingFeatures(file.ops[record]!);
    addOnce(reasons, features.length > 0 ? features : [quirk(file, record, enhanced)], record);
  }
  if (legoStop < stopIndex(file, enhanced)) addOnce(reasons, [stopsAt(file.ops[legoStop]!)], legoStop);
  return { difference, pixels, reasons };
}

function addOnce(reasons: FirmwareReason[], causes: readonly Cause[], record: number): void {
  for (const cause of causes) {
    if (!reasons.some(({ code }) => code === cause.code)) reasons.push({ ...cause, record });
  }
}

function stopsAt(op: Op): Cause {
  return {
    code: 'opcode',
    message: `LEGO's firmware cannot draw ${nameOf(op)}s, and stops at the first one.`,
  };
}

function missingFeatures(op: Op): Cause[] {
  if (!knowsOpcode(FIRMWARES.lego, opcodeOf(op))) return [stopsAt(op)];
  if (isFontDescription(op))
    return [{ code: 'font', message: "LEGO's firmware cannot draw text with a RIC font." }];
  if (!isDrawingOp(op)) return [];

  const causes: Cause[] = [];
  if (usesOptions(op)) {
    causes.push({
      code: 'options',
      message: "LEGO's firmware ignores drawing options such as fill, invert and xor.",
    });
  }
  const { argumentMask } = FIRMWARES.lego;
  const index = referencesOf(op).find((read) => read.index > argumentMask)?.index;
  if (index !== undefined) {
    const message = `LEGO's firmware has only ${argumentMask + 1} parameters, so it reads parameter ${index & argumentMask} in place of ${index}.`;
    causes.push({ code: 'argument-index', message });
  }
  return causes;
}

function usesOptions({ type, options }: DrawingOp): boolean {
  if (options >= FIRST_REFERENCE) return true;
  if (type === 'copybits' || type === 'numbox') return (options & PIXEL_OPTIONS) !== 0;
  return penFor(options) !== Pen.black || (type === 'rectangle' && isFilled(options));
}

/** Why a record that both firmwares support still comes out differently. */
function quirk(file: Drawable, record: number, call: Call): Cause {
  const op = file.ops[record]!;
  if (referencesOf(op).some(({ index }) => index >= checkCall(call).args.length)) {
    const message =
      "For a parameter that is not passed, the enhanced firmware uses the reference's own bits; LEGO's reads stray memory, shown here as 0.";
    return { code: 'missing-argument', message };
  }
  if (op.type === 'numbox') {
    const message =
      "LEGO's firmware moves a number down to the nearest text line (every 8 pixels), and ends it one pixel sooner at the right edge.";
    return { code: 'number-position', message };
  }
  if (encloses(SCREEN, coveredBy(file, record, call))) {
    const message =
      'The two firmwares draw a slanted line from opposite ends, which shifts some of its pixels.';
    return { code: 'line-direction', message };
  }
  const message =
    "At the screen's edge the enhanced firmware shortens a line, which can shift it; LEGO's lets shapes run on and come back after 256 pixels.";
  return { code: 'screen-edge', message };
}
