import type { BrickInfo } from 'ric-core/brick';
import type { Outgoing } from 'ric-core/brick/internal';
import { create } from 'zustand';

interface BrickState {
  /** Undefined while no brick is connected. */
  readonly info?: BrickInfo;
  /** Whether its screen follows the canvas. */
  readonly isShowing: boolean;
  /** The files in the send dialog, and why any others could not be made into pictures. */
  readonly outgoing: readonly Outgoing[];
  readonly unsendable: readonly { readonly name: string; readonly problem: string }[];
  /** Of the file that is being sent. */
  readonly share: number;
}

export const useBrick = create<BrickState>(() => ({
  isShowing: false,
  outgoing: [],
  unsendable: [],
  share: 0,
}));

export function noteBrick(info: BrickInfo | undefined): void {
  useBrick.setState(({ isShowing }) => ({ info, isShowing: isShowing && info !== undefined }));
}
