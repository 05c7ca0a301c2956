// This type has a file of its own, so that the published typings do not import the image engine's.
import type { Bitmap } from '../draw/bitmap.js';

/** A character as a font draws it, with the pen at (0, 0) on the baseline. */
export interface DrawnGlyph {
  readonly ink: Bitmap;
  /** How far the pen then moves. */
  readonly advance: number;
}
