// What the pixel tools paint on: a frame, a letter, or among records one copy from a sprite.
import { reframe, rectOf, type Bitmap, type FontDocument, type Rect, type RicFile } from 'ric-core';
import { paintFrame, paintLetter, paperOf, sheetOf, withPixels, type Sheet } from 'ric-core/edit/internal';
import { useControls } from '../../state/controls';
import { shownPicture } from '../../state/display';
import type { Content, Step } from '../../state/editing';
import { useTools } from '../tools/settings';
import { withDocument, withFile } from './content';

export interface Page {
  /** Every pixel that takes ink. */
  readonly paper: Bitmap;
  /** The part of the paper that the file holds. Ink outside it makes it grow. */
  readonly outline: Rect;
  readonly painted: (paper: Bitmap) => Content;
}

/** Columns to the right of the widest letter, on which painting widens it. */
const ROOM_TO_WIDEN = 2;

export function pageOf({ content, page }: Pick<Step, 'content' | 'page'>): Page {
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
      const sheet = aimedSheet(document.file);
      return {
        paper: sheet.bitmap,
        outline: rectOf(sheet.bitmap),
        painted: (paper) => withFile(content, withPixels(document.file, sheet, paper)),
      };
    }
  }
}

export function widestIn({ letters }: FontDocument): number {
  return Math.max(...letters.map(({ bitmap }) => bitmap.width));
}

export function aimedSheet(file: RicFile, point = useTools.getState().aim): Sheet {
  const { view = 'picture', call } = shownPicture()?.scene ?? {};
  const { showsRecords, selectedRecord } = useControls.getState();
  return sheetOf(file, view, call, { point, record: showsRecords ? selectedRecord : undefined });
}
