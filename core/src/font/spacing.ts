import { inkBounds, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { isEmptyRect } from '../draw/rect.js';
import type { DrawnGlyph } from '../image/drawn-glyph.js';
import type { Typeface } from './typeface.js';

/** Each glyph as wide as its ink and one column more, or with `fixed`, all as wide as the widest. */
export function respaced(typeface: Typeface, spacing: 'fixed' | 'proportional'): Typeface {
  const all = [...typeface.glyphs.values()];
  const isFixed = all.every(({ advance }) => advance === all[0]!.advance);
  if (isFixed === (spacing === 'fixed')) return typeface;
  const widest = Math.max(...all.map(({ ink, advance }) => Math.max(advance, inkBounds(ink).width)));
  const respace = ({ ink, advance }: DrawnGlyph): DrawnGlyph => {
    const bounds = inkBounds(ink);
    const left = isFixed ? 0 : (widest - bounds.width) >> 1;
    const narrow = isEmptyRect(bounds) ? Math.ceil(advance / 2) : bounds.width + 1;
    return {
      ink: new Bitmap({ ...bounds, left }, reframe(ink, bounds).bits),
      advance: isFixed ? narrow : widest,
    };
  };
  return {
    ...typeface,
    glyphs: new Map([...typeface.glyphs].map(([code, glyph]) => [code, respace(glyph)])),
  };
}
