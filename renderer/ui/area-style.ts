import type { CSSProperties } from 'react';
import type { Rect } from 'ric-core';
import { clamp } from 'ric-core/internal';

/** Places an element over an area of a picture, whatever the picture's scale. */
export function styleOfArea({ left, bottom, width, height }: Rect, picture: Rect): CSSProperties {
  const percent = (part: number, whole: number): string => `${clamp((100 * part) / whole, 0, 100)}%`;
  return {
    left: percent(left, picture.width),
    bottom: percent(bottom, picture.height),
    width: percent(Math.min(width, picture.width - left), picture.width),
    height: percent(Math.min(height, picture.height - bottom), picture.height),
  };
}
