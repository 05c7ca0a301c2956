import type { Frame } from '../document/document.js';
import { frameTimesOf } from '../document/frame-times.js';
import { readDocument } from '../document/read-write.js';
import { render } from '../draw/render.js';
import { USUAL_FRAME_MS } from '../format/notes.js';
import type { RicFile } from '../format/ops.js';
import { framesOfAnimation } from './animation-frames.js';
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
  const isPicked = Boolean(call?.args?.length);
  const times = isPicked ? undefined : frameTimesOf(file);
  if (times)
    return times.map((ms, frame) => ({ bitmap: render(file, view, { ...call, args: [frame] }), ms }));
  const bitmaps = (isPicked ? undefined : framesOfAnimation(file, view, call)) ?? [
    pictureToShow(file, { view, call }, notes),
  ];
  return bitmaps.map((bitmap) => ({ bitmap, ms: USUAL_FRAME_MS }));
}
