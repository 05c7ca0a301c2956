// Edits of the pixels under the tools, and the selection among them.
import {
  intersection,
  isEmptyRect,
  rectOf,
  reframe,
  type Bitmap,
  type Point,
  type Rect,
  type RicFile,
} from 'ric-core';
import {
  centredOn,
  laidDown,
  lift,
  movedTo,
  sheetOf,
  withPixels,
  type Lifted,
  type Sheet,
} from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import { useControls } from '../state/controls';
import { shownPicture } from '../state/document';
import { useEditing } from '../state/editing';
import { edit, present, type Gesture } from './draft';
import { useTools } from './settings';

/** Pixels stay picked up for as long as nothing else is done, so that moving them on uncovers what they hid. */
let floating: (Lifted & { readonly file: RicFile; readonly area: Rect }) | undefined;

export function sheetIn(file: RicFile = present().file): Sheet {
  const { view = 'picture', call } = shownPicture()?.scene ?? {};
  const { showsRecords, selectedRecord } = useControls.getState();
  return sheetOf(file, view, call, {
    point: useTools.getState().aim,
    record: showsRecords ? selectedRecord : undefined,
  });
}

export function editPixels(paint: (sheet: Sheet) => Bitmap, gesture?: Gesture): boolean {
  return edit((file) => {
    const sheet = sheetIn(file);
    return withPixels(file, sheet, paint(sheet));
  }, gesture);
}

export function setSelection(area: Rect | undefined): void {
  const inside = area && intersection(area, sheetIn().bitmap);
  useEditing.setState({ selection: inside && !isEmptyRect(inside) ? inside : undefined });
}

export function selectEverything(): void {
  useEditing.setState({ tool: 'select', selection: rectOf(sheetIn().bitmap) });
}

/** The selected pixels, or without a selection all of them. */
export function lifted(): Lifted {
  const { selection } = useEditing.getState();
  if (floating && floating.file === present().file && floating.area === selection) return floating;
  const { bitmap } = sheetIn();
  return lift(bitmap, selection ?? bitmap);
}

/** Puts pixels on the sheet, selected. */
export function float(next: Lifted, gesture?: Gesture): boolean {
  if (!editPixels(() => laidDown(next), gesture)) return false;
  floating = { ...next, file: present().file, area: rectOf(next.pixels) };
  useEditing.setState({ selection: floating.area });
  return true;
}

/** Some of it always stays on the sheet, to be taken hold of again. */
export function moveLifted({ pixels, under }: Lifted, by: Point, gesture: Gesture): boolean {
  const x = clamp(pixels.left + by.x, under.left - pixels.width + 1, under.left + under.width - 1);
  const y = clamp(pixels.bottom + by.y, under.bottom - pixels.height + 1, under.bottom + under.height - 1);
  return float({ under, pixels: movedTo(pixels, { x, y }) }, gesture);
}

/** Changes the selection, or else the whole sheet. Only a plain picture changes its size by that. */
export function transform(change: (bitmap: Bitmap) => Bitmap): void {
  const { pixels, under } = lifted();
  const changed = change(pixels);
  if (useEditing.getState().selection) float({ under, pixels: centredOn(changed, pixels) });
  else editPixels(({ isWhole, bitmap }) => (isWhole ? changed : reframe(centredOn(changed, bitmap), bitmap)));
}

export function clearSelection(): void {
  const { under } = lifted();
  if (editPixels(() => under)) setSelection(undefined);
}

export function crop(): void {
  const { selection } = useEditing.getState();
  if (editPixels(({ bitmap }) => movedTo(reframe(bitmap, intersection(selection!, bitmap)), { x: 0, y: 0 })))
    setSelection(undefined);
}
