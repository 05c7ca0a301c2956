// Apart from the code that makes one, so that the published types do not bring in the engine's.
import type { Bitmap } from '../draw/bitmap.js';

/** A character as a font draws it, with the pen at (0, 0) on the baseline. */
export interface DrawnGlyph {
  readonly ink: Bitmap;
  /** How far the pen then moves. */
  readonly advance: number;
}
