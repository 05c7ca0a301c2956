import type { DrawnGlyph } from '../image/drawn-glyph.js';
import type { FontWeight } from './font-weight.js';

/** A font from elsewhere, at one size. */
export interface Typeface {
  /** Only those that it has. */
  readonly glyphs: ReadonlyMap<number, DrawnGlyph>;
  /** Rows above and below the baseline that a line has at least. */
  readonly ascent: number;
  readonly descent: number;
  /** The em that it was drawn at, in pixels, if the file offers a choice. */
  readonly size?: number;
  readonly weight?: FontWeight;
  /** Whether the file has a character, chosen or not. */
  readonly has?: (point: number) => boolean;
  readonly warnings?: readonly string[];
}

export const FONT_SIZES = { least: 4, usual: 12, most: 96 } as const;
