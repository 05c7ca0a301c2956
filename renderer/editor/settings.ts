import type { Rect, RicFile } from 'ric-core';
import type { CommandName } from '../ipc';
import type { InstalledFont } from '../model/installed-fonts';
import type { OutlineFont } from '../workers/outline-font';

type AfterPrefix<Name> = Name extends `tool-${infer Tool}` ? Tool : never;
/** Each row `tool-…` of the command table has its file in `tools/`. */
export type ToolName = AfterPrefix<CommandName>;

/** What the editor's tools are set to. None of it is part of the draft or its history. */
export interface ToolSettings {
  readonly tool: ToolName;
  readonly isBlack: boolean;
  readonly penSize: number;
  readonly eraserSize: number;
  readonly isFilled: boolean;
  readonly mirrorsAcross: boolean;
  readonly mirrorsUpright: boolean;
  /** Without one, the brick's own. */
  readonly font?: { readonly name: string; readonly file: RicFile };
  readonly textScale: number;
  /** An installed font. While there is one, it and `textPixels` stand in for `font` and `textScale`. */
  readonly outlineFont?: OutlineFont;
  readonly textPixels: number;
  /** The installed font that is being read. A later choice overtakes it. */
  readonly pendingFont?: InstalledFont;
  /** Set while the open text waits for letters of an installed font. */
  readonly pendingLetters?: Promise<void>;
  readonly showsOnionSkin: boolean;
  /** Where the last copy was taken, so that it is pasted there. */
  readonly copiedFrom?: Rect;
}

/** Each draft starts with these. The other settings stay as the user left them. */
export const FRESH_SETTINGS = {
  tool: 'pencil',
  isBlack: true,
  mirrorsAcross: false,
  mirrorsUpright: false,
} as const;

export const FIRST_SETTINGS: ToolSettings = {
  ...FRESH_SETTINGS,
  penSize: 1,
  eraserSize: 4,
  isFilled: false,
  textScale: 1,
  textPixels: 14,
  showsOnionSkin: true,
};
