import type * as Magick from '@imagemagick/magick-wasm';
import { inkBounds, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import type { DrawnGlyph } from './drawn-glyph.js';

const names = new WeakMap<Uint8Array, string>();
let fontCount = 0;

/** Draws with the engine's FreeType, hinted for one bit a pixel. `size` is the em, in pixels. */
export function drawOutline(
  magick: typeof Magick,
  font: Uint8Array,
  size: number,
  character: string,
): DrawnGlyph {
  if (!names.has(font)) {
    names.set(font, `font-${fontCount++}`);
    magick.Magick.addFont(names.get(font)!, font);
  }
  const pen = new magick.Drawables().font(names.get(font)!).fontPointSize(size).disableTextAntiAlias();
  const advance = Math.round(pen.fontTypeMetrics(character)?.textWidth ?? 0);
  const area = { left: -size, bottom: -size, width: 4 * size, height: 3 * size };
  const image = magick.MagickImage.create(magick.MagickColors.White, area.width, area.height);
  try {
    pen
      .fillColor(magick.MagickColors.Black)
      .text(size, 2 * size, character)
      .draw(image);
    const shades = image.getPixels((all) => all.toByteArray(0, 0, area.width, area.height, 'R'))!;
    const bitmap = new Bitmap(area);
    for (const [at, shade] of shades.entries())
      if (shade < 128) bitmap.set((at % area.width) - size, 2 * size - 1 - Math.floor(at / area.width), true);
    return { ink: reframe(bitmap, inkBounds(bitmap)), advance };
  } finally {
    image.dispose();
  }
}
