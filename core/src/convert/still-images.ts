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

/** A one-bit Windows bitmap, which Paint and the old NXT tools read. */
export function toBmp(
  bitmap: Bitmap,
  { scale = 1, ink = BLACK, paper = WHITE }: ImageOptions = {},
): Uint8Array {
  const { width, height, bits, stride } = enlarge(requirePixels(bitmap), scale);
  const [start, rowBytes, pixelsPerMetre, onePlaneOfOneBit] = [62, Math.ceil(stride / 4) * 4, 3780, 0x10001];
  const bytes = new Uint8Array(start + rowBytes * height);
  const fileHeader = [bytes.length, 0, start];
  const imageHeader = [
    40,
    width,
    height,
    onePlaneOfOneBit,
    0,
    rowBytes * height,
    pixelsPerMetre,
    pixelsPerMetre,
    2,
    0,
  ];
  bytes.set(new TextEncoder().encode('BM'));
  const view = new DataView(bytes.buffer, 2);
  for (const [index, value] of [
    ...fileHeader,
    ...imageHeader,
    packedColour(paper),
    packedColour(ink),
  ].entries())
    view.setUint32(index * 4, value, true);
  for (let row = 0; row < height; row++)
    bytes.set(bits.subarray(row * stride, (row + 1) * stride), start + (height - 1 - row) * rowBytes);
  return bytes;
}

/** An image for the EV3 brick, whose screen is 178×128. */
export function toRgf(bitmap: Bitmap, { scale = 1 }: ImageOptions = {}): Uint8Array {
  const { width, height, bits } = enlarge(requirePixels(bitmap), scale);
  if (Math.max(width, height) > 255)
    throw new RicError(
      'picture-size-limit',
      `An EV3 image has up to 255 pixels a side, not ${width}×${height}.`,
    );
  const mirrored = (byte: number): number =>
    parseInt([...byte.toString(2).padStart(8, '0')].reverse().join(''), 2);
  return Uint8Array.from([width, height, ...bits.map(mirrored)]);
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
