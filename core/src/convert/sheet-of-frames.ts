import { checkFrameCount } from '../document/animation.js';
import type { RgbaImage } from '../draw/rgba.js';
import { RicError } from '../errors.js';
import { USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import { cropped, fullAreaOf } from './crop-and-place.js';
import type { SourceFrames, ImageSource } from './image-source.js';
import type { Crop } from './import-options.js';

export type Cell = Pick<Crop, 'width' | 'height'>;

/** Colours that differ by no more than this in any channel are one, since a JPEG's are never flat. */
const NOISE = 8;
const WHITE = [255, 255, 255, 255];

/** The cells of a sprite sheet, or of its part `crop`, as frames: row by row, without the empty ones at the end. */
export function sheetOfFrames(source: ImageSource, cell: Cell, crop?: Crop): ImageSource {
  let cut: SourceFrames | undefined;
  return {
    countPixels: () => source.countPixels?.({ allFrames: false }) ?? 0,
    read({ allFrames }) {
      cut ??= cutUp(source.read({ allFrames: false }), cell, crop);
      return allFrames ? cut : { ...cut, frames: cut.frames.slice(0, 1) };
    },
  };
}

function cutUp(sourceFrames: SourceFrames, cell: Cell, crop: Crop | undefined): SourceFrames {
  const sheet = cropped(sourceFrames.frames[0]!.image, crop);
  const { width, height } = fullAreaOf(sheet);
  const [columns, rows] = [Math.floor(width / cell.width), Math.floor(height / cell.height)];
  const [sheetSize, cellSize] = [`${width}×${height}`, `${cell.width}×${cell.height}`];
  if (Math.min(cell.width, cell.height, columns, rows) < 1)
    throw new RicError('invalid-argument', `A sheet of ${sheetSize} holds no frame of ${cellSize}.`);
  checkFrameCount(columns * rows);

  const cells = Array.from({ length: columns * rows }, (_, index) =>
    cropped(sheet, {
      ...cell,
      x: (index % columns) * cell.width,
      y: Math.floor(index / columns) * cell.height,
    }),
  );
  const grounds = [WHITE, commonestColour(cells[0]!)];
  while (cells.length > 1 && grounds.some((ground) => isAll(cells.at(-1)!, ground))) cells.pop();

  const warnings = [...sourceFrames.warnings];
  if (sourceFrames.frameCount > 1) warnings.push('It is animated, and only its first frame is cut up.');
  if (width % cell.width > 0 || height % cell.height > 0)
    warnings.push(
      `A sheet of ${sheetSize} does not divide into frames of ${cellSize}, so its edge is left out. Is that the right size?`,
    );
  return {
    frames: cells.map((image) => ({ image, ms: USUAL_FRAME_MS })),
    frameCount: cells.length,
    warnings,
  };
}

/** Among a thousand or so of its pixels. */
export function commonestColour({ data }: RgbaImage): number[] {
  const counts = new Map<string, number>();
  const step = 4 * Math.ceil(data.length / 4 / 997);
  for (let at = 0; at < data.length; at += step) {
    const colour = data.subarray(at, at + 4).join();
    counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const [commonest] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
  return commonest.split(',').map(Number);
}

/** Whether every pixel is transparent, or of this colour. */
function isAll({ data }: RgbaImage, colour: readonly number[]): boolean {
  return data.every((value, at) => data[at | 3] === 0 || Math.abs(value - colour[at & 3]!) <= NOISE);
}
