// Edits of the pixels on the current page, and of the selected ones among them.
import { intersection, isEmptyRect, rectOf, reframe, type Bitmap, type Point, type Rect } from 'ric-core';
import { centredOn, laidDown, lift, mapFrames, movedTo, scaled } from 'ric-core/edit/internal';
import { clamp } from 'ric-core/internal';
import type { Floating, Gesture } from '../../state/editing';
import { useTools } from './settings';
import { onlyBitmapOf } from '../draft/content';
import { edit, editDocument, moveTo, present } from '../draft/runner';
import { targetOf, type Target } from '../draft/target';

export function presentTarget(): Target {
  return targetOf(present());
}

export function editPixels(paint: (page: Target) => Bitmap, gesture?: Gesture): boolean {
  return edit((before) => {
    const page = targetOf(before);
    return { content: page.painted(paint(page)) };
  }, gesture);
}

export function setMarquee(area: Rect | undefined): void {
  const inside = area && intersection(area, presentTarget().paper);
  moveTo({ marquee: inside && !isEmptyRect(inside) ? inside : undefined });
}

export function selectEverything(): void {
  useTools.setState({ tool: 'select' });
  setMarquee(presentTarget().outline);
}

/** The selected pixels, or without a marquee all of them. */
export function pickedUp(): Floating {
  const { floating, marquee, content } = present();
  if (floating && !isEmptyRect(floating.pixels)) return { ...floating, typing: undefined };
  const { paper, outline } = presentTarget();
  return { base: content, ...lift(paper, marquee ?? outline) };
}

/** Puts pixels on the page, selected. */
export function float(floating: Floating, gesture?: Gesture, marquee = rectOf(floating.pixels)): boolean {
  return edit(({ page }) => {
    const content = targetOf({ content: floating.base, page }).painted(laidDown(floating));
    return { content, floating, marquee };
  }, gesture);
}

/** Some of it always stays on the paper, to be taken hold of again. */
export function moveFloating(floating: Floating, by: Point, gesture: Gesture): boolean {
  const { pixels, under } = floating;
  const x = clamp(pixels.left + by.x, under.left - pixels.width + 1, under.left + under.width - 1);
  const y = clamp(pixels.bottom + by.y, under.bottom - pixels.height + 1, under.bottom + under.height - 1);
  return float({ ...floating, pixels: movedTo(pixels, { x, y }) }, gesture);
}

export function scaleFloating(floating: Floating, box: Rect, gesture: Gesture): boolean {
  const { unscaled = floating.pixels } = floating;
  const pixels = movedTo(scaled(unscaled, box.width, box.height), { x: box.left, y: box.bottom });
  return float({ ...floating, unscaled, pixels }, gesture);
}

/**
 * Changes the selected pixels, or else the whole page. Only a picture takes a new size from that. On any other page
 * they stay selected if they no longer fit, so that turning them further brings back what stuck out.
 */
export function transform(change: (bitmap: Bitmap) => Bitmap): void {
  const { marquee, content } = present();
  if (!marquee && onlyBitmapOf(content.document)) return reshapeFrames(change);
  const floating = pickedUp();
  const pixels = centredOn(change(floating.pixels), floating.pixels);
  if (marquee || pixels.width !== floating.pixels.width) float({ ...floating, unscaled: undefined, pixels });
  else editPixels(() => laidDown({ ...floating, pixels }));
}

export function clearMarquee(): void {
  const { base, under } = pickedUp();
  edit(({ page }) => ({ content: targetOf({ content: base, page }).painted(under) }));
}

export function crop(): void {
  const area = intersection(present().marquee!, presentTarget().paper);
  reshapeFrames((bitmap) => movedTo(reframe(bitmap, area), { x: 0, y: 0 }));
}

export function reshapeFrames(change: (bitmap: Bitmap) => Bitmap): void {
  editDocument('animation', (animation) => [mapFrames(animation, change)]);
}
