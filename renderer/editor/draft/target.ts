// What the pixel tools paint on: a frame, a letter, or among records one copy from a sprite.
import { reframe, rectOf, type Bitmap, type FontDocument, type Rect, type RicFile } from 'ric-core';
import {
  paintFrame,
  paintLetter,
  paperOf,
  copiedPixelsOf,
  withPixels,
  type CopiedPixels,
} from 'ric-core/edit/internal';
import { useControls } from '../../state/controls';
import { shownPicture } from '../../state/display';
import type { Content, Step } from '../../state/editing';
import { useTools } from '../tools/settings';
import { withDocument, withFile } from './content';

export interface Target {
  /** Every pixel that takes ink. */
  readonly paper: Bitmap;
  /** The part of the paper that the file holds. Ink outside it makes it grow. */
  readonly outline: Rect;
  readonly painted: (paper: Bitmap) => Content;
}

/** Columns to the right of the widest letter, on which painting widens it. */
const ROOM_TO_WIDEN = 2;

export function targetOf({ content, page }: Pick<Step, 'content' | 'page'>): Target {
  const { document } = content;
  switch (document.kind) {
    case 'animation': {
      const { bitmap } = document.frames[page]!;
      return {
        paper: reframe(bitmap, paperOf(document)),
        outline: rectOf(bitmap),
        painted: (paper) => withDocument(content, paintFrame(document, page, paper)),
      };
    }
    case 'font': {
      const { bitmap } = document.letters.find(({ code }) => code === page)!;
      return {
        paper: reframe(bitmap, { ...rectOf(bitmap), width: widestIn(document) + ROOM_TO_WIDEN }),
        outline: rectOf(bitmap),
        painted: (paper) => withDocument(content, paintLetter(document, page, paper)),
      };
    }
    case 'records': {
      const copied = aimedPixels(document.file);
      return {
        paper: copied.bitmap,
        outline: rectOf(copied.bitmap),
        painted: (paper) => withFile(content, withPixels(document.file, copied, paper)),
      };
    }
  }
}

export function widestIn({ letters }: FontDocument): number {
  return Math.max(...letters.map(({ bitmap }) => bitmap.width));
}

export function aimedPixels(file: RicFile, point = useTools.getState().aim): CopiedPixels {
  const { view = 'picture', call } = shownPicture()?.scene ?? {};
  const { showsRecords, selectedRecord } = useControls.getState();
  return copiedPixelsOf(file, view, call, { point, record: showsRecords ? selectedRecord : undefined });
}
