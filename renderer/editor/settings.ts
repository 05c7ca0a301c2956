import type { Point, RicFile } from 'ric-core';
import { clamp } from 'ric-core/internal';
import { create } from 'zustand';

export const LARGEST_BRUSH = 16;

/** What the tools are set to, for as long as the app runs. */
interface ToolSettings {
  readonly size: number;
  readonly isFilled: boolean;
  readonly text: string;
  /** Without one, the brick's own. */
  readonly font?: { readonly name: string; readonly file: RicFile };
  /** The last pixel that was pressed, which picks the glyph or sprite to paint. */
  readonly aim?: Point;
  /** Set while the pen is moved by keys. */
  readonly cursor?: Point;
  readonly showsNeighbour: boolean;
}

export const useTools = create<ToolSettings>(() => ({
  size: 1,
  isFilled: false,
  text: '',
  showsNeighbour: true,
}));

export function stepSize(step: number): void {
  useTools.setState(({ size }) => ({ size: clamp(size + step, 1, LARGEST_BRUSH) }));
}
