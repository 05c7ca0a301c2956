import type { RgbaImage } from '../draw/rgba.js';
import { pixelWordsOf } from '../image/pixel-words.js';
import { cropped, fullAreaOf, type SourceImage } from './crop-and-place.js';
import type { Crop } from './import-options.js';
import { darknessOf } from './shades.js';

/** Less difference than this from the ground, in every channel, is a JPEG's noise. */
const NOISE = 14;
/** The corners of an empty margin differ less than a photographed sheet's do. */
const SAME_CORNERS = 3;
/** A fainter pixel on a clear ground is a shadow. */
const LEAST_OPACITY = 24;
const WHITE = -1;
/** A ground that is darker than this may turn black. A rim of it stays, to part the figure from the white screen. */
const DARK = 96;
const SPARE = 0.06;

/** Shares of an image, from its top left. */
type Box = readonly [left: number, top: number, right: number, bottom: number];

/** Cuts away the margins that are empty in all the images, so that frames stay in their places. */
export function trimmed(images: readonly SourceImage[]): readonly SourceImage[] {
  const crop = images.length > 0 ? contentOf(images) : undefined;
  return crop ? images.map((image) => cropped(image, crop)) : images;
}

/** What lies within the empty margins. Undefined if there are none, or nothing else, or the images differ in size. */
export function contentOf(images: readonly SourceImage[]): Crop | undefined {
  const { width, height } = fullAreaOf(images[0]!);
  let [left, top, right, bottom] = [1, 1, 0, 0];
  for (const image of images) {
    const whole = fullAreaOf(image);
    const box = whole.width === width && whole.height === height ? boxOf(image) : undefined;
    if (!box) return undefined;
    [left, top] = [Math.min(left, box[0]), Math.min(top, box[1])];
    [right, bottom] = [Math.max(right, box[2]), Math.max(bottom, box[3])];
  }
  if (right <= left || (right - left) * (bottom - top) === 1) return undefined;
  const [x, y] = [Math.round(left * width), Math.round(top * height)];
  return { x, y, width: Math.round(right * width) - x, height: Math.round(bottom * height) - y };
}

/** The colour, as a word, that the corners share. */
export function groundOf(image: RgbaImage): number | undefined {
  const pixels = pixelWordsOf(image);
  const corners = [0, image.width - 1, pixels.length - image.width, pixels.length - 1].map(
    (at) => pixels[at]!,
  );
  // Art may reach into one corner.
  return corners.find(
    (one) =>
      corners.filter((other) => !differs(other, one, SAME_CORNERS)).length >= (one >>> 24 === 0 ? 1 : 3),
  );
}

export function isOnPaper(image: RgbaImage): boolean {
  const ground = groundOf(image);
  return ground !== undefined && (ground >>> 24 === 0 || !differs(ground, WHITE, SAME_CORNERS));
}

/** Whether a pixel differs from another by more than `noise` in some channel. */
export function differs(pixel: number, ground: number, noise = NOISE): boolean {
  if (pixel === ground) return false;
  if (ground >>> 24 === 0) return pixel >>> 24 >= LEAST_OPACITY;
  for (let shift = 0; shift < 32; shift += 8)
    if (Math.abs(((pixel >> shift) & 0xff) - ((ground >> shift) & 0xff)) > noise) return true;
  return false;
}

function boxOf(image: RgbaImage): Box | undefined {
  const { width, height } = image;
  const [pixels, ground] = [pixelWordsOf(image), groundOf(image)];
  if (ground === undefined) return undefined;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, start = 0; y < height; y++, start += width) {
    let [first, end] = [0, width];
    while (first < width && !differs(pixels[start + first]!, ground)) first++;
    if (first === width) continue;
    while (end > right && !differs(pixels[start + end - 1]!, ground)) end--;
    [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), end, y + 1];
  }
  const box: Box = [left / width, top / height, right / width, bottom / height];
  if (isOnPaper(image) || right <= left) return box;
  // A coloured band along one side, as in a flag, is part of the picture.
  if (box.some((edge) => edge === 0 || edge === 1)) return undefined;
  const spare =
    darknessOf(false)(new Uint8ClampedArray(Int32Array.of(ground).buffer), 0) > DARK
      ? SPARE * (bottom - top)
      : 0;
  return [
    Math.max(left - spare, 0) / width,
    Math.max(top - spare, 0) / height,
    Math.min((right + spare) / width, 1),
    Math.min((bottom + spare) / height, 1),
  ];
}
