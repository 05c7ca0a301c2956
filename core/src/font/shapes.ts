import { fixedInstance } from './fixed-instance.js';
import { PRINTABLE_ASCII } from './characters.js';
import type { FontWeight } from './font-weight.js';
import { limitExpansion, pointCounter } from './outline-limit.js';
import { joinTables, type Tables } from './sfnt.js';
import { variationOf } from './variable.js';

export type OutlinePoint = readonly [x: number, y: number];

/** A glyph's outline in ems, with its curves cut into straight pieces. */
export interface Shape {
  readonly contours: readonly (readonly OutlinePoint[])[];
  readonly advance: number;
}

export interface Shapes {
  /** The number of a character's glyph, or 0 if the font lacks it. */
  idOf(character: number): number;
  readonly has: (character: number) => boolean;
  shapeOf(id: number): Shape;
  /** Set for a variable font that offers a choice. */
  readonly weight?: FontWeight;
  /** A font file in which the engine finds these glyphs as `shapeOf` gives them. */
  fileFor(ids: Iterable<number>): Uint8Array;
}

const CURVE_PIECES = 6;
/** Symbol fonts for Windows keep their characters this far up. */
const SYMBOL_OFFSET = 0xf000;

let fontkit: ReturnType<typeof loadFontkit> | undefined;

/** Loads only fontkit's reader of plain fonts, because its unpacking of WOFF2 has no size limit. */
async function loadFontkit() {
  const [{ create, registerFormat }, { TTFFont }] = await Promise.all([
    import('fontkit/core'),
    import('fontkit/formats/TTFFont'),
  ]);
  registerFormat(TTFFont);
  return create;
}

export async function readShapes(tables: Tables, wantedWeight?: number): Promise<Shapes> {
  const create = await (fontkit ??= loadFontkit());
  const hasOutlines = ['glyf', 'CFF ', 'CFF2'].some((tag) => tables.get(tag)?.length);
  // Fontkit looks up no character in a font that has no table of outlines.
  const stored = create(joinTables(hasOutlines ? tables : new Map([...tables, ['glyf', new Uint8Array(4)]])));
  if (!('getGlyph' in stored)) throw new Error('Joined tables are one font, never a collection.');
  const varies = tables.has('fvar') && (tables.has('gvar') || tables.has('CFF2'));
  const { settings, weight } = variationOf(varies ? stored.variationAxes : {}, wantedWeight);
  const font = settings ? stored.getVariation(settings) : stored;
  const lookUp = (character: number): number => font.glyphForCodePoint(character).id;
  limitExpansion(font);
  const spend = pointCounter();
  return {
    idOf: (character) => lookUp(character) || (character < 256 ? lookUp(SYMBOL_OFFSET + character) : 0),
    has: (character) => font.hasGlyphForCodePoint(character),
    weight,
    fileFor(ids) {
      if (!settings) return joinTables(tables);
      // The engine's hinting measures some plain letters, whichever are drawn.
      const needed = [...ids, ...PRINTABLE_ASCII.map(lookUp)];
      return joinTables(fixedInstance(tables, new Map(needed.map((id) => [id, font.getGlyph(id)]))));
    },
    shapeOf(id) {
      if (!hasOutlines) return { contours: [], advance: 0 };
      const { path, advanceWidth } = font.getGlyph(id);
      spend(path.commands.length);
      const contours: OutlinePoint[][] = [];
      for (const { command, args } of path.commands) {
        if (command === 'moveTo') contours.push([]);
        const given = Array.from({ length: args.length / 2 }, (_, at): OutlinePoint => [
          args[2 * at]! / font.unitsPerEm,
          args[2 * at + 1]! / font.unitsPerEm,
        ]);
        const contour = contours.at(-1);
        contour?.push(...(given.length > 1 ? flatten([contour.at(-1)!, ...given]) : given));
      }
      return { contours, advance: advanceWidth / font.unitsPerEm };
    },
  };
}

function flatten(curve: readonly OutlinePoint[]): OutlinePoint[] {
  const along = (points: readonly OutlinePoint[], part: number): OutlinePoint => {
    if (points.length === 1) return points[0]!;
    const between = points.slice(1).map(([x, y], at): OutlinePoint => {
      const [fromX, fromY] = points[at]!;
      return [fromX + (x - fromX) * part, fromY + (y - fromY) * part];
    });
    return along(between, part);
  };
  return Array.from({ length: CURVE_PIECES }, (_, piece) => along(curve, (piece + 1) / CURVE_PIECES));
}

export function edgesOf({ contours }: Shape): (readonly [OutlinePoint, OutlinePoint])[] {
  return contours.flatMap((contour) => contour.map((point, at) => [contour.at(at - 1)!, point] as const));
}

/** The least and the greatest x (axis 0) or y (axis 1) of a shape. */
export function extentOf({ contours }: Shape, axis: 0 | 1): [number, number] {
  const values = contours.flat().map((point) => point[axis]);
  return values.length > 0
    ? [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
    : [0, 0];
}
