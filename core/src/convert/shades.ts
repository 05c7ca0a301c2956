import { commonDivisor } from '../draw/arithmetic.js';
import type { RgbaImage } from '../draw/rgba.js';

/** A number for each pixel, top row first. */
export interface Plane {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

/** How dark the pixel that starts at `data[at]` is, 0–255. */
export type Darkness = (data: Uint8ClampedArray, at: number) => number;

/** What is transparent is white, even when inverted. */
export function darknessOf(invert: boolean): Darkness {
  return (data, at) => {
    const luma = (299 * data[at]! + 587 * data[at + 1]! + 114 * data[at + 2]!) / 1000;
    return ((invert ? luma : 255 - luma) * data[at + 3]!) / 255;
  };
}

/** For a white logo on a transparent ground, whose shape is all in its opacity. */
export const opacity: Darkness = (data, at) => data[at + 3]!;

/** Which of `from` source pixels fall in one of `to` target pixels: the first, and the one after the last. */
export function spanOf(index: number, from: number, to: number): [number, number] {
  const start = Math.floor((index * from) / to);
  return [start, Math.max(Math.floor(((index + 1) * from) / to), start + 1)];
}

/** The brightness, 0–255, of each target pixel: the mean of the source pixels that fall in it. */
export function shadesOf(image: RgbaImage, width: number, height: number, darknessAt: Darkness): Plane {
  const { data } = image;
  const values = new Float32Array(width * height);
  for (let row = 0; row < height; row++) {
    const [top, below] = spanOf(row, image.height, height);
    for (let x = 0; x < width; x++) {
      const [left, beyond] = spanOf(x, image.width, width);
      let darkness = 0;
      for (let sourceRow = top; sourceRow < below; sourceRow++) {
        const end = (sourceRow * image.width + beyond) * 4;
        for (let at = (sourceRow * image.width + left) * 4; at < end; at += 4)
          darkness += darknessAt(data, at);
      }
      values[row * width + x] = 255 - darkness / ((below - top) * (beyond - left));
    }
  }
  return { width, height, values };
}

const MOST_SAMPLES = 1_000_000;

/** The share of the images' pixels that has each brightness. */
export function histogramOf(images: readonly RgbaImage[], darknessAt: Darkness): Float64Array {
  const counts = new Float64Array(256);
  let total = 0;
  for (const { data, width } of images) {
    // A step that divides the width would see only some columns, and miss an upright line.
    let step = Math.ceil((data.length * images.length) / 4 / MOST_SAMPLES);
    while (step > 1 && commonDivisor(step, width) > 1) step++;
    for (let at = 0; at < data.length; at += step * 4, total++)
      counts[255 - Math.round(darknessAt(data, at))]!++;
  }
  return counts.map((count) => count / total);
}

/** Less difference than this between ink and paper is noise. */
const LEAST_CONTRAST = 12;

export interface Split {
  /** The brightness up to which a pixel is ink. */
  readonly cut: number;
  readonly inkShare: number;
  /** How much of all the variation the split explains: 1 for two flat tones, about 0.7 for a photo. */
  readonly cleanness: number;
}

/** Otsu's method: the cut that sets the two sides furthest apart. Undefined for an image of one shade. */
export function bestSplit(histogram: Float64Array): Split | undefined {
  const mean = histogram.reduce((sum, share, level) => sum + share * level, 0);
  const variance = histogram.reduce((sum, share, level) => sum + share * (level - mean) ** 2, 0);
  let best: Split | undefined;
  for (let level = 0, inkShare = 0, inkSum = 0; level < 255; level++) {
    inkShare += histogram[level]!;
    inkSum += histogram[level]! * level;
    if (inkShare < 1e-9 || inkShare > 1 - 1e-9) continue;
    const [ink, paper] = [inkSum / inkShare, (mean - inkSum) / (1 - inkShare)];
    const cleanness = (inkShare * (1 - inkShare) * (paper - ink) ** 2) / variance;
    if (paper - ink >= LEAST_CONTRAST && cleanness > (best?.cleanness ?? 0))
      best = { cut: (ink + paper) / 2, inkShare, cleanness };
  }
  return best;
}
