import { MOST_FLASH_BYTES } from '../analyse/flash.js';
import { Status } from './errors.js';
import type { Reply, Wire } from './wire.js';

export const HANDLES = 16;

/** The figure in a reply to Device info. With no flash page free, the brick reports a meaningless number. */
export function freeBytesIn(deviceInfo: Reply): number {
  const free = deviceInfo.number(26, 4);
  return free > MOST_FLASH_BYTES ? 0 : free;
}

export async function readFreeBytes(wire: Wire): Promise<number> {
  return freeBytesIn((await wire.ask('deviceInfo')).orThrow());
}

/** The handles of the files that are being written, which hold flash but are in no list. Only they take an empty write. */
export async function findOpenWrites(wire: Wire): Promise<number[]> {
  const handles: number[] = [];
  for (let handle = 0; handle < HANDLES; handle++) {
    const { status } = await wire.ask('write', [handle]);
    if (status === Status.done || status === Status.wroteTooMuch) handles.push(handle);
  }
  return handles;
}
