import { importImages } from '../convert/import-image.js';
import { countInk, hasInk, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT } from '../draw/rect.js';
import type { RgbaImage } from '../draw/rgba.js';
import { RicError } from '../errors.js';
import type { DecodedImage } from '../image/engine.js';
import { withoutGridLines, type Cell } from './sheet-grid.js';
import type { Typeface } from './typeface.js';

const SPACE = 32;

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
    const left = (index % columns) * width;
    const bottom = sheet.height - (Math.floor(index / columns) + 1) * height;
    return new Bitmap(
      { left: 0, bottom: 0, width, height },
      reframe(sheet, { left, bottom, width, height }).bits,
    );
  };
  const byCode = isCodePage(columns * rows, (index) => hasInk(inkAt(index)));
  const glyphs = codes.flatMap((code, place) => {
    const index = byCode ? code : place;
    return index < columns * rows ? [[code, { ink: inkAt(index), advance: width }] as const] : [];
  });
  const warnings =
    sheet.width % width === 0 && sheet.height % height === 0
      ? []
      : [
          `Cells of ${width}×${height} do not fill the sheet of ${size}. Check their size, and whether lines or a margin lie between them.`,
        ];
  return { glyphs: new Map(glyphs), ascent: height, descent: 0, warnings };
}

/** The blank cell of the space shows whether a sheet starts at code 0 or with the space. */
function isCodePage(cells: number, isInked: (index: number) => boolean): boolean {
  if (cells !== 128 && cells !== 256) return false;
  if (isInked(SPACE)) return cells === 256 && isInked(0);
  return Array.from({ length: cells - SPACE }, (_, index) => SPACE + index).some(isInked);
}

/** On a transparent ground all that shows is ink, unless it has both dark and light parts. */
function silhouetteOf({ width, height, data }: RgbaImage): Bitmap | undefined {
  const ink = new Bitmap({ ...EMPTY_RECT, width, height });
  let [darkest, lightest, hasGround] = [255, 0, false];
  for (let at = 0; at < width * height; at++) {
    if (data[4 * at + 3]! < 128) {
      hasGround = true;
      continue;
    }
    const shade = (data[4 * at]! + data[4 * at + 1]! + data[4 * at + 2]!) / 3;
    darkest = Math.min(darkest, shade);
    lightest = Math.max(lightest, shade);
    ink.set(at % width, height - 1 - Math.floor(at / width), true);
  }
  return hasGround && lightest - darkest < 128 ? ink : undefined;
}

/** Whichever of dark and light there is less of is the ink. */
function inkOf(image: DecodedImage): Bitmap {
  const inBlack = (invert: boolean): Bitmap =>
    importImages([image], { size: 'keep', threshold: 'auto', invert }).bitmaps[0]!;
  const dark = inBlack(false);
  return countInk(dark) * 2 > dark.width * dark.height ? inBlack(true) : dark;
}
