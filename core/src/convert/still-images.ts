import { encode } from 'fast-png';
import { enlarge } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { isEmptyRect } from '../draw/rect.js';
import { BLACK, WHITE, type Colour, type Palette } from '../draw/rgba.js';
import { requireInteger, RicError } from '../errors.js';
import { hex } from '../wording.js';

export interface ImageOptions extends Palette {
  /** Image pixels along the side of one picture pixel. Defaults to 1. */
  readonly scale?: number;
  /** Leave the paper see-through. PBM cannot. */
  readonly transparent?: boolean;
}

export function requirePixels(bitmap: Bitmap): Bitmap {
  if (isEmptyRect(bitmap))
    throw new RicError('invalid-argument', 'A picture of no pixels cannot be saved as an image.');
  return bitmap;
}

/** A one-bit PNG with a palette of two colours. */
export function toPng(
  bitmap: Bitmap,
  { scale = 1, ink = BLACK, paper = WHITE, transparent }: ImageOptions = {},
): Uint8Array {
  const { width, height, bits } = enlarge(requirePixels(bitmap), scale);
  const palette = [paper, ink].map(([red, green, blue], index) =>
    transparent ? [red, green, blue, index * 255] : [red, green, blue],
  );
  // A screenful fits one disk block as it is, and deflating it would take longer than all the rest.
  const zlib = { level: bits.length <= 1024 ? 0 : 6, mem: 6 } as const;
  return encode({ width, height, data: bits, depth: 1, channels: 1, palette }, { zlib });
}

/** A binary (P4) PBM, which is always black on white. */
export function toPbm(bitmap: Bitmap, { scale = 1 }: ImageOptions = {}): Uint8Array {
  const { width, height, bits } = enlarge(requirePixels(bitmap), scale);
  const header = new TextEncoder().encode(`P4\n${width} ${height}\n`);
  const bytes = new Uint8Array(header.length + bits.length);
  bytes.set(header);
  bytes.set(bits, header.length);
  return bytes;
}

/** More runs of ink than this make an SVG that no viewer opens. */
const MOST_SVG_RUNS = 2_000_000;

/** One path, with a rectangle for each run of black pixels. */
export function toSvg(
  bitmap: Bitmap,
  { scale = 1, ink = BLACK, paper = WHITE, transparent }: ImageOptions = {},
): string {
  const { left, bottom, width, height } = requirePixels(bitmap);
  requireInteger('scale', scale, 1, Infinity);
  const runs: string[] = [];
  for (let row = 0; row < height; row++) {
    const y = bottom + height - 1 - row;
    for (let column = 0; column < width; column++) {
      const start = column;
      while (bitmap.get(left + column, y)) column++;
      if (column > start) runs.push(`M${start} ${row}h${column - start}v1h-${column - start}z`);
    }
    if (runs.length > MOST_SVG_RUNS) {
      throw new RicError(
        'picture-size-limit',
        'The picture has too much detail for the size limit of an SVG. Use PNG.',
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width * scale}" height="${height * scale}" viewBox="0 0 ${width} ${height}" shape-rendering="crispEdges">`,
    ...(transparent ? [] : [`  <rect width="${width}" height="${height}" fill="${cssColour(paper)}"/>`]),
    ...(runs.length === 0 ? [] : [`  <path fill="${cssColour(ink)}" d="${runs.join('')}"/>`]),
    '</svg>\n',
  ].join('\n');
}

export function packedColour([red, green, blue]: Colour): number {
  return (red << 16) | (green << 8) | blue;
}

function cssColour(colour: Colour): string {
  return `#${hex(packedColour(colour), 6)}`;
}
