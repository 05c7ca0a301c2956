import { drawText, isEmptyRect, parseRic, readFont, unlessRefused, type Point } from 'ric-core';
import { movedTo } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { ipc } from '../ipc';
import { useEditing } from '../state/editing';
import { notify } from '../state/notices';
import { commit, isOpenGesture, present, versionBefore } from './draft';
import { float, sheetIn } from './pixels';
import { useTools } from './settings';

export const TEXT_FIELD_ID = 'text-to-draw';
const LINE_HEIGHT = 8;

/** All that is typed at one place is one step, and this object is its gesture. */
let typing: { at?: Point } = {};

/** Moves the text that is being typed, or starts one. */
export function placeText({ x, y }: Point): void {
  const { left, bottom, width, height } = sheetIn().bitmap;
  typing.at = {
    x: clamp(x, left, left + width - 1),
    y: clamp(y, bottom, Math.max(bottom + height - LINE_HEIGHT, bottom)),
  };
  showText();
}

export function finishText(): void {
  typing = {};
  useTools.setState({ text: '' });
}

export function typeText(text: string): void {
  useTools.setState({ text });
  showText();
}

function showText(): void {
  const { text, font } = useTools.getState();
  const before = versionBefore(typing);
  const under = sheetIn(before.file).bitmap;
  const at = (typing.at ??= { x: under.left + 2, y: under.bottom + ((under.height - LINE_HEIGHT) >> 1) });
  const pixels = unlessRefused(() => drawText(text, { font: font?.file }));
  if (pixels && !isEmptyRect(pixels)) return void float({ under, pixels: movedTo(pixels, at) }, typing);
  if (before !== present()) commit(before, typing);
  useEditing.setState({ selection: { left: at.x, bottom: at.y, width: 1, height: LINE_HEIGHT } });
}

export async function chooseFont(source: 'built-in' | 'file'): Promise<void> {
  const chosen = source === 'file' ? await ipc.chooseRicFont() : undefined;
  if (source === 'file' && !chosen) return;
  if (chosen && 'problem' in chosen) return notify(`“${chosen.name}” cannot be read. ${chosen.problem}`);
  const font = chosen && { name: chosen.name, file: parseRic(chosen.bytes) };
  if (font && !unlessRefused(() => readFont(font.file)))
    return notify(`“${font.name}” is not a RIC font. File › New Font makes one.`);
  useTools.setState({ font });
  if (useTools.getState().text) showText();
  document.getElementById(TEXT_FIELD_ID)?.focus();
}

/** The text stays open through its own steps, and is finished by anything else. */
export function followText(): void {
  useEditing.subscribe(({ tool, draft }, before) => {
    const hasMovedOn = draft?.history !== before.draft?.history && (!draft || !isOpenGesture(typing));
    if (hasMovedOn || tool !== before.tool) finishText();
  });
}
