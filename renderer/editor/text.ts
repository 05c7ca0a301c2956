// The Text tool. What is being typed floats on the page, so it can be moved and changed until something else is done.
import {
  Bitmap,
  drawText,
  EMPTY_RECT,
  isEmptyRect,
  parseRic,
  readFont,
  unlessRefused,
  type Point,
} from 'ric-core';
import { movedTo, narrowed, scaled, sideBySide } from 'ric-core/edit/internal';
import { clamp, spell } from 'ric-core/internal';
import { ipc } from '../ipc';
import type { Floating, Gesture } from '../state/editing';
import { notify } from '../state/notices';
import { useTools, type ToolSettings } from '../state/tools';
import { moveTo, present } from './draft';
import { float, presentPage } from './pixels';

export const TEXT_FIELD_ID = 'text-to-draw';
/** Leaves room for letters that fall back to two, within the 256 that a brick draws. */
export const LONGEST_TEXT = 80;
const BUILT_IN_HEIGHT = 8;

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
  return showText(floating, typing!.text, { x: pixels.left + by.x, y: pixels.bottom + by.y }, gesture);
}

export function openText(): Floating | undefined {
  const { floating } = present();
  return floating?.typing && floating;
}

/** Text that is still open takes the new look. */
export function restyleText(style: Partial<Pick<ToolSettings, 'font' | 'textScale' | 'isBlack'>>): void {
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

export async function chooseFont(source: 'built-in' | 'file'): Promise<void> {
  const chosen = source === 'file' ? await ipc.chooseRicFont() : undefined;
  if (source === 'file' && !chosen) return;
  if (chosen && 'problem' in chosen) return notify(`“${chosen.name}” cannot be read. ${chosen.problem}`);
  const font = chosen && { name: chosen.name, file: parseRic(chosen.bytes) };
  if (font && !unlessRefused(() => readFont(font.file)))
    return notify(`“${font.name}” is not a RIC font. File › New Font makes one.`);
  restyleText({ font });
}

function nothingTyped(at?: Point): Floating {
  const { paper } = presentPage();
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
  const { font, textScale } = useTools.getState();
  return textScale * (font ? readFont(font.file)!.height : BUILT_IN_HEIGHT);
}

/** Text that reaches an edge is pushed back, as far as the paper allows. */
function showText(floating: Floating, text: string, at: Point, gesture: Gesture = 'typing'): boolean {
  const { font, textScale } = useTools.getState();
  const drawn = unlessRefused(() => {
    const { codes } = spell(text, font?.file);
    const usual = drawText(codes, { font: font?.file });
    const isTooWide = usual.width * textScale > floating.under.width;
    const small = isTooWide
      ? sideBySide([...codes].map((code) => narrowed(drawText(code, { font: font?.file }))))
      : usual;
    return scaled(small, small.width * textScale, small.height * textScale);
  });
  const letters = drawn ?? new Bitmap(EMPTY_RECT);
  const { width, height } = isEmptyRect(letters) ? { width: 1, height: lineHeight() } : letters;
  const { under } = floating;
  const left = clamp(at.x, under.left, under.left + Math.max(under.width - width, 0));
  const bottom = clamp(at.y, under.bottom, under.bottom + Math.max(under.height - height, 0));
  const pixels = movedTo(letters, { x: left, y: bottom });
  return float({ ...floating, pixels, typing: { text, at } }, gesture, { left, bottom, width, height });
}
