import { charactersOf, GLYPH_TABLES } from '../analyse/font.js';
import { reachedRecords } from '../analyse/reached-records.js';
import { toInt16 } from '../draw/arithmetic.js';
import { Bitmap } from '../draw/bitmap.js';
import { glyphRect } from '../draw/glyphs.js';
import { isEmptyRect, type Rect } from '../draw/rect.js';
import type { Scope } from '../draw/arguments-and-slots.js';
import { applyVarmap } from '../draw/varmap.js';
import { LAST_CODE, readCharactersNote } from '../format/metadata-varmaps.js';
import type { CopybitsOp, DescriptionOp, Op, RicFile, SpriteOp, VarmapOp } from '../format/ops.js';
import { FONT_SLOTS, isFontDescription, referenceIn } from '../format/words.js';
import { Budget, LIMITS } from '../limits.js';
import type { FontDocument } from './document.js';
import { UsedParts } from './used-parts.js';
import { ALL_CODES } from './write-font.js';

/** The file as letters, if it is one sprite, its four tables and a font description. */
export function readFontDocument(file: RicFile): FontDocument | undefined {
  for (const [op, index, scope] of reachedRecords(file)) {
    if (isFontDescription(op)) return fontAt(file, op, scope, file.ops[index + 1]);
  }
  return undefined;
}

function fontAt(
  file: RicFile,
  description: DescriptionOp,
  scope: Scope,
  next?: Op,
): FontDocument | undefined {
  const used = new UsedParts(file, new Budget());
  const tables = GLYPH_TABLES.flatMap((slot) => scope.varmap(slot) ?? []);
  if (tables.length < GLYPH_TABLES.length || !tables.every(isLevelPastCodes)) return undefined;
  const glyphs = takeGlyphs(scope, used);
  if (!glyphs) return undefined;

  const note = readCharactersNote(file.ops);
  const sprite = scope.sprite(FONT_SLOTS.sprite)!;
  const firstLetterCopy =
    next && copiesFirstLetter(next) && missesWithoutParameters(next, sprite) ? next : undefined;
  for (const op of [description, ...tables, note?.record, firstLetterCopy]) if (op) used.use(op);
  const characters = note?.content ?? charactersOf(tables);
  const letters = [...characters].map(([code, character]) => ({ code, character, bitmap: glyphs[code]! }));
  if (letters.length === 0 || letters.some(({ bitmap }) => isEmptyRect(bitmap)) || !used.isEverything())
    return undefined;

  const standIns = new Map(
    [...glyphs.entries()].filter(
      ([code, { width, height }]) => !characters.has(code) && (width > 0 || height !== description.height),
    ),
  );
  return {
    kind: 'font',
    letters,
    lineHeight: description.height,
    columnWidth: description.width,
    ...(standIns.size > 0 && { standIns }),
    ...(firstLetterCopy && { firstLetterCopy }),
  };
}

/** Whether all numbers above the last code give one result. */
function isLevelPastCodes(table: VarmapOp): boolean {
  const beyond = applyVarmap(table, LAST_CODE + 1);
  return (
    table.points.at(-1)!.range === beyond &&
    table.points.every(
      ({ domain, range }, at) =>
        domain <= LAST_CODE + 1 || (range === beyond && (table.points[at - 1]?.range ?? range) === beyond),
    )
  );
}

/** What each of `ALL_CODES` draws. */
function takeGlyphs(scope: Scope, used: UsedParts): Bitmap[] | undefined {
  const sprite = scope.sprite(FONT_SLOTS.sprite);
  if (!sprite) return undefined;
  const glyphs: Bitmap[] = [];
  const known = new Map<string, Bitmap>();
  let bytes = 0;
  for (const code of ALL_CODES) {
    const source: Rect = glyphRect(scope, code);
    const key = Object.values(source).join();
    if (!known.has(key)) {
      const glyph = new Bitmap({ ...source, left: 0, bottom: 0 });
      bytes += glyph.bits.length;
      if (bytes > LIMITS.fileBytes || !(isEmptyRect(source) || used.take(sprite, source, glyph, 0, 0)))
        return undefined;
      known.set(key, glyph);
    }
    glyphs.push(known.get(key)!);
  }
  return glyphs;
}

/** Such a record finds its pixels through the font's own tables, so it follows wherever the writer puts them. */
function copiesFirstLetter(op: Op): op is CopybitsOp {
  if (op.type !== 'copybits' || op.spriteId !== FONT_SLOTS.sprite) return false;
  const references = [op.srcX, op.srcY, op.width, op.height].map(referenceIn);
  return (
    references.every((reference, at) => reference?.index === 0 && reference.slot === GLYPH_TABLES[at]) &&
    ![op.options, op.x, op.y].some(referenceIn)
  );
}

/**
 * Without parameters, the enhanced firmware takes each reference's own bits for its value. The copy then draws the
 * same in every layout if it is empty, or lies above the sprite. The writer's sprite is no taller, but may be just
 * one byte wide, and what lies past a row's end is read from the rows below.
 */
function missesWithoutParameters({ srcX, srcY, width, height }: CopybitsOp, { rows }: SpriteOp): boolean {
  const size = { width: toInt16(width), height: toInt16(height) };
  if (size.width <= 0 || size.height <= 0) return true;
  return toInt16(srcY) - rows >= Math.max(toInt16(srcX) + size.width, 0) / 8;
}
