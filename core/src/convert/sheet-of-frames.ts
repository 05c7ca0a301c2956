import { USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import { cropped } from './crop-and-place.js';
import type { SourceFrames, ImageSource } from './image-source.js';
import type { Crop } from './import-options.js';
import { cellsOf, type Cell } from './sheet-cells.js';

export interface SheetSource extends ImageSource {
  /** Where its frames lie, counted from the top left of the part that is cut up. */
  cells(): readonly Crop[];
}

type Cut = SourceFrames & { readonly cells: readonly Crop[] };

/** The cells of a sprite sheet, or of its part `crop`, as frames. */
export function sheetOfFrames(source: ImageSource, cell: Cell, crop?: Crop): SheetSource {
  let kept: Cut | undefined;
  const cut = (): Cut => (kept ??= cutUp(source.read({ allFrames: false }), cell, crop));
  return {
    countPixels: () => source.countPixels?.({ allFrames: false }) ?? 0,
    read: ({ allFrames }) => (allFrames ? cut() : { ...cut(), frames: cut().frames.slice(0, 1) }),
    cells: () => cut().cells,
  };
}

function cutUp(whole: SourceFrames, cell: Cell, crop: Crop | undefined): Cut {
  const sheet = cropped(whole.frames[0]!.image, crop);
  const { cells, warnings } = cellsOf(sheet, cell);
  const aboutFrames = whole.frameCount > 1 ? ['It is animated, and only its first frame is cut up.'] : [];
  return {
    cells,
    frames: cells.map((place) => ({ image: cropped(sheet, place), ms: USUAL_FRAME_MS })),
    frameCount: cells.length,
    warnings: [...whole.warnings, ...aboutFrames, ...warnings],
  };
}
