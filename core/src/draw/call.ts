import { requireInteger, RicError } from '../errors.js';
import { ARGUMENT_COUNT } from '../format/words.js';
import { LIMITS } from '../limits.js';
import { FIRMWARES, type Firmware, type FirmwareRules } from './firmware.js';

/** How a program on the brick asks for a file to be drawn. */
export interface Call {
  /** Defaults to `enhanced`. */
  readonly firmware?: Firmware;
  /** Added to every destination coordinate. */
  readonly x?: number;
  readonly y?: number;
  /** Signed 32-bit arguments, or character codes for a font. Defaults to 256 zeros. */
  readonly args?: readonly number[];
  /** Used by fonts only: `Option` bits and the direction. */
  readonly options?: number;
  /** Lowers the work limit, for callers that would rather give up than wait. */
  readonly workLimit?: number;
}

/** `screen` is the brick's 100×64 display; `picture` is the same drawing without edges. */
export type View = 'screen' | 'picture';

export interface CheckedCall extends Required<Omit<Call, 'firmware'>> {
  readonly rules: FirmwareRules;
}

export const INT32_MIN = -0x8000_0000;
export const INT32_MAX = 0x7fff_ffff;
const ZERO_ARGUMENTS: readonly number[] = new Array<number>(ARGUMENT_COUNT).fill(0);

const DEFAULT_CALL = checkCall({});

/** Fills in the defaults, and refuses what no brick could be asked. */
export function checkCall(call: Call | undefined): CheckedCall {
  if (!call) return DEFAULT_CALL;
  const { firmware = 'enhanced', x = 0, y = 0, args, options = 0, workLimit = LIMITS.work } = call;
  if (!Object.hasOwn(FIRMWARES, firmware)) {
    throw new RicError('invalid-argument', `firmware must be 'enhanced' or 'lego', not '${firmware}'.`);
  }
  const badIndex = args?.findIndex((value) => value !== (value | 0)) ?? -1;
  if (badIndex >= 0) requireInteger(`args[${badIndex}]`, args![badIndex]!, INT32_MIN, INT32_MAX);
  return {
    rules: FIRMWARES[firmware],
    x: requireInteger('x', x, INT32_MIN, INT32_MAX),
    y: requireInteger('y', y, INT32_MIN, INT32_MAX),
    args: args ?? ZERO_ARGUMENTS,
    options: requireInteger('options', options, INT32_MIN, 0xffff_ffff),
    workLimit: requireInteger('workLimit', workLimit, 0, LIMITS.work),
  };
}

/** The 256 zeros, with some of them replaced. */
export function argumentsWith(values: Iterable<readonly [index: number, value: number]>): number[] {
  const args = [...ZERO_ARGUMENTS];
  for (const [index, value] of values) args[requireInteger('index', index, 0, ARGUMENT_COUNT - 1)] = value;
  return args;
}
