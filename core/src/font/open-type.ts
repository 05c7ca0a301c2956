import { countInk, paste, reframe } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { RicError } from '../errors.js';
import { Option } from '../format/words.js';
import type { ImageEngine } from '../image/engine.js';
import type { DrawnGlyph } from '../image/drawn-glyph.js';
import { findPixelGrid, ontoGrid } from './pixel-grid.js';
import { rasteriseShape } from './rasterise-shape.js';
import { readTables } from './sfnt.js';
import { readShapes, type Shape } from './shapes.js';
import { readBitmapSets, type BitmapSet } from './embedded-bitmaps.js';
import { FONT_SIZES, type Typeface } from './typeface.js';
import { isWoff2, unpackWoff2 } from './woff2.js';

interface Drawing {
  readonly engine: () => Promise<ImageEngine>;
  readonly size?: number;
  readonly weight?: number;
}

/** The grid is judged by these, so that it is the same whichever characters are chosen. */
const SAMPLE = Array.from('ABEGHKMORSWaegkmsxy0123458', (letter) => letter.charCodeAt(0));

/** Reads these Unicode characters of a TTF, OTF, TTC, OTB, WOFF or WOFF2 font. */
export async function readOpenType(
  file: Uint8Array,
  characters: readonly number[],
  drawing: Drawing,
): Promise<Typeface> {
  const parsed = await parse(file, characters, drawing.weight).catch(explain);
  const has = (point: number): boolean => {
    try {
      return parsed.has(point);
    } catch (cause) {
      return explain(cause);
    }
  };
  return { ...(await draw(parsed, drawing)), has, weight: parsed.weight };
}

async function draw(
  { tables, ids, shapes, sample, bitmapSets, forEngine }: Awaited<ReturnType<typeof parse>>,
  { engine, size }: Drawing,
): Promise<Typeface> {
  if (![...shapes.values()].some(({ contours }) => contours.length > 0)) {
    if (bitmapSets.length > 0) return fromBitmapSets(bitmapSets, ids, size);
    if (ids.size > 0 && (tables.has('CBDT') || tables.has('sbix')))
      throw new RicError(
        'bad-source',
        'This font holds colour pictures, as emoji fonts do, which cannot be read.',
      );
  }

  const grid = findPixelGrid(sample.length > 0 ? sample : [...shapes.values()]);
  const ownSize = grid && Math.round(grid);
  const warnings = [];
  if (grid && ownSize && ownSize >= FONT_SIZES.least && ownSize <= FONT_SIZES.most) {
    const times = (size ?? ownSize) / ownSize;
    if (Number.isInteger(times)) {
      const glyphs = mapValues(shapes, (shape) => rasteriseShape(ontoGrid(shape, grid), grid * times));
      return { glyphs, ascent: 0, descent: 0, size: ownSize * times };
    }
    warnings.push(`It is a pixel font, which is sharp only at size ${ownSize} and its multiples.`);
  }
  size ??= FONT_SIZES.usual;
  const glyphs = drawSmooth(await engine(), forEngine, shapes, size);
  return { glyphs, ascent: 0, descent: 0, size, warnings };
}

async function parse(file: Uint8Array, characters: readonly number[], weight?: number) {
  const tables = readTables(isWoff2(file) ? await unpackWoff2(file) : file);
  const font = await readShapes(tables, weight);
  const idsOf = (wanted: readonly number[]): Map<number, number> =>
    new Map(wanted.map((each) => [each, font.idOf(each)] as const).filter(([, id]) => id > 0));
  const shapesOf = (ids: Map<number, number>): Map<number, Shape> => mapValues(ids, (id) => font.shapeOf(id));
  const ids = idsOf(characters.filter((each) => !/\p{Cc}/u.test(String.fromCodePoint(each))));
  const sample = [...shapesOf(idsOf(SAMPLE)).values()];
  return {
    tables,
    ids,
    shapes: shapesOf(ids),
    sample,
    bitmapSets: readBitmapSets(tables),
    has: font.has,
    weight: font.weight,
    forEngine: font.fileFor(ids.values()),
  };
}

function explain(cause: unknown): never {
  if (cause instanceof RicError) throw cause;
  throw new RicError('bad-source', 'This font is damaged, or of a kind that cannot be read.', { cause });
}

function fromBitmapSets(
  bitmapSets: readonly BitmapSet[],
  ids: ReadonlyMap<number, number>,
  wanted?: number,
): Typeface {
  const distance = ({ size }: BitmapSet): number => Math.abs(size - (wanted ?? FONT_SIZES.usual));
  const bitmapSet = bitmapSets.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const { size, ascent, descent } = bitmapSet;
  const glyphs = new Map<number, DrawnGlyph>();
  try {
    for (const [character, id] of ids) {
      const glyph = bitmapSet.glyph(id);
      if (glyph) glyphs.set(character, glyph);
    }
  } catch (cause) {
    explain(cause);
  }
  const sizes = bitmapSets.map((each) => each.size).join(', ');
  const warnings =
    (wanted ?? size) === size ? [] : [`It has only bitmaps, of size ${sizes}, so size ${size} was used.`];
  return { glyphs, ascent, descent, size, warnings };
}

/**
 * The engine's hinting makes the evenest letters, but it drops strokes thinner than half a pixel. A glyph that
 * loses much is scanned instead, and so is the whole font if many do, to keep its letters alike.
 */
function drawSmooth(
  engine: ImageEngine,
  font: Uint8Array,
  shapes: ReadonlyMap<number, Shape>,
  size: number,
): Map<number, DrawnGlyph> {
  const drawings = mapValues(shapes, (shape, character) => {
    const scanned = rasteriseShape(shape, size);
    const hinted = engine.drawCharacter(font, size, String.fromCodePoint(character));
    return { scanned, hinted, isBroken: countLost(scanned.ink, hinted.ink) > countInk(scanned.ink) / 8 };
  });
  const isThin = [...drawings.values()].filter(({ isBroken }) => isBroken).length > drawings.size / 5;
  return mapValues(drawings, ({ scanned, hinted, isBroken }) =>
    isThin || (isBroken && countInk(hinted.ink) < countInk(scanned.ink) / 2) ? scanned : hinted,
  );
}

/** The pixels of `whole` with no ink of `hinted` on or beside them. A stem that is only thinner has lost none. */
function countLost(whole: Bitmap, hinted: Bitmap): number {
  const lost = reframe(whole, whole);
  for (const x of [-1, 0, 1])
    for (const y of [-1, 0, 1])
      paste(lost, hinted, hinted.left + x, hinted.bottom + y, Option.and | Option.invert);
  return countInk(lost);
}

function mapValues<From, To>(
  map: ReadonlyMap<number, From>,
  change: (value: From, key: number) => To,
): Map<number, To> {
  return new Map([...map].map(([key, value]) => [key, change(value, key)]));
}
