import { countInk, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { intersection, isEmptyRect, SCREEN } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { requireInteger, RicError } from '../errors.js';
import { asCartoons, type Framed } from './cartoon/cartoon.js';
import { withChequers } from './chequers.js';
import { cropped, defaultSize, frameFor, type SourceImage } from './crop-and-place.js';
import type { ImageImportOptions } from './import-options.js';
import { evenlyLit, withFullContrast } from './lighting.js';
import { bitmapToRic } from './make-ric.js';
import { groundOf, trimmed } from './margins.js';
import { dithered, inkShareOf, keepingLines, MIDDLE, thresholded } from './one-bit.js';
import { isAlmostLost, withOutlines } from './pale-shapes.js';
import {
  bestSplit,
  darknessOf,
  histogramOf,
  opacity,
  shadesOf,
  type Darkness,
  type Split,
} from './shades.js';
import { asWholeSquares, squareGridOf } from './square-grid.js';

export interface ImportedImages {
  /** One for each image. A placed one is cut to the screen. */
  readonly bitmaps: readonly Bitmap[];
  /** The same with what falls off the screen. */
  readonly uncut: readonly Bitmap[];
  /** What the user should know about the result. */
  readonly warnings: readonly string[];
}

/** A split this clean is of a drawing, and not of a photo. */
const DRAWING_CLEANNESS = 0.85;
/** An unclean split above this brightness is of the noise in a white shape, whose opacity tells more. */
const PALEST_INK = 235;
/** A few specks do not make a picture. */
const LEAST_SHARE = 0.002;

const ALMOST_LOST =
  'Almost nothing of the picture is left in black and white. Try a higher threshold, or dithering.';

/** The bytes of a RIC file that draws the image. */
export function imageToRic(image: RgbaImage, options?: ImageImportOptions): Uint8Array {
  return bitmapToRic(imageToBitmap(image, options));
}

/** The image in black and white. What is transparent stays white, even when inverted. */
export function imageToBitmap(image: RgbaImage, options?: ImageImportOptions): Bitmap {
  return importImages([image], options, { outlines: true }).bitmaps[0]!;
}

/**
 * Images that belong together get one threshold, so that an animation does not flicker. With `outlines`, pale art on a
 * transparent ground keeps its shape.
 */
export function importImages(
  sources: readonly SourceImage[],
  options: ImageImportOptions = {},
  { outlines = false } = {},
): ImportedImages {
  const { framed, size } = framedAll(sources, options);
  const images = framed.map(({ image }) => image);
  const { keepPatterns, dither, invert = false } = options;
  const { shaded, warnings } = inBlackAndWhite(framed, options);
  const patterned =
    keepPatterns && !dither
      ? shaded.map((bitmap, index) => withChequers(images[index]!, bitmap, invert))
      : shaded;
  const shaped = outlines && mayOutline(images, options) ? withOutlines(images, patterned) : patterned;
  const uncut = shaped.map(({ bits }, index) => new Bitmap(framed[index]!.frame, bits));
  const bitmaps = options.place || size === 'fill' ? uncut.map(onScreen) : uncut;
  if (!isFlat(bitmaps, 0)) {
    const isLost = isAlmostLost(images, uncut, darknessOf(invert));
    return { bitmaps, uncut, warnings: isLost ? [...warnings, ALMOST_LOST] : warnings };
  }
  return {
    bitmaps,
    uncut,
    warnings: [`The picture comes out all ${countInk(bitmaps[0]!) > 0 ? 'black' : 'white'}.`],
  };
}

/** The part of each image that is taken, and where it goes. */
function framedAll(
  sources: readonly SourceImage[],
  options: ImageImportOptions,
): { framed: Framed[]; size: ImageImportOptions['size'] } {
  const parts = sources.map((source) => cropped(source, options.crop));
  const size = options.size ?? (parts.every((image) => defaultSize(image) === 'keep') ? 'keep' : 'fit');
  const images = isTrimmed({ ...options, size }) ? trimmed(parts) : parts;
  const grid = options.keepPatterns && size === 'fit' ? squareGridOf(images) : undefined;
  const framed = images
    .map((image) => (grid ? asWholeSquares(image, grid) : image))
    .map((image, index) => ({
      image,
      ground: groundOf(parts[index]!),
      frame: frameFor(image, { ...options, size, ...(grid && { enlarge: false }) }),
    }));
  return { framed, size };
}

export function isTrimmed({ trim = false, crop, size }: ImageImportOptions): boolean {
  return trim && !crop && size !== 'keep';
}

function isCartoon({ cartoon = false, dither, threshold = 'auto' }: ImageImportOptions): boolean {
  return cartoon && !dither && threshold === 'auto';
}

/** A threshold set by hand is obeyed, and so are the pixels of an image that is black and white already. */
function mayOutline(images: readonly SourceImage[], options: ImageImportOptions): boolean {
  const { threshold, dither } = options;
  if (isCartoon(options)) return false;
  if (threshold === undefined) return images.some((image) => defaultSize(image) !== 'keep');
  return typeof threshold === 'string' || dither === true;
}

function onScreen(bitmap: Bitmap): Bitmap {
  const visible = intersection(bitmap, SCREEN);
  if (isEmptyRect(visible))
    throw new RicError('invalid-argument', 'Placed there, all of the picture lies off the screen.');
  return reframe(bitmap, visible);
}

function inBlackAndWhite(
  framed: readonly Framed[],
  options: ImageImportOptions,
): { shaded: Bitmap[]; warnings: string[] } {
  const { threshold, dither = false, stretch = false, invert = false } = options;
  if (isCartoon(options)) return { shaded: asCartoons(framed, invert), warnings: [] };
  const darkness = darknessOf(invert);
  if (threshold === 'adaptive') {
    const even = framed.map(({ image, frame }) => ({ frame, image: evenlyLit(image, darkness) }));
    return inBlackAndWhite(even, { ...options, threshold: 'auto', invert: false, cartoon: false });
  }

  const images = framed.map(({ image }) => image);
  const atLevel = (cut: number, measure = darkness): Bitmap[] => {
    const planes = framed.map(({ image, frame }) => shadesOf(image, frame.width, frame.height, measure));
    return (stretch ? withFullContrast(planes) : planes).map((plane) =>
      (dither ? dithered : thresholded)(plane, cut),
    );
  };
  const bySplit = ({ cut, inkShare }: Split, measure: Darkness): Bitmap[] => {
    if (dither) return atLevel(stretch ? MIDDLE : cut, measure);
    const isInk: Darkness = (data, at) => (255 - measure(data, at) <= cut ? 255 : 0);
    return framed.map(({ image, frame: { width, height } }) =>
      keepingLines(shadesOf(image, width, height, isInk), (0.5 * width) / image.width, inkShare <= 0.5),
    );
  };
  const automatic = (): Bitmap[] | undefined => {
    for (const measure of invert ? [darkness] : [darkness, opacity]) {
      const split = bestSplit(histogramOf(images, measure));
      const isNoise =
        measure === darkness && split && split.cut > PALEST_INK && split.cleanness < DRAWING_CLEANNESS;
      if (split && !(isNoise && !invert && bestSplit(histogramOf(images, opacity))))
        return bySplit(split, measure);
    }
    return undefined;
  };

  if (threshold === 'auto') return { shaded: automatic() ?? atLevel(MIDDLE), warnings: [] };
  if (threshold !== undefined)
    return { shaded: atLevel((requireInteger('threshold', threshold, 0, 100) * 255) / 100), warnings: [] };

  const plain = atLevel(MIDDLE);
  const isShrunk = framed.some(({ image, frame }) => frame.width < image.width);
  const better = isFlat(plain, isShrunk ? LEAST_SHARE : 0) ? automatic() : undefined;
  if (better) {
    const warning =
      'At the usual threshold the picture would be all one colour, so the threshold was chosen automatically.';
    return { shaded: better, warnings: [warning] };
  }
  const split = isShrunk && !dither && !stretch ? bestSplit(histogramOf(images, darkness)) : undefined;
  const isDrawing = split && split.cleanness >= DRAWING_CLEANNESS;
  return { shaded: isDrawing ? bySplit({ ...split, cut: MIDDLE }, darkness) : plain, warnings: [] };
}

function isFlat(bitmaps: readonly Bitmap[], tolerance: number): boolean {
  const share = inkShareOf(bitmaps);
  return Math.min(share, 1 - share) <= tolerance;
}
