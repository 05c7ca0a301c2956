import type { Frame } from '../document/document.js';
import { findFrames } from '../document/frame-times.js';
import { readDocument } from '../document/read-write.js';
import { render } from '../draw/render.js';
import { USUAL_FRAME_MS } from '../format/metadata-varmaps.js';
import type { RicFile } from '../format/ops.js';
import { pictureToShow, type ExportSettings } from './export-file.js';

/** What a RIC file brings to an animation: all its frames with their times, or its one picture. */
export function framesOfRic(
  file: RicFile,
  { view = 'picture', call }: Pick<ExportSettings, 'view' | 'call'> = {},
  notes: string[] = [],
): readonly Frame[] {
  const document = view === 'picture' && !call ? readDocument(file) : undefined;
  if (document?.kind === 'animation') return document.frames;
  // With arguments, the user has picked one frame.
  const frames = call?.args?.length ? undefined : findFrames(file);
  if (!frames) return [{ bitmap: pictureToShow(file, { view, call }, notes), ms: USUAL_FRAME_MS }];
  return frames.times.map((ms, at) => ({
    bitmap: render(file, view, { ...call, args: [frames.first + at] }),
    ms,
  }));
}
