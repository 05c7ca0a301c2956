// What the engine gives. These types are public, so they stand apart from those of the libraries, which need the DOM's.
import type { RgbaImage } from '../draw/rgba.js';

/** Upright, and in sRGB. */
export interface DecodedImage extends RgbaImage {
  /** The size in the file, which is larger if the image was reduced. */
  readonly fullWidth: number;
  readonly fullHeight: number;
  /** Over 1 for an animated GIF, PNG, WebP or AVIF. Counting stops just past `LIMITS.frames`. */
  readonly frameCount: number;
  /** Set for an SVG, whose pixels are only the engine's choice, and so are never worth keeping as they are. */
  readonly isVector?: boolean;
  /** What the user should know, such as that the file is cut off. */
  readonly warnings: readonly string[];
}

export interface DecodedFrames {
  frames: DecodedImage[];
  /** How long a browser shows each, in ms. */
  frameTimes?: number[];
  /** Their average. */
  frameMs?: number;
}

export interface DecodeOptions {
  /** A photo may be reduced to no fewer pixels a side than this, which is many times faster. */
  readonly enough?: number;
  /** An SVG is drawn this many times larger than usual: a whole number from 1 to 8. Other formats ignore it. */
  readonly zoom?: number;
}
