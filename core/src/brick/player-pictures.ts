import { isSameName } from './files.js';
import { isPlayer } from './player.js';

// docs/player.md describes the layout. The list holds all counts, then all times, and then all names.
const LENGTH_OFFSET = 162;
const LIST_OFFSET = 194;
const COUNT_AND_TIME_BYTES = 8;
const NAME_BYTES = 20;

/** The names of the pictures that a player plays, each once. Undefined if the bytes are not a player's. */
export function picturesOfPlayer(bytes: Uint8Array): string[] | undefined {
  if (!isPlayer(bytes)) return undefined;
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(LENGTH_OFFSET, true);
  const names = Array.from({ length }, (_, entry) => {
    const at = LIST_OFFSET + COUNT_AND_TIME_BYTES * length + NAME_BYTES * entry;
    return String.fromCharCode(...bytes.subarray(at, at + NAME_BYTES)).split('\0')[0]!;
  });
  return names.filter((name, at) => names.findIndex((other) => isSameName(other, name)) === at);
}
