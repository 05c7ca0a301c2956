import type { Cell } from '../convert/sheet-cells.js';
import { importImages } from '../convert/import-image.js';
import { countInk, hasInk, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { RicError } from '../errors.js';
import { LARGEST_LITERAL } from '../format/words.js';
import type { DecodedImage, ImageEngine } from '../image/engine.js';
import { withoutGridLines } from './sheet-grid.js';
import type { Typeface } from './typeface.js';

const [SPACE, LAST_ASCII] = [32, 126];
/** The dark pixels are a shadow if more than this share of them lie below or right of a light one. */
const SHADOW_SHARE = 0.9;

/** Refuses an image that the engine would reduce, since that ruins the letters. */
export function decodeSheet(engine: ImageEngine, file: Uint8Array): DecodedImage {
  const image = engine.countPixels(file) <= LARGEST_LITERAL ** 2 ? engine.decode(file) : undefined;
  if (image && image.width >= image.fullWidth && image.height >= image.fullHeight) return image;
  throw new RicError(
    'picture-size-limit',
    `This image is over the sheet size limit of ${LARGEST_LITERAL} pixels a side. Put its letters in more rows, or make it smaller.`,
  );
}

/** The cells stand for `codes` in order, row by row, unless the sheet is a whole code page. */
export function readSheet(image: DecodedImage, cell: Cell, codes: readonly number[]): Typeface {
  const { width, height } = cell;
  const cells = withoutGridLines(image, cell);
  const sheet =
    silhouetteOf(cells) ?? inkOf({ ...image, ...cells, fullWidth: cells.width, fullHeight: cells.height });
  const [columns, rows] = [Math.floor(sheet.width / width), Math.floor(sheet.height / height)];
  const size = `${image.width}×${image.height}`;
  if (columns * rows === 0)
    throw new RicError(
      'invalid-argument',
      `A cell of ${width}×${height} is larger than the sheet of ${size}.`,
    );

  const inkAt = (index: number): Bitmap => {
    if (index < 0) return new Bitmap({ ...EMPTY_RECT, width, height });
    const left = (index % columns) * width;
    const bottom = sheet.height - (Math.floor(index / columns) + 1) * height;
    return new Bitmap(
      { left: 0, bottom: 0, width, height },
      reframe(sheet, { left, bottom, width, height }).bits,
    );
  };
  const cellCount = columns * rows;
  const isInked = (index: number): boolean => index < cellCount && hasInk(inkAt(index));
  const byCode = isCodePage(cellCount, isInked);
  // Many sheets start with "!", since a space needs no drawing.
  const lacksSpace =
    codes[0] === SPACE && isInked(0) && isInked(codes.length - 2) && !isInked(codes.length - 1);
  const indexOf = (place: number): number => (byCode ? codes[place]! : lacksSpace ? place - 1 : place);
  const glyphs = codes.flatMap((code, place) =>
    indexOf(place) < cellCount ? [[code, { ink: inkAt(indexOf(place)), advance: width }] as const] : [],
  );
  const warnings = [];
  if (sheet.width % width > 0 || sheet.height % height > 0)
    warnings.push(
      `Cells of ${width}×${height} do not fill the sheet of ${size}. Check their size, and whether lines or a margin lie between them.`,
    );
  else if (glyphs.some(([code, { ink }]) => code === SPACE && hasInk(ink)))
    warnings.push(
      'The cell for the space is not blank. Check that the characters are those of the sheet, in its order.',
    );
  return { glyphs: new Map(glyphs), ascent: height, descent: 0, warnings };
}

/** The blank cell of the space shows whether a sheet starts at code 0 or with the space. */
function isCodePage(cells: number, isInked: (index: number) => boolean): boolean {
  if (cells !== 128 && cells !== 256) return cells > LAST_ASCII && !isInked(SPACE) && isInked(SPACE + 1);
  if (isInked(SPACE)) return cells === 256 && isInked(0);
  return Array.from({ length: cells - SPACE }, (_, index) => SPACE + index).some(isInked);
}

/** On a transparent ground all that shows is ink, unless it has both dark and light parts. A shadow is left out. */
function silhouetteOf({ width, height, data }: RgbaImage): Bitmap | undefined {
  const area = { ...EMPTY_RECT, width, height };
  const [ink, light] = [new Bitmap(area), new Bitmap(area)];
  let [darkest, lightest, hasGround, dark, shadowed] = [255, 0, false, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (data[4 * at + 3]! < 128) {
      hasGround = true;
      continue;
    }
    const shade = (data[4 * at]! + data[4 * at + 1]! + data[4 * at + 2]!) / 3;
    darkest = Math.min(darkest, shade);
    lightest = Math.max(lightest, shade);
    const [x, y] = [at % width, height - 1 - Math.floor(at / width)];
    ink.set(x, y, true);
    light.set(x, y, shade >= 128);
    if (shade >= 128) continue;
    dark++;
    if (light.get(x - 1, y + 1) || light.get(x - 1, y) || light.get(x, y + 1)) shadowed++;
  }
  if (!hasGround) return undefined;
  return lightest - darkest < 128 ? ink : shadowed > SHADOW_SHARE * dark ? light : undefined;
}

/** Whichever of dark and light there is less of is the ink. */
function inkOf(image: DecodedImage): Bitmap {
  const inBlack = (invert: boolean): Bitmap =>
    importImages([image], { size: 'keep', threshold: 'auto', invert }).bitmaps[0]!;
  const dark = inBlack(false);
  return countInk(dark) * 2 > dark.width * dark.height ? inBlack(true) : dark;
}
