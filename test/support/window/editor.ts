// What the editor's quick tests do and look at.
import { openWindow, type TestWindow } from './window';
import {
  Bitmap,
  countInk,
  inkBounds,
  parseRic,
  reframe,
  renderScreen,
  SCREEN,
  writeDocument,
} from 'ric-core';
import { isUnsaved } from '../../../renderer/model/draft';
import { animationIn, drawn } from '../documents';
import { art } from '../pictures';
import type { Content } from './memory-disk';

type Position = readonly [x: number, y: number];

export const animation = (...bitmaps: Bitmap[]) =>
  writeDocument({ kind: 'animation', frames: bitmaps.map((bitmap) => ({ bitmap, ms: 150 })) });
export const picture = (rows: string[], left = 0, bottom = 0) => animation(drawn(rows, left, bottom));
export const BLANK = animation(new Bitmap(SCREEN));

/** Opens the first of the files, and starts to edit it. */
export async function editing(files: Record<string, Content> = { 'a.ric': BLANK }) {
  const w = await openWindow(files, { open: Object.keys(files)[0] });
  await w.key('e');
  return w;
}

export async function press(w: TestWindow, ...keys: string[]) {
  for (const key of keys) await w.key(key);
}

/** A drag that begins on an exact spot, as only the pointer's does, so that it can catch a handle. */
export async function pull(w: TestWindow, [x, y]: Position, [right, up]: Position, isConstrained = false) {
  const { pen } = w.editor;
  const at = { x: Math.floor(x), y: Math.floor(y) };
  await w.act(() => pen.press({ at, spot: { x, y }, isRightButton: false, reach: 1 }));
  await w.act(() => pen.move([{ x: at.x + right, y: at.y + up }], isConstrained));
  await w.act(() => pen.release());
}

export function saveAs(w: TestWindow, name: string) {
  w.answerDialogs(name);
  return w.run('save-as');
}

/** The left and bottom of a bitmap, and then its rows. */
export const placed = (bitmap: Bitmap) => [bitmap.left, bitmap.bottom, ...art(bitmap)];
/** The same for the box around the ink on the canvas. */
export const inked = (w: TestWindow) => placed(reframe(w.canvas!, inkBounds(w.canvas!)));
export const ink = (w: TestWindow) => countInk(w.canvas!);
export const inkIn = (bytes: Uint8Array) => countInk(renderScreen(parseRic(bytes)));
export const textIn = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

/** The name of what is being edited, with a dot if it is unsaved. */
export const edited = ({ draft }: TestWindow) => draft && `${isUnsaved(draft) ? '• ' : ''}${draft.item.name}`;

export async function savedFile(w: TestWindow, name = 'a.ric') {
  await w.run('save');
  return parseRic(w.files[name]);
}

export const savedFrames = async (w: TestWindow) => animationIn(await savedFile(w)).frames;
