export { Brick, type BrickInfo } from './brick.js';
export { BrickError, type BrickErrorCode } from './errors.js';
export type { BrickFile, TransferOptions } from './files.js';
export type { Link } from './link.js';
export type { Keeper, KeptFile, SendOptions } from './send.js';
export { playListOf } from './play-list.js';
export { isPlayer, writePlayer, type PlayEntry } from './player.js';
