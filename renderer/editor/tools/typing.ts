// The Text tool. What is being typed floats on the page, so it can be moved and changed until something else is done.
import {
  Bitmap,
  drawText,
  EMPTY_RECT,
  isEmptyRect,
  readFont,
  spell,
  unlessRefused,
  type Point,
} from 'ric-core';
import { movedTo, narrowed, scaled, sideBySide } from 'ric-core/edit/internal';
import { clamp, messageOf } from 'ric-core/internal';
import { currentDraft, type Floating, type Gesture } from '../../state/editing';
import { notify } from '../../state/notices';
import { useTools, type ToolSettings } from './settings';
import { capitalHeight, type OutlineFont } from '../../workers/outline-font';
import { moveTo, present } from '../draft/runner';
import { float, presentTarget } from './selection';

export const TEXT_FIELD_ID = 'text-to-draw';
/** Leaves room for letters that fall back to two, within the 256 that a brick draws. */
export const LONGEST_TEXT = 80;
const BUILT_IN_HEIGHT = 8;

/** Set while the open text waits for letters of an installed font. */
let drawing: Promise<void> | undefined;

/** Finishes any text, and puts the caret for the next. */
export function beginText(at: Point, isWhite: boolean): void {
  moveTo({});
  showText({ ...nothingTyped(at), isWhite }, '', at);
}

export function typeText(text: string): void {
  const floating = openText() ?? nothingTyped();
  showText(floating, text, floating.typing!.at);
}

export function moveText(floating: Floating, by: Point, gesture: Gesture): boolean {
  const { pixels, typing } = floating;
  const baseline = pixels.bottom - (lettersOf(typing!.text, floating.under.width)?.bottom ?? 0);
  return showText(floating, typing!.text, { x: pixels.left + by.x, y: baseline + by.y }, gesture);
}

export function openText(): Floating | undefined {
  const { floating } = present();
  return floating?.typing && floating;
}

/** Text that is still open takes the new look. */
export function restyleText(
  style: Partial<Pick<ToolSettings, 'font' | 'outlineFont' | 'textScale' | 'isBlack'>>,
): void {
  useTools.setState(style);
  const floating = openText();
  if (!floating) return;
  const isWhite = style.isBlack === undefined ? floating.isWhite : !style.isBlack;
  showText({ ...floating, isWhite }, floating.typing!.text, floating.typing!.at);
  focusText();
}

export function focusText(): void {
  document.getElementById(TEXT_FIELD_ID)?.focus();
}

/** Leaves the focus alone, since a size may be half typed. */
export function resizeText(textPixels: number): void {
  useTools.setState({ textPixels });
  redrawText();
}

/** So that a quick Enter does not finish the text before its last letter is there. */
export function whenTextIsDrawn(action: () => void): void {
  if (drawing) void drawing.then(() => whenTextIsDrawn(action));
  else action();
}

function redrawText(): void {
  const floating = currentDraft() && openText();
  if (floating) showText(floating, floating.typing!.text, floating.typing!.at);
}

function fetchLetters(outlineFont: OutlineFont, text: string, size: number): void {
  const fetched = outlineFont
    .prepare(text, size)
    .then(redrawText, (error: unknown) =>
      notify(`“${outlineFont.name}” cannot be drawn. ${messageOf(error)}`),
    )
    .finally(() => {
      if (drawing === fetched) drawing = undefined;
    });
  drawing = fetched;
}

function nothingTyped(at?: Point): Floating {
  const { paper } = presentTarget();
  const middle = { x: paper.left + 2, y: paper.bottom + ((paper.height - lineHeight()) >> 1) };
  return {
    base: present().content,
    under: paper,
    pixels: new Bitmap(EMPTY_RECT),
    isWhite: !useTools.getState().isBlack,
    typing: { text: '', at: at ?? middle },
  };
}

function lineHeight(): number {
  const { font, textScale, outlineFont, textPixels } = useTools.getState();
  if (outlineFont) return capitalHeight(textPixels);
  return textScale * (font ? readFont(font.file)!.height : BUILT_IN_HEIGHT);
}

/** The text with its baseline at y = 0, or undefined if an installed font has yet to draw some of it. */
function lettersOf(text: string, room: number): Bitmap | undefined {
  const { font, textScale, outlineFont, textPixels } = useTools.getState();
  if (outlineFont)
    return outlineFont.isPrepared(text, textPixels) ? outlineFont.draw(text, textPixels) : undefined;
  const drawn = unlessRefused(() => {
    const { codes } = spell(text, font?.file);
    const usual = drawText(codes, { font: font?.file });
    const isTooWide = usual.width * textScale > room;
    const small = isTooWide
      ? sideBySide([...codes].map((code) => narrowed(drawText(code, { font: font?.file }))))
      : usual;
    return movedTo(scaled(small, small.width * textScale, small.height * textScale), { x: 0, y: 0 });
  });
  return drawn ?? new Bitmap(EMPTY_RECT);
}

/** Text that reaches an edge is pushed back, as far as the paper allows. */
function showText(floating: Floating, text: string, at: Point, gesture: Gesture = 'typing'): boolean {
  const { under } = floating;
  drawing = undefined;
  const letters = lettersOf(text, under.width);
  if (!letters) {
    const { outlineFont, textPixels } = useTools.getState();
    fetchLetters(outlineFont!, text, textPixels);
    return float({ ...floating, typing: { text, at } }, gesture, present().marquee);
  }
  const { width, height } = isEmptyRect(letters) ? { width: 1, height: lineHeight() } : letters;
  const left = clamp(at.x, under.left, under.left + Math.max(under.width - width, 0));
  const bottom = clamp(
    at.y + letters.bottom,
    under.bottom,
    under.bottom + Math.max(under.height - height, 0),
  );
  const pixels = movedTo(letters, { x: left, y: bottom });
  return float({ ...floating, pixels, typing: { text, at } }, gesture, { left, bottom, width, height });
}
