import type { ImageImportOptions } from 'ric-core/convert';

/** The ways in which the import dialog turns colours into black and white. */
export const WAYS = {
  cartoon: { label: 'Cartoon', hint: 'Cartoon draws the borders between flat colours.' },
  drawing: { label: 'Drawing', hint: 'Drawing tells ink from paper, and keeps thin lines.' },
  sketch: { label: 'Sketch', hint: 'Sketch evens out the light on photographed paper.' },
  photo: { label: 'Photo', hint: 'Photo turns shades into patterns of dots.' },
  byHand: { label: 'By hand', hint: 'By hand, you set the darkness with the slider.' },
} as const;

export type Way = keyof typeof WAYS;

export const WAY_NAMES = Object.keys(WAYS) as readonly Way[];
export const USUAL_DARKNESS = 50;

export function wayOf({ dither, threshold, cartoon }: ImageImportOptions): Way {
  if (dither) return 'photo';
  if (threshold === 'auto') return cartoon ? 'cartoon' : 'drawing';
  return threshold === 'adaptive' ? 'sketch' : 'byHand';
}

/** Sets every option in which the ways differ, so that nothing is left of the last. */
export function optionsFor(way: Way, darkness: number = USUAL_DARKNESS): ImageImportOptions {
  const thresholds = {
    cartoon: 'auto',
    drawing: 'auto',
    sketch: 'adaptive',
    photo: darkness,
    byHand: darkness,
  } as const;
  return {
    cartoon: way === 'cartoon',
    dither: way === 'photo',
    stretch: way === 'photo',
    threshold: thresholds[way],
  };
}
