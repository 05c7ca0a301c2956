// Text that is being typed. It floats on the paper, so it can be moved and changed until something else is done.
import { Bitmap, EMPTY_RECT, hasInk, type Point } from 'ric-core';
import { movedTo } from 'ric-core/edit/internal';
import { FONT_SIZES } from 'ric-core/font/internal';
import { clamp, messageOf } from 'ric-core/internal';
import type { Floating, Gesture } from '../../model/draft';
import type { OutlineFont } from '../../workers/outline-font';
import type { Editor } from '../context';
import { presentTarget } from '../draft/paint-target';
import type { ToolSettings } from '../settings';
import { lineHeightOf, setText, TEXT_SIZES } from './set-text';
import { float } from './selection';

/** A brick draws 256 letters at most, and one that the font lacks may be drawn as two. */
export const LONGEST_TEXT = 80;

/** Finishes any text, and puts the caret for the next. */
export function beginText(editor: Editor, at: Point, isWhite: boolean): void {
  editor.runner.moveTo();
  showText(editor, { ...nothingTyped(editor, at), isWhite }, '', at);
}

export function typeText(editor: Editor, text: string): void {
  const floating = openText(editor) ?? nothingTyped(editor);
  showText(editor, floating, text, floating.typing!.at);
}

export function moveText(editor: Editor, floating: Floating, by: Point, gesture?: Gesture): boolean {
  const { pixels, typing, under } = floating;
  const baseline = pixels.bottom - (setText(editor.settings.state, typing!.text, under.width)?.bottom ?? 0);
  return showText(editor, floating, typing!.text, { x: pixels.left + by.x, y: baseline + by.y }, gesture);
}

/** Centres the lines of the open text on each other. */
export function centreLines(editor: Editor, { typing, ...floating }: Floating): void {
  showText(editor, { ...floating, typing: { ...typing!, isCentred: true } }, typing!.text, typing!.at);
}

export function openText(editor: Editor): Floating | undefined {
  const { floating } = editor.runner.present;
  return floating?.typing && floating;
}

/** Text that is still open takes the new look. */
export function restyleText(editor: Editor, style: Partial<ToolSettings>): void {
  editor.settings.put(style);
  const floating = openText(editor);
  if (!floating) return;
  const isWhite = style.isBlack === undefined ? floating.isWhite : !style.isBlack;
  showText(editor, { ...floating, isWhite }, floating.typing!.text, floating.typing!.at);
  editor.moveFocus('text');
}

/** The focus stays where it is, since a size may be half typed. */
export function resizeText(editor: Editor, textPixels: number): void {
  editor.settings.put({ textPixels });
  redrawText(editor);
}

export function stepTextSize(editor: Editor, step: 1 | -1): void {
  const { outlineFont, textPixels, textScale } = editor.settings.state;
  if (outlineFont) resizeText(editor, clamp(textPixels + step, FONT_SIZES.least, FONT_SIZES.most));
  else
    restyleText(editor, {
      textScale:
        TEXT_SIZES[TEXT_SIZES.findIndex(({ scale }) => scale === textScale) + step]?.scale ?? textScale,
    });
}

/** The text stays selected, so that it can still be moved or put on all frames. It first waits for its last letters. */
export function finishText(editor: Editor): void {
  const { pendingLetters } = editor.settings.state;
  if (pendingLetters) return void pendingLetters.then(() => finishText(editor));
  if (!editor.editing.draft) return;
  const { marquee, floating } = editor.runner.present;
  editor.runner.moveTo(
    floating && hasInk(floating.pixels) ? { marquee, floating: { ...floating, typing: undefined } } : {},
  );
  editor.moveFocus('canvas');
}

function redrawText(editor: Editor): void {
  const floating = editor.editing.draft && openText(editor);
  if (floating) showText(editor, floating, floating.typing!.text, floating.typing!.at);
}

function fetchLetters(editor: Editor, outlineFont: OutlineFont, text: string, size: number): void {
  const fetched = outlineFont
    .prepare(text, size)
    .then(
      () => redrawText(editor),
      (error: unknown) => editor.notices.tell(`“${outlineFont.name}” cannot be drawn. ${messageOf(error)}`),
    )
    .finally(() => {
      if (editor.settings.state.pendingLetters === fetched)
        editor.settings.put({ pendingLetters: undefined });
    });
  editor.settings.put({ pendingLetters: fetched });
}

function nothingTyped(editor: Editor, at?: Point): Floating {
  const { paper } = presentTarget(editor);
  const middle = {
    x: paper.left + 2,
    y: paper.bottom + ((paper.height - lineHeightOf(editor.settings.state)) >> 1),
  };
  return {
    base: editor.runner.present.content,
    under: paper,
    pixels: new Bitmap(EMPTY_RECT),
    isWhite: !editor.settings.state.isBlack,
    typing: { text: '', at: at ?? middle },
  };
}

/** Text that reaches an edge is pushed back, as far as the paper allows. */
function showText(
  editor: Editor,
  floating: Floating,
  text: string,
  at: Point,
  gesture: Gesture = 'typing',
): boolean {
  const { under } = floating;
  editor.settings.put({ pendingLetters: undefined });
  const typing = { ...floating.typing, text, at };
  const letters = setText(editor.settings.state, text, under.width, typing.isCentred);
  if (!letters) {
    const { outlineFont, textPixels } = editor.settings.state;
    fetchLetters(editor, outlineFont!, text, textPixels);
    return float(editor, { ...floating, typing }, gesture, editor.runner.present.marquee);
  }
  const { width, height } = letters;
  const left = clamp(at.x, under.left, under.left + Math.max(under.width - width, 0));
  const bottom = clamp(
    at.y + letters.bottom,
    under.bottom,
    under.bottom + Math.max(under.height - height, 0),
  );
  const pixels = movedTo(letters, { x: left, y: bottom });
  return float(editor, { ...floating, pixels, typing }, gesture);
}
