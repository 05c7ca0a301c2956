import { create } from 'zustand';
import type { BrickProgress, ConnectedBrick, Entry } from '../ipc';
import { dismiss, notify, useNotices, type Notice } from './notices';
import { borrow } from './preferences';

interface BrickState {
  /** Undefined while no brick is connected. */
  readonly info?: ConnectedBrick;
  /** Whether its screen follows the canvas. */
  readonly isShowing: boolean;
  /** Whether the user has gone on in spite of a low battery, since connecting. */
  readonly acceptsLowBattery: boolean;
  /** The operation that is under way. */
  readonly work?: BrickProgress & { readonly title: string };
}

export const useBrick = create<BrickState>(() => ({ isShowing: false, acceptsLowBattery: false }));

const told = new Set<string>();

/** Shows a sentence until the next connection or operation, which outdates it. */
export function tellOfBrick(message: string, offer?: Notice['offer']): void {
  // A lost link is told of by itself, and again by the operation that it ended. The fuller sentence stays.
  for (const notice of useNotices.getState().notices.filter((shown) => told.has(shown.message))) {
    if (notice.message !== message && notice.message.includes(message) && !offer) return;
    if (message.includes(notice.message) && !notice.offer) dismiss(notice);
  }
  told.add(message);
  notify(message, offer);
}

export function dismissBrickNotices(): void {
  for (const notice of useNotices.getState().notices) if (told.has(notice.message)) dismiss(notice);
  told.clear();
}

export function noteBrick(info: ConnectedBrick | undefined, problem?: string): void {
  if (info?.address === useBrick.getState().info?.address) return useBrick.setState({ info });
  useBrick.setState({ info, isShowing: false, acceptsLowBattery: false });
  borrow('brick', () => (info ? { firmware: info.firmware } : {}));
  if (info) dismissBrickNotices();
  if (problem) tellOfBrick(problem);
}

export function isOnConnectedBrick(entry: Entry | undefined): boolean {
  return entry?.brick !== undefined && entry.brick === useBrick.getState().info?.address;
}
