// How much an element of an SVG paints, roughly, from the text of its attributes.
import { imageMeta } from 'image-meta';

/** The numbers in the first group of `list`. */
export function numbersOf(attributes: string, list: RegExp): number[] {
  return (list.exec(attributes)?.[1]?.match(/-?\d*\.?\d+/g) ?? []).map(Number);
}

/** By how much a simplified element enlarges areas. The root makes the whole drawing an area of 1. */
export function areaScaleOf(name: string, attributes: string): number {
  if (name === 'svg') {
    const box = numbersOf(attributes, /\sviewBox="([^"]*)/).slice(2);
    const [
      width = numbersOf(attributes, /\swidth="([^"]*)/)[0],
      height = numbersOf(attributes, /\sheight="([^"]*)/)[0],
    ] = box;
    return 1 / ((width || 1) * (height || 1));
  }
  const [a = 1, b = 0, c = 0, d = 1] = numbersOf(attributes, /\stransform="matrix([^"]*)/);
  return Math.abs(a * d - b * c);
}

/** The area of the box around a simplified path, if it is filled. */
export function filledAreaOf(attributes: string): number {
  const points = numbersOf(attributes, /\sd="([^"]*)/);
  if (points.length < 2 || attributes.includes(' fill="none"')) return 0;
  const span = (axis: number): number => {
    const values = points.filter((_, at) => at % 2 === axis);
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  };
  return span(0) * span(1);
}

/** Roughly how often a simplified path that is filled crosses itself: how often it spans its own width, times the drawing's height. */
export function crossingsOf(attributes: string, areaScale: number): number {
  if (attributes.includes(' fill="none"')) return 0;
  const points = numbersOf(attributes, /\sd="([^"]*)/);
  let [across, down, left, right] = [0, 0, Infinity, -Infinity];
  for (let at = 2; at + 1 < points.length; at += 2) {
    across += Math.abs(points[at]! - points[at - 2]!);
    down += Math.min(1, Math.abs(points[at + 1]! - points[at - 1]!) * Math.sqrt(areaScale));
    [left, right] = [
      Math.min(left, points[at]!, points[at - 2]!),
      Math.max(right, points[at]!, points[at - 2]!),
    ];
  }
  return (across / (right - left)) * down || 0;
}

/** By the header of an embedded image. One that has none is not drawn either. */
export function embeddedPixelsOf(attributes: string): number {
  try {
    const text = atob(/;base64,([^"']*)/.exec(attributes)?.[1] ?? '');
    const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    const { width = 0, height = 0 } = imageMeta(bytes);
    return width * height;
  } catch {
    return 0;
  }
}
