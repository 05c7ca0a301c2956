import type { Bridge } from '../electron/ipc/contract';

export * from '../electron/ipc/commands';
export type * from '../electron/ipc/contract';

export const IS_MAC: boolean = globalThis.navigator?.userAgent.includes('Mac') ?? false;

/** The main process, as the preload exposes it. */
export type Ipc = Bridge<File>;
