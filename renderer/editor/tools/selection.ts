// Edits of the pixels of the target, and of the selected ones among them.
import {
  hasInk,
  inkBounds,
  intersection,
  isEmptyRect,
  rectOf,
  reframe,
  type Bitmap,
  type Point,
  type Rect,
} from 'ric-core';
import { centredOn, laidDown, lift, mapFrames, movedTo, scaled } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import type { Floating, Gesture } from '../../model/draft';
import type { Editor } from '../context';
import { onlyBitmapOf } from '../draft/content';
import { holdParameters, presentTarget, targetOf, type Target } from '../draft/paint-target';

const LEAST_ON_PAPER = 6;

export function editPixels(editor: Editor, paint: (target: Target) => Bitmap, gesture?: Gesture): boolean {
  return editor.runner.edit((before) => {
    const target = targetOf(before);
    return { content: target.painted(paint(target)) };
  }, gesture);
}

export function setMarquee(editor: Editor, area: Rect | undefined): void {
  holdParameters(editor);
  const inside = area && intersection(area, presentTarget(editor).paper);
  editor.runner.moveTo({ marquee: inside && !isEmptyRect(inside) ? inside : undefined });
}

export function selectEverything(editor: Editor): void {
  editor.settings.put({ tool: 'select' });
  setMarquee(editor, presentTarget(editor).outline);
}

/** The selected pixels, or without a marquee all of them. */
export function pickedUp(editor: Editor): Floating {
  const { floating, marquee, content } = editor.runner.present;
  if (floating && !isEmptyRect(floating.pixels)) return { ...floating, typing: undefined };
  const { paper, outline } = presentTarget(editor);
  return { base: content, ...lift(paper, marquee ?? outline) };
}

/** Puts pixels on the paper, selected. */
export function float(
  editor: Editor,
  floating: Floating,
  gesture?: Gesture,
  marquee = rectOf(floating.pixels),
): boolean {
  holdParameters(editor);
  return editor.runner.edit((before) => {
    const content = targetOf({ ...before, content: floating.base }).painted(laidDown(floating));
    return { content, floating, marquee };
  }, gesture);
}

/** Some of its ink always stays on the paper, to be taken hold of again. */
export function moveFloating(editor: Editor, floating: Floating, by: Point, gesture?: Gesture): boolean {
  const { pixels, under } = floating;
  const within = (from: number, length: number, start: number, room: number): number => {
    const kept = Math.min(LEAST_ON_PAPER, Math.ceil(length / 4), room);
    return clamp(from, start - length + kept, start + room - kept);
  };
  const ink = hasInk(pixels) ? inkBounds(pixels) : pixels;
  const x = pixels.left - ink.left + within(ink.left + by.x, ink.width, under.left, under.width);
  const y = pixels.bottom - ink.bottom + within(ink.bottom + by.y, ink.height, under.bottom, under.height);
  return float(editor, { ...floating, pixels: movedTo(pixels, { x, y }) }, gesture);
}

export function scaleFloating(editor: Editor, floating: Floating, box: Rect, gesture: Gesture): boolean {
  const { unscaled = floating.pixels } = floating;
  const pixels = movedTo(scaled(unscaled, box.width, box.height), { x: box.left, y: box.bottom });
  return float(editor, { ...floating, unscaled, pixels }, gesture);
}

/**
 * Changes the selected pixels, or else the whole target. Only a picture takes a new size from that. Anywhere else
 * they stay selected if they no longer fit, so that turning them further brings back what stuck out.
 */
export function transform(editor: Editor, change: (bitmap: Bitmap) => Bitmap): void {
  const { marquee, content } = editor.runner.present;
  if (!marquee && onlyBitmapOf(content.document)) return reshapeFrames(editor, change);
  const floating = pickedUp(editor);
  const pixels = centredOn(change(floating.pixels), floating.pixels);
  if (marquee || pixels.width !== floating.pixels.width)
    float(editor, { ...floating, unscaled: undefined, pixels });
  else editPixels(editor, () => laidDown({ ...floating, pixels }));
}

export function clearMarquee(editor: Editor): void {
  const { base, under } = pickedUp(editor);
  editor.runner.edit((before) => ({
    content: targetOf({ ...before, content: base }).painted(under),
  }));
}

export function crop(editor: Editor): void {
  const area = intersection(editor.runner.present.marquee!, presentTarget(editor).paper);
  reshapeFrames(editor, (bitmap) => movedTo(reframe(bitmap, area), { x: 0, y: 0 }));
}

function reshapeFrames(editor: Editor, change: (bitmap: Bitmap) => Bitmap): void {
  editor.runner.editDocument('animation', (animation) => [mapFrames(animation, change)]);
}
