import type { Point } from '../format/ops.js';

/** In pixels of the full-size image, from its top left. */
export interface Crop extends Point {
  readonly width: number;
  readonly height: number;
}

export interface ImageImportOptions {
  /**
   * `fit` shrinks an image that is larger than the screen, and `fill` scales it to cover the screen. By default, pure
   * black and white is kept as it is, unless it is an enlarged screenshot, and anything else is fitted.
   */
  readonly size?: 'fit' | 'fill' | 'keep';
  /** With `fit`, also enlarge an image that is smaller than the screen. */
  readonly enlarge?: boolean;
  /** With `keep`, for enlarged pixel art: how many of the image's pixels lie along one of the picture's. */
  readonly block?: number;
  readonly crop?: Crop;
  /** Leave out the margins that are empty, unless there is a `crop` or the size is `keep`. */
  readonly trim?: boolean;
  /**
   * When fitting, give whole pixels to a grid of squares, such as a QR code, and keep chequered grey chequered.
   */
  readonly keepPatterns?: boolean;
  /** Where its lower-left corner goes on the screen. What then falls off is left out. Without it, at (0, 0) and whole. */
  readonly place?: 'centre' | Point;
  /**
   * A pixel is black if its brightness, 0–100, is not above this. `auto` finds the level between ink and paper, and
   * keeps thin lines; `adaptive` first evens out the light. The default is 50, or `auto` where 50 would give a blank or
   * solid picture.
   */
  readonly threshold?: number | 'auto' | 'adaptive';
  /**
   * Draw the borders between flat colours, and fill the dark and the bold ones. It gives way to `dither`, and to any
   * `threshold` but `auto`.
   */
  readonly cartoon?: boolean;
  /** Turn shades into patterns of dots. */
  readonly dither?: boolean;
  /** Spread the shades over the whole range from black to white. */
  readonly stretch?: boolean;
  readonly invert?: boolean;
}
