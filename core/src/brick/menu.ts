import { Status } from './errors.js';
import { uint16, uint32, type Wire } from './wire.js';

/** Offsets in the map of the firmware's menu. */
export const MENU = { module: 0x000c0001, flags: 26, state: 27 };
/** The firmware sets this flag again at every press of a button. */
export const DRAWS_STATUS_LINE = 0x80;
export const MENU_RESTART = 0x06;
const BUSY = 0x40;
const IDLE = 0x07;

export interface Menu {
  readonly flags: number;
  /** Otherwise a program or a dialog has the screen. */
  readonly isIdle: boolean;
  /** It runs a program or its own data logger, or shows the View screen or a pop-up. */
  readonly isBusy: boolean;
}

export async function readMenu(wire: Wire): Promise<Menu> {
  const { status, bytes } = await wire.ask('readMap', uint32(MENU.module), uint16(MENU.flags), uint16(2));
  const [flags = 0, state = 0] = status === Status.done ? bytes.subarray(6) : [];
  return { flags, isIdle: state === IDLE, isBusy: (flags & BUSY) !== 0 };
}
