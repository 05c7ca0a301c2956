import type { Bridge } from '../electron/ipc/contract';

export type * from '../electron/ipc/contract';

/** The main process, as the preload exposes it. */
export const ipc: Bridge<File> = (globalThis as unknown as { ric: Bridge<File> }).ric;
