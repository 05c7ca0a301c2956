import { hasInk } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { glyphRect } from '../draw/glyphs.js';
import { Raster } from '../draw/raster.js';
import { isEmptyRect, SCREEN } from '../draw/rect.js';
import type { Scope } from '../draw/arguments-and-slots.js';
import { applyVarmap } from '../draw/varmap.js';
import { LAST_CODE, readCharactersNote } from '../format/metadata-varmaps.js';
import type { Drawable, VarmapOp } from '../format/ops.js';
import { FONT_SLOTS, isFontDescription } from '../format/words.js';
import { Budget } from '../limits.js';
import { changingRange, enclosingRange } from './ranges.js';
import { reachedRecords } from './reached-records.js';

export interface Glyph {
  readonly code: number;
  /** What one types for it: the Latin-1 character of its code, unless the file notes another. */
  readonly character: string;
  readonly bitmap: Bitmap;
}

export interface Font {
  /** How far wrapped text moves for a new column, and for a new line. */
  readonly width: number;
  readonly height: number;
  /** By character code. Other codes draw nothing, or repeat the first or the last glyph. */
  readonly glyphs: readonly Glyph[];
}

/** A glyph this large cannot be text for a 100×64 screen, and is cut down in the table. */
export const LARGEST_GLYPH = 256;

/** The slots of the varmaps that give a glyph's rectangle. */
export const GLYPH_TABLES = [FONT_SLOTS.x, FONT_SLOTS.y, FONT_SLOTS.width, FONT_SLOTS.height] as const;

/** The file's font, if it has a font description that the enhanced firmware reaches. */
export function readFont(file: Drawable): Font | undefined {
  for (const [op, , scope] of reachedRecords(file)) {
    if (isFontDescription(op)) return { width: op.width, height: op.height, glyphs: glyphsIn(file, scope) };
  }
  return undefined;
}

/** The letters that a font's tables imply: the codes over which they change, but for those of no size. */
export function charactersOf(tables: readonly VarmapOp[]): Map<number, string> {
  const ranges = tables.flatMap((table) => changingRange(table) ?? []);
  const { min, max } = ranges.length > 0 ? enclosingRange(ranges) : { min: 0x20, max: 0x7e };
  const sizes = tables.filter(({ id }) => id === FONT_SLOTS.width || id === FONT_SLOTS.height);
  const characters = new Map<number, string>();
  for (let code = Math.max(min, 1); code <= Math.min(max, LAST_CODE); code++) {
    if (sizes.every((table) => applyVarmap(table, code) > 0)) characters.set(code, String.fromCharCode(code));
  }
  return characters;
}

function glyphsIn(file: Drawable, scope: Scope): Glyph[] {
  const sprite = scope.sprite(FONT_SLOTS.sprite);
  if (!sprite) return [];
  const tables = GLYPH_TABLES.flatMap((slot) => scope.varmap(slot) ?? []);

  const glyphs: Glyph[] = [];
  for (const [code, character] of readCharactersNote(file.ops)?.content ?? charactersOf(tables)) {
    const source = glyphRect(scope, code);
    if (isEmptyRect(source)) continue;
    const width = Math.min(source.width, LARGEST_GLYPH);
    const height = Math.min(source.height, LARGEST_GLYPH);
    const bitmap = new Bitmap({ left: 0, bottom: 0, width, height });
    new Raster(bitmap, new Budget()).blit(sprite, source.left, source.bottom, width, height, 0, 0, 0);
    glyphs.push({ code, character, bitmap });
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
