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
import type { Content, Step } from '../../model/draft';
import type { Editor } from '../context';
import { withDocument, withFile } from './content';

export interface Target {
  /** Every pixel that takes ink. */
  readonly paper: Bitmap;
  /** The part of the paper that the file holds. Ink outside it makes it grow. */
  readonly outline: Rect;
  readonly painted: (paper: Bitmap) => Content;
}

/** Columns to the right of the widest letter, on which painting widens it. */
const SPARE_COLUMNS = 2;

export function targetOf(editor: Editor, { content, current }: Pick<Step, 'content' | 'current'>): Target {
  const { document } = content;
  switch (document.kind) {
    case 'animation': {
      const { bitmap } = document.frames[current]!;
      return {
        paper: reframe(bitmap, paperOf(document)),
        outline: rectOf(bitmap),
        painted: (paper) => withDocument(content, paintFrame(document, current, paper)),
      };
    }
    case 'font': {
      const { bitmap } = document.letters.find(({ code }) => code === current)!;
      return {
        paper: reframe(bitmap, { ...rectOf(bitmap), width: widestIn(document) + SPARE_COLUMNS }),
        outline: rectOf(bitmap),
        painted: (paper) => withDocument(content, paintLetter(document, current, paper)),
      };
    }
    case 'records': {
      const copied = aimedPixels(editor, document.file);
      return {
        paper: copied.bitmap,
        outline: rectOf(copied.bitmap),
        painted: (paper) => withFile(content, withPixels(document.file, copied, paper)),
      };
    }
  }
}

export function presentTarget(editor: Editor): Target {
  return targetOf(editor, editor.runner.present);
}

export function widestIn({ letters }: FontDocument): number {
  return Math.max(...letters.map(({ bitmap }) => bitmap.width));
}

export function aimedPixels(editor: Editor, file: RicFile, point = editor.settings.state.aim): CopiedPixels {
  const { view = 'picture', call } = editor.display.picture?.scene ?? {};
  const { showsRecords, selectedRecord } = editor.controls.state;
  return copiedPixelsOf(file, view, call, { point, record: showsRecords ? selectedRecord : undefined });
}
