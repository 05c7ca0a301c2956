import { clamp } from '../draw/arithmetic.js';
import { SCREEN, type Rect } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { requireInteger, RicError } from '../errors.js';
import { LARGEST_LITERAL } from '../format/words.js';
import type { Crop, ImageImportOptions } from './import-options.js';

// Which part of an image is taken, how large it becomes, and where it lies.

/** The engine reduces a large image as it reads it. */
export interface SourceImage extends RgbaImage {
  readonly fullWidth?: number;
  readonly fullHeight?: number;
  readonly isVector?: boolean;
}

export function fullAreaOf({ width, height, fullWidth = 0, fullHeight = 0 }: SourceImage): Crop {
  return { x: 0, y: 0, width: Math.max(fullWidth, width), height: Math.max(fullHeight, height) };
}

export function cropped(image: SourceImage, crop: Crop | undefined): SourceImage {
  if (!crop) return image;
  const whole = fullAreaOf(image);
  const { x, y, width: fullWidth, height: fullHeight } = crop;
  if (
    x < 0 ||
    y < 0 ||
    fullWidth < 1 ||
    fullHeight < 1 ||
    x + fullWidth > whole.width ||
    y + fullHeight > whole.height
  )
    throw new RicError(
      'invalid-argument',
      `The crop must lie inside the image, which is ${whole.width}×${whole.height}.`,
    );

  const scale = image.width / whole.width;
  const span = (start: number, length: number, most: number): [number, number] => {
    const first = Math.min(Math.floor(start * scale), most - 1);
    return [first, clamp(Math.round(length * scale), 1, most - first)];
  };
  const [[left, width], [top, height]] = [span(x, fullWidth, image.width), span(y, fullHeight, image.height)];
  const data = new Uint8ClampedArray(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * image.width + left) * 4;
    data.set(image.data.subarray(start, start + width * 4), row * width * 4);
  }
  return { data, width, height, fullWidth, fullHeight, isVector: image.isVector };
}

/** Where the whole of the result lies, on or off the screen. */
export function frameFor(image: SourceImage, options: ImageImportOptions): Rect {
  const {
    size = defaultSize(image),
    enlarge,
    block = 1,
    place = size === 'fill' ? 'centre' : { x: 0, y: 0 },
  } = options;
  const whole = fullAreaOf(image);
  const ratios = [SCREEN.width / whole.width, SCREEN.height / whole.height];
  const fitting = Math.min(...ratios, enlarge ? Infinity : 1);
  const factor = {
    fit: fitting,
    fill: Math.max(...ratios),
    keep: 1 / requireInteger('block', block, 1, LARGEST_LITERAL),
  }[size];
  const width = Math.max(1, Math.round(whole.width * factor));
  const height = Math.max(1, Math.round(whole.height * factor));
  if (Math.max(width, height) > LARGEST_LITERAL) {
    const message = `A RIC can hold an image of up to ${LARGEST_LITERAL} pixels a side, not ${width}×${height}. Fit it to the screen instead.`;
    throw new RicError('picture-size-limit', message);
  }
  const { x, y } =
    place === 'centre' ? { x: (SCREEN.width - width) >> 1, y: (SCREEN.height - height) >> 1 } : place;
  return { left: x, bottom: y, width, height };
}

export function defaultSize(image: SourceImage): 'fit' | 'keep' {
  const { data } = image;
  const { width, height } = fullAreaOf(image);
  const isScreenshot = width % SCREEN.width === 0 && height === (width / SCREEN.width) * SCREEN.height;
  if (image.isVector || isScreenshot || width > image.width || Math.max(width, height) > LARGEST_LITERAL)
    return 'fit';
  for (let at = 0; at < data.length; at += 4) {
    const sum = data[at]! + data[at + 1]! + data[at + 2]!;
    if (data[at + 3] !== 0 && (data[at + 3] !== 255 || (sum !== 0 && sum !== 3 * 255))) return 'fit';
  }
  return 'keep';
}
