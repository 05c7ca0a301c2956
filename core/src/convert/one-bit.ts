import { countInk } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import type { Plane } from './shades.js';

// Ways from shades to black and white.

export const MIDDLE = 127.5;

export function bitmapOf(
  { width, height }: Pick<Plane, 'width' | 'height'>,
  isBlack: (index: number, x: number, row: number) => boolean,
): Bitmap {
  const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) bitmap.set(x, height - 1 - row, isBlack(row * width + x, x, row));
  }
  return bitmap;
}

export function thresholded(plane: Plane, cut: number): Bitmap {
  return bitmapOf(plane, (index) => plane.values[index]! <= cut);
}

/** Floyd and Steinberg's. `cut` shifts the whole image lighter or darker, which errors would otherwise undo. */
export function dithered(plane: Plane, cut: number): Bitmap {
  const { width } = plane;
  const shades = plane.values.slice();
  return bitmapOf(plane, (index, x) => {
    const shade = shades[index]! + MIDDLE - cut;
    const error = shade - (shade <= MIDDLE ? 0 : 255);
    const add = (at: number, sixteenths: number): void => {
      if (at < shades.length) shades[at]! += (error * sixteenths) / 16;
    };
    if (x > 0) add(index + width - 1, 3);
    add(index + width, 5);
    if (x + 1 < width) {
      add(index + 1, 7);
      add(index + width + 1, 1);
    }
    return shade <= MIDDLE;
  });
}

/**
 * For a plane that tells how much of each pixel is paper. A line too thin to cover half of any pixel is kept
 * where it covers most, so it comes out one pixel wide. `thinnest` is the share that a line covers at least.
 */
export function keepingLines(plane: Plane, thinnest: number, linesAreBlack: boolean): Bitmap {
  const { width, height, values } = plane;
  const cover = (x: number, row: number): number => {
    if (x < 0 || row < 0 || x >= width || row >= height) return 0;
    const paper = values[row * width + x]! / 255;
    return linesAreBlack ? 1 - paper : paper;
  };
  const isRidge = (own: number, before: number, after: number): boolean =>
    own > before &&
    own >= after &&
    Math.min(before, after) < own / 2 &&
    own + Math.max(before, after) >= thinnest;
  return bitmapOf(plane, (_, x, row) => {
    const own = cover(x, row);
    const [left, right, above, below] = [
      cover(x - 1, row),
      cover(x + 1, row),
      cover(x, row - 1),
      cover(x, row + 1),
    ];
    const isCrossing = own >= thinnest && own > Math.max(left, right, above, below);
    const isLine = own >= 0.5 || isCrossing || isRidge(own, left, right) || isRidge(own, above, below);
    return isLine === linesAreBlack;
  });
}

export function inkShareOf(bitmaps: readonly Bitmap[]): number {
  return bitmaps.reduce((sum, each) => sum + countInk(each) / (each.width * each.height), 0) / bitmaps.length;
}
