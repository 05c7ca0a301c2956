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
import { documentOf, type Aim, type Content, type Step } from '../../model/draft';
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

/** It depends on nothing but the step, so nothing else in the window can move it. */
export function targetOf({ content, current, aim }: Pick<Step, 'content' | 'current' | 'aim'>): Target {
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
      const copied = aimedPixels(document.file, aim);
      return {
        paper: copied.bitmap,
        outline: rectOf(copied.bitmap),
        painted: (paper) => withFile(content, withPixels(document.file, copied, paper)),
      };
    }
  }
}

export function presentTarget(editor: Editor): Target {
  return targetOf(editor.runner.present);
}

export function widestIn({ letters }: FontDocument): number {
  return Math.max(...letters.map(({ bitmap }) => bitmap.width));
}

export function aimedPixels(file: RicFile, { view = 'picture', call, ...choice }: Aim = {}): CopiedPixels {
  return copiedPixelsOf(file, view, call, choice);
}

/** Among records, aims at what the canvas now shows. A stroke under way keeps its aim. */
export function followView({ editing: { draft }, display, controls, runner }: Editor): void {
  if (!draft || draft.isPenDown || documentOf(draft)?.kind !== 'records') return;
  const { view, call } = display.picture?.scene ?? {};
  const record = controls.state.showsRecords ? controls.state.selectedRecord : undefined;
  const { aim = {} } = draft.history.present;
  if (view !== aim.view || record !== aim.record || JSON.stringify(call) !== JSON.stringify(aim.call))
    runner.dispatch({ type: 'aimed', aim: { ...aim, view, call, record } });
}

/** Keeps the parameters as they are: playing stops, and an edit cannot make the file's first ones change. */
export function holdParameters({ controls, display: { picture }, runner }: Editor): void {
  if (controls.state.playing !== undefined) controls.stopPlaying();
  if (picture && runner.present.content.document.kind === 'records') controls.changeInputs(picture, {});
}
