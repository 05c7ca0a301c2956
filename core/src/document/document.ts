import type { Bitmap } from '../draw/bitmap.js';
import type { CopybitsOp, RicFile } from '../format/ops.js';

export interface Frame {
  readonly bitmap: Bitmap;
  readonly ms: number;
}

/** A picture is one frame. All frames have the same rectangle: where the file draws them, never left of or below 0. */
export interface Animation {
  readonly kind: 'animation';
  readonly frames: readonly Frame[];
}

export interface Letter {
  /** From 1 to 255: the byte that a program's text holds for it. */
  readonly code: number;
  /** What one types for it: one code point. */
  readonly character: string;
  /** Its lower-left is (0, 0), and its width is the letter's advance. */
  readonly bitmap: Bitmap;
}

export interface FontDocument {
  readonly kind: 'font';
  /** By code. */
  readonly letters: readonly Letter[];
  /** How far wrapped text moves for a new line, and for a new column. */
  readonly lineHeight: number;
  readonly columnWidth: number;
  /**
   * What the codes without a letter draw; one that is not here draws nothing. Many fonts repeat their first and last
   * letter there. 0 stands for all numbers below 1, and 256 for all above 255.
   */
  readonly standIns?: ReadonlyMap<number, Bitmap>;
  /** Some fonts end with a record that draws the first letter again, which works on LEGO's firmware too. */
  readonly firstLetterCopy?: CopybitsOp;
}

/** Whatever is neither: gauges, shapes, damaged files. */
export interface RecordsDocument {
  readonly kind: 'records';
  readonly file: RicFile;
}

/** A file as the user edits it: as frames, as letters or as records. */
export type RicDocument = Animation | FontDocument | RecordsDocument;
