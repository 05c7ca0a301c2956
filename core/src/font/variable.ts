import type { Font } from 'fontkit/core';
import { FONT_WEIGHTS, type FontWeight } from './font-weight.js';

const NORMAL_WIDTH = 100;

/**
 * Where on its axes a font is to be drawn. Many store their thinnest or narrowest form, so Regular has to be asked
 * for. There are no settings if the stored form is the wanted one.
 */
export function variationOf(
  axes: Font['variationAxes'],
  wanted: number = FONT_WEIGHTS.regular,
): { settings?: Record<string, number>; weight?: FontWeight } {
  const { wght, wdth } = axes;
  const settings: Record<string, number> = {};
  if (wdth && wdth.default !== NORMAL_WIDTH && wdth.min <= NORMAL_WIDTH && wdth.max >= NORMAL_WIDTH)
    settings.wdth = NORMAL_WIDTH;
  let weight: FontWeight | undefined;
  // A few old fonts have a scale of their own, such as 0.5 to 3, on which the stored form is the regular one.
  if (wght && wght.max > wght.min && wght.max >= 300) {
    const [least, most] = [
      Math.max(Math.ceil(wght.min), FONT_WEIGHTS.least),
      Math.min(Math.floor(wght.max), FONT_WEIGHTS.most),
    ];
    weight = { value: Math.min(Math.max(wanted, least), most), least, most };
    if (weight.value !== wght.default) settings.wght = weight.value;
  }
  return { settings: Object.keys(settings).length > 0 ? settings : undefined, weight };
}
