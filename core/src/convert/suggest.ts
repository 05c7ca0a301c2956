import { SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { isColouredArt } from './cartoon/coloured-art.js';
import { blockOf, hasChequers } from './chequers.js';
import { fullAreaOf, type SourceImage } from './crop-and-place.js';
import type { ImageImportOptions } from './import-options.js';
import { evenlyLit } from './lighting.js';
import { isOnPaper, trimmed } from './margins.js';
import { hasClearGround } from './pale-shapes.js';
import { bestSplit, darknessOf, histogramOf } from './shades.js';
import { squareGridOf } from './square-grid.js';

const MOST_ART_COLOURS = 32;
/** A standard deviation, of shades from 0 to 255. */
const FAINT_NOISE = 12;

/** The options that suit an image: kept pixels for pixel art, a threshold for drawings, borders for cartoons, dots for photos. */
export function suggestOptions(image: SourceImage): ImageImportOptions {
  const isExact = !image.isVector && fullAreaOf(image).width === image.width;
  const block = isExact ? pixelArtBlock(image) : undefined;
  if (block) return { size: 'keep', block, threshold: 'auto', place: 'centre' };

  const fitted = { size: 'fit', enlarge: true, place: 'centre', trim: true } as const;
  const content = trimmed([image])[0]!;
  if ((isExact && hasChequers(content)) || squareGridOf([content]))
    return { ...fitted, threshold: 'auto', keepPatterns: true };
  if (isColouredArt(image, content, () => shadingFor(image).threshold === 'auto'))
    return { ...fitted, threshold: 'auto', cartoon: true };
  // An even sky or wall is part of a photo, and no margin.
  const shading = shadingFor(image);
  return { ...fitted, ...shading, trim: shading.threshold === 'auto' || isOnPaper(image) };
}

function shadingFor(image: RgbaImage): ImageImportOptions {
  const darkness = darknessOf(false);
  const histogram = histogramOf([image], darkness);
  const commonest = [...histogram].sort((a, b) => b - a).slice(0, 6);
  const hasFlatColours = commonest.reduce((sum, share) => sum + share) > 0.7;
  if (
    hasFlatColours ||
    (bestSplit(histogram)?.cleanness ?? 1) > 0.9 ||
    (hasClearGround(image) && isPlainShape(image))
  )
    return { threshold: 'auto' };

  // In even light, a sketch is nearly all paper, and the rest is much darker.
  const even = histogramOf([evenlyLit(image, darkness)], darkness);
  const split = bestSplit(even);
  const paperShare = even.slice(225).reduce((sum, share) => sum + share);
  if (split && paperShare > 0.82 && split.inkShare < 0.15 && split.cleanness > 0.7)
    return { threshold: 'adaptive' };
  return { dither: true, stretch: true };
}

/** A shape of one shade on a clear ground. As a photo, its noise would be stretched into black specks. */
function isPlainShape(image: RgbaImage): boolean {
  const darkness = darknessOf(false);
  // What is not opaque counts as black here, and is then left out.
  const shares = histogramOf([image], (data, at) => (data[at + 3] === 255 ? darkness(data, at) : 255)).slice(
    1,
  );
  const meanOf = (amountAt: (level: number) => number): number =>
    shares.reduce((sum, share, level) => sum + share * amountAt(level), 0) /
    shares.reduce((sum, share) => sum + share);
  const mean = meanOf((level) => level);
  return meanOf((level) => (level - mean) ** 2) < FAINT_NOISE ** 2;
}

/** If it has few colours, in square blocks that would fit the screen as single pixels: the side of those. */
function pixelArtBlock(image: RgbaImage): number | undefined {
  const least = Math.max(image.width / SCREEN.width, image.height / SCREEN.height);
  const block = blockOf(image, MOST_ART_COLOURS, least) ?? 0;
  // What fits as it is stays as it is, and so does the whole of a screenshot.
  return Array.from({ length: block }, (_, index) => index + 1).find(
    (side) => block % side === 0 && side >= least,
  );
}
