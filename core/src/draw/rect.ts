/** In brick coordinates: y grows upward, and the last column is `left + width − 1`. */
export interface Rect {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export const SCREEN: Rect = { left: 0, bottom: 0, width: 100, height: 64 };
export const EMPTY_RECT: Rect = { left: 0, bottom: 0, width: 0, height: 0 };

export function isEmptyRect({ width, height }: Rect): boolean {
  return width <= 0 || height <= 0;
}

/** Just the rectangle of something that has one, such as a bitmap. */
export function rectOf({ left, bottom, width, height }: Rect): Rect {
  return { left, bottom, width, height };
}

export function union(a: Rect, b: Rect): Rect {
  if (isEmptyRect(a) || isEmptyRect(b)) return rectOf(isEmptyRect(a) ? b : a);
  return between(a, b, Math.min, Math.max);
}

export function intersection(a: Rect, b: Rect): Rect {
  const overlap = between(a, b, Math.max, Math.min);
  return isEmptyRect(overlap) ? EMPTY_RECT : overlap;
}

export function encloses(outer: Rect, inner: Rect): boolean {
  const overlap = intersection(outer, inner);
  return isEmptyRect(inner) || (overlap.width === inner.width && overlap.height === inner.height);
}

function between(a: Rect, b: Rect, start: typeof Math.min, end: typeof Math.max): Rect {
  const left = start(a.left, b.left);
  const bottom = start(a.bottom, b.bottom);
  const width = end(a.left + a.width, b.left + b.width) - left;
  const height = end(a.bottom + a.height, b.bottom + b.height) - bottom;
  return { left, bottom, width, height };
}
