import { fitScale, isEmptyRect, toRgba, type Bitmap, type Palette, type RgbaImage } from 'ric-core';

/** Room in CSS pixels, on a display with `ratio` device pixels to each. */
export interface Box {
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
}

export interface FittedImage {
  readonly image: RgbaImage;
  /** Device pixels along each of the image's pixels. */
  readonly enlargement: number;
  /** A CSS colour, for a margin that keeps ink at the edge apart from a background of the same shade. */
  readonly paper: string;
}

/** Beyond this a tiny picture is only blocks. */
const MOST_CSS_PIXELS = 6;

/** Device pixels to each of the bitmap's: a whole number, or one over a whole number. */
export function fittingScale(
  bitmap: Bitmap,
  { width, height, ratio }: Box,
  largest: number = MOST_CSS_PIXELS,
): number {
  return Math.min(fitScale(bitmap, width * ratio, height * ratio), Math.round(largest * ratio));
}

export function cssPaperOf(palette?: Palette): string {
  return `rgb(${(palette?.paper ?? [255, 255, 255]).join()})`;
}

/** A large picture is reduced here; a small one is left for the browser to enlarge, which saves memory. */
export function fitImage(
  bitmap: Bitmap,
  box: Box,
  palette?: Palette,
  largest?: number,
): FittedImage | undefined {
  if (isEmptyRect(bitmap)) return undefined;
  const scale = fittingScale(bitmap, box, largest);
  return {
    image: toRgba(bitmap, { ...palette, scale: Math.min(scale, 1) }),
    enlargement: Math.max(scale, 1),
    paper: cssPaperOf(palette),
  };
}
