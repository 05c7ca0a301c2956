import type { RgbaImage } from '../../draw/rgba.js';
import { pixelWordsOf } from '../../image/pixel-words.js';
import { differs, groundOf } from '../margins.js';

/** Of a sample of the pixels that are not the ground. Those near an edge are left out, since a JPEG is noisy there. */
interface Traits {
  /** The share of the sample that is far from any edge. Thin lines have none. */
  readonly inner: number;
  /** The share of those that are not black. Black lines need no borders, and a photo's shadows are flat too. */
  readonly notBlack: number;
  /** The share of those, in turn, that differ little from their neighbours, as in a gradient but not in a photo. */
  readonly smooth: number;
  /** The share that also have one of a few colours. */
  readonly flat: number;
  /** The share of the whole sample that is not grey. */
  readonly colourful: number;
}

const SAMPLES = 10_000;
const FEW_COLOURS = 10;
/** Differences in any channel. */
const CHANGE = { noise: 2, pale: 12, edge: 24, dark: 48 };
const BLACK = 0xff000000 | 0;

/**
 * Whether an image is a cartoon, a logo or the like. `content` is what is left of it without its margins. If it has the few
 * shades of a drawing, less is asked of it, since small details in a JPEG are hardly flat.
 */
export function isColouredArt(image: RgbaImage, content: RgbaImage, hasFewShades: () => boolean): boolean {
  const ground = groundOf(image);
  const { inner, smooth, flat, notBlack, colourful } = traitsOf(content, ground);
  if (!(inner >= 0.04)) return false;
  if (notBlack < 0.01) return ground !== undefined && colourful > 0.15 && hasFewShades();
  // A dull photo, or a sheet of paper, is flat too.
  if (ground === undefined) return flat > 0.7 && colourful > 0.01;
  return flat > 0.17 || smooth > 0.75 || (smooth > 0.25 && colourful > 0.45 && hasFewShades());
}

function traitsOf(image: RgbaImage, ground: number | undefined): Traits {
  const { width, height } = image;
  const pixels = pixelWordsOf(image);
  const step = Math.ceil(Math.sqrt(pixels.length / SAMPLES));
  const near = Math.max(Math.round(Math.max(width / 400, height / 256)), 1);
  const far = 3 * near;
  const changes = (at: number, reach: number, change: number): boolean =>
    differs(pixels[at + reach]!, pixels[at]!, change) ||
    differs(pixels[at + reach * width]!, pixels[at]!, change);
  const counts = new Map<number, number>();
  let [all, inner, smooth, notBlack, colourful] = [0, 0, 0, 0, 0];
  for (let y = far; y + far < height; y += step) {
    for (let x = far; x + far < width; x += step) {
      const at = y * width + x;
      const pixel = pixels[at]!;
      if (pixel >>> 24 === 0 || (ground !== undefined && !differs(pixel, ground, CHANGE.pale))) continue;
      all++;
      if (differs(pixel, (pixel & BLACK) | ((pixel & 0xff) * 0x10101), CHANGE.dark)) colourful++;
      if (changes(at, far, CHANGE.edge) || changes(at, -far, CHANGE.edge)) continue;
      inner++;
      if (!differs(pixel, BLACK, CHANGE.dark)) continue;
      notBlack++;
      if (changes(at, near, CHANGE.noise)) continue;
      smooth++;
      counts.set(pixel & 0xfcfcfc, (counts.get(pixel & 0xfcfcfc) ?? 0) + 1);
    }
  }
  const commonest = [...counts.values()].sort((a, b) => b - a).slice(0, FEW_COLOURS);
  const flat = commonest.reduce((sum, count) => sum + count, 0);
  return {
    inner: inner / all,
    smooth: smooth / notBlack,
    flat: flat / notBlack,
    notBlack: notBlack / inner,
    colourful: colourful / all,
  };
}
