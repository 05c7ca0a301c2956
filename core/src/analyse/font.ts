import { hasInk } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { glyphRect } from '../draw/glyphs.js';
import { Raster } from '../draw/raster.js';
import { isEmptyRect, SCREEN } from '../draw/rect.js';
import type { Scope } from '../draw/scope.js';
import type { Drawable } from '../format/ops.js';
import { FONT_SLOTS, isFontDescription } from '../format/words.js';
import { Budget } from '../limits.js';
import { changingRange, hull } from './ranges.js';
import { reachedRecords } from './walk.js';

export interface Glyph {
  readonly code: number;
  readonly bitmap: Bitmap;
}

export interface Font {
  /** How far wrapped text moves for a new column, and for a new line. */
  readonly width: number;
  readonly height: number;
  /** By character code. Codes outside this run repeat the first or the last glyph. */
  readonly glyphs: readonly Glyph[];
}

/** A glyph this large cannot be text for a 100×64 screen, and is cut down in the table. */
const LARGEST_GLYPH = 256;

/** The file's font, if it has a font description that the enhanced firmware reaches. */
export function readFont(file: Drawable): Font | undefined {
  for (const [op, , scope] of reachedRecords(file)) {
    if (isFontDescription(op)) return { width: op.width, height: op.height, glyphs: glyphsIn(scope) };
  }
  return undefined;
}

function glyphsIn(scope: Scope): Glyph[] {
  const sprite = scope.sprite(FONT_SLOTS.sprite);
  if (!sprite) return [];
  const ranges = [FONT_SLOTS.x, FONT_SLOTS.y].flatMap((slot) => {
    const varmap = scope.varmap(slot);
    return (varmap && changingRange(varmap)) ?? [];
  });
  const { min, max } = ranges.length > 0 ? hull(ranges) : { min: 0x20, max: 0x7e };

  const glyphs: Glyph[] = [];
  for (let code = Math.max(min, 1); code <= Math.min(max, 0xff); code++) {
    const source = glyphRect(scope, code);
    if (isEmptyRect(source)) continue;
    const width = Math.min(source.width, LARGEST_GLYPH);
    const height = Math.min(source.height, LARGEST_GLYPH);
    const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
    new Raster(bitmap, new Budget()).blit(sprite, source.left, source.bottom, width, height, 0, 0, 0);
    glyphs.push({ code, bitmap });
  }
  return glyphs;
}

const SAMPLE_ORDER = [/[A-Z]/, /[a-z]/, /\d/, /[^A-Za-z\d]/];

/** As many of the font's visible characters as fit on the screen, letters and digits first. */
export function sampleText({ glyphs, height }: Font): string {
  const inked = glyphs.filter(({ bitmap }) => hasInk(bitmap));
  const ordered = SAMPLE_ORDER.flatMap((kind) =>
    inked.filter(({ code }) => kind.test(String.fromCharCode(code))),
  );
  let linesLeft = height > 0 ? Math.max(Math.floor(SCREEN.height / height), 1) : 1;
  let text = '';
  let x = 0;
  for (const { code, bitmap } of ordered) {
    if (x > 0 && x + bitmap.width > SCREEN.width) {
      if (--linesLeft === 0) break;
      x = 0;
    }
    text += String.fromCharCode(code);
    x += bitmap.width;
  }
  return text;
}
