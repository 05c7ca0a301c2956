import { commonDivisor } from '../draw/arithmetic.js';
import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { fullAreaOf, type SourceImage } from './crop-and-place.js';
import type { ImageImportOptions } from './import-options.js';
import { evenlyLit } from './lighting.js';
import { bestSplit, darknessOf, histogramOf } from './shades.js';

const MOST_ART_COLOURS = 32;

/** The options that suit an image: kept pixels for pixel art, a threshold for drawings, dithering for photos. */
export function suggestOptions(image: SourceImage): ImageImportOptions {
  const block = !image.isVector && fullAreaOf(image).width === image.width ? pixelArtBlock(image) : undefined;
  if (block) return { size: 'keep', block, threshold: 'auto', place: 'centre' };

  const fitted = { size: 'fit', enlarge: true, place: 'centre' } as const;
  const darkness = darknessOf(false);
  const histogram = histogramOf([image], darkness);
  const commonest = [...histogram].sort((a, b) => b - a).slice(0, 6);
  const hasFlatColours = commonest.reduce((sum, share) => sum + share) > 0.7;
  if (hasFlatColours || (bestSplit(histogram)?.cleanness ?? 1) > 0.9) return { ...fitted, threshold: 'auto' };

  // In even light, a sketch is nearly all paper, and the rest is much darker.
  const even = histogramOf([evenlyLit(image, darkness)], darkness);
  const split = bestSplit(even);
  const paperShare = even.slice(225).reduce((sum, share) => sum + share);
  if (split && paperShare > 0.82 && split.inkShare < 0.15 && split.cleanness > 0.7)
    return { ...fitted, threshold: 'adaptive' };
  return { ...fitted, dither: true, stretch: true };
}

/** If it has few colours, in square blocks that would fit the screen as single pixels: the side of those. */
function pixelArtBlock({ data, width, height }: RgbaImage): number | undefined {
  const colourAt = (at: number): number =>
    data[at * 4 + 3] === 0 ? -1 : (data[at * 4]! << 16) | (data[at * 4 + 1]! << 8) | data[at * 4 + 2]!;
  const fits = (side: number): boolean => width / side <= SCREEN.width && height / side <= SCREEN.height;
  const colours = new Set<number>();
  let block = commonDivisor(width, height);
  for (let at = 0; at < width * height; at++) {
    const [x, row, colour] = [at % width, Math.floor(at / width), colourAt(at)];
    if (x > 0 && colour !== colourAt(at - 1)) block = commonDivisor(block, x);
    if (row > 0 && colour !== colourAt(at - width)) block = commonDivisor(block, row);
    if (colours.add(colour).size > MOST_ART_COLOURS || !fits(block)) return undefined;
  }
  // What fits as it is stays as it is, and so does the whole of a screenshot.
  return Array.from({ length: block }, (_, index) => index + 1).find(
    (side) => block % side === 0 && fits(side),
  );
}
