import type { Point, Rect, RicFile } from 'ric-core';
import { create } from 'zustand';
import type { OutlineFont } from '../../workers/outline-font';

export const TOOLS = [
  'pencil',
  'eraser',
  'line',
  'rectangle',
  'ellipse',
  'fill',
  'text',
  'select',
  'shapes',
] as const;
export type Tool = (typeof TOOLS)[number];

/** What the editor's tools are set to. None of it is part of the draft or its history. */
export interface ToolSettings {
  readonly tool: Tool;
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
  readonly showsOnionSkin: boolean;
  /** Among records: the last pixel that was pressed, which picks the copy to paint. */
  readonly aim?: Point;
  /** Where the last copy was taken, so that it is pasted there. */
  readonly copiedFrom?: Rect;
  /** Set while the pen is moved by keys. */
  readonly cursor?: Point;
  /** Set while the animation plays. It leaves the canvas, but not the strip, as soon as the user draws. */
  readonly playing?: { readonly frame: number; readonly isOnCanvas: boolean };
}

export const useTools = create<ToolSettings>(() => ({
  tool: 'pencil',
  isBlack: true,
  penSize: 1,
  eraserSize: 4,
  isFilled: false,
  mirrorsAcross: false,
  mirrorsUpright: false,
  textScale: 1,
  textPixels: 14,
  showsOnionSkin: true,
}));
