// What the pixel tools paint on among records: a sprite, seen where the file shows it.
import { bitmapToRic } from '../convert/make-ric.js';
import { reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { checkCall, type Call, type View } from '../draw/call.js';
import { Interpreter } from '../draw/interpreter.js';
import { Raster } from '../draw/raster.js';
import { EMPTY_RECT, intersection, isEmptyRect, SCREEN, union, type Rect } from '../draw/rect.js';
import type { Surface } from '../draw/surface.js';
import { op } from '../format/build.js';
import type { Point, RicFile, SpriteOp } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { isFontDescription, LARGEST_LITERAL, Option } from '../format/words.js';
import { LARGEST_SPRITE_BYTES } from '../format/write.js';
import { Budget } from '../limits.js';
import { freeSlot, insertRecords, withRecords } from './records.js';

/** One copy from a sprite: by a copybits, or of one letter of a font's text. */
export interface Piece {
  /** The indexes of the record that copies, and of the sprite. */
  readonly record: number;
  readonly sprite: number;
  readonly source: Point;
  readonly area: Rect;
  /** `Option.invert`, or 0. */
  readonly inversion: number;
}

export interface CopiedPixels {
  /** The pixels as they appear, where they appear. */
  readonly bitmap: Bitmap;
  /** None for a file that has yet to be given a sprite. */
  readonly pieces: readonly Piece[];
}

/** Which piece is meant, where there are several. */
interface CopyChoice {
  readonly record?: number;
  readonly point?: Point;
}

const LARGEST_PIECE = LARGEST_LITERAL + 1;

export function blankPicture(): RicFile {
  return parseRic(bitmapToRic(new Bitmap(SCREEN)));
}

export function copiedPixelsOf(
  file: RicFile,
  view: View,
  call: Call | undefined,
  aim: CopyChoice = {},
): CopiedPixels {
  return pixelsOf(file, aimedAt(piecesOf(file, view, call), aim));
}

function pixelsOf(file: RicFile, pieces: readonly Piece[]): CopiedPixels {
  const bitmap = new Bitmap(pieces.length > 0 ? pieces.map(({ area }) => area).reduce(union) : SCREEN);
  const raster = new Raster(bitmap, new Budget());
  for (const { sprite, source, area, inversion } of pieces) {
    const { left, bottom, width, height } = area;
    raster.blit(file.ops[sprite] as SpriteOp, source.x, source.y, width, height, left, bottom, inversion);
  }
  return { bitmap, pieces };
}

/** The file with `painted` in place of the copied pixels. It is the same file if they are equal. */
export function withPixels(file: RicFile, copied: CopiedPixels, painted: Bitmap): RicFile {
  if (painted.bits.every((byte, at) => byte === copied.bitmap.bits[at])) return file;
  if (copied.pieces.length === 0) return withBackground(file, painted);
  const ops = [...file.ops];
  for (const piece of copied.pieces)
    ops[piece.sprite] = repainted(ops[piece.sprite] as SpriteOp, piece, copied.bitmap, painted);
  return withRecords(file, ops);
}

/** The file with other pixels in its sprites, so that each copy of `call` shows its part of `drawing`. */
export function withDrawing(file: RicFile, call: Call, drawing: Bitmap): RicFile {
  return piecesOf(file, 'picture', call).reduce(
    (last, piece) => withPixels(last, pixelsOf(last, [piece]), reframe(drawing, piece.area)),
    file,
  );
}

export function piecesOf(file: RicFile, view: View, call: Call | undefined): Piece[] {
  const checked = checkCall(call);
  const sprites = new Map<unknown, number>();
  const pieces: Piece[] = [];
  let record = 0;
  const recorder: Surface = {
    budget: new Budget(checked.workLimit),
    bottom: 0,
    top: -1,
    fill: () => undefined,
    line: () => undefined,
    blit(pixels, x, y, width, height, left, bottom, options) {
      const sprite = sprites.get(pixels);
      const area = {
        left,
        bottom,
        width: Math.min(width, LARGEST_PIECE),
        height: Math.min(height, LARGEST_PIECE),
      };
      if (sprite !== undefined && !isEmptyRect(area))
        pieces.push({ record, sprite, source: { x, y }, area, inversion: options & Option.invert });
    },
  };
  // Only text depends on the screen's edges; LEGO's firmware would cut a copy in parts there.
  const interpreter = new Interpreter(checked, checked.rules.drawsFonts ? view : 'picture', recorder);
  for (const each of file.ops) {
    if (each.type === 'sprite') sprites.set(each, record);
    if (!interpreter.step(each)) break;
    record++;
  }
  return pieces;
}

function aimedAt(pieces: readonly Piece[], { record, point }: CopyChoice): Piece[] {
  const ofRecord = pieces.filter((piece) => piece.record === record || piece.sprite === record);
  const candidates = ofRecord.length > 0 ? ofRecord : pieces;
  const spot = point ? { left: point.x, bottom: point.y, width: 1, height: 1 } : EMPTY_RECT;
  const hit = candidates.findLast(({ area }) => !isEmptyRect(intersection(area, spot)));
  return hit ? [hit] : candidates.slice(0, 1);
}

/** Only the bits that differ are written, so the sprite's padding and its other parts stay as they are. */
function repainted(
  sprite: SpriteOp,
  { source, area, inversion }: Piece,
  before: Bitmap,
  after: Bitmap,
): SpriteOp {
  let data: Uint8Array | undefined;
  for (let y = area.bottom; y < area.bottom + area.height; y++) {
    const start = before.rowStart(y);
    const rowBit = (sprite.rows - 1 - (source.y + y - area.bottom)) * sprite.rowBytes * 8 + source.x;
    for (let column = 0; column < area.width; column++) {
      const changed = before.bits[start + (column >> 3)]! ^ after.bits[start + (column >> 3)]!;
      if (changed === 0) column |= 7;
      if (!(changed & (0x80 >> (column & 7)))) continue;
      data ??= wholeData(sprite);
      const bit = rowBit + column;
      if (bit < 0 || bit >= data.length * 8) continue;
      if (after.get(area.left + column, y) === !inversion) data[bit >> 3]! |= 0x80 >> (bit & 7);
      else data[bit >> 3]! &= ~(0x80 >> (bit & 7));
    }
  }
  return data ? { ...sprite, data } : sprite;
}

function wholeData({ rows, rowBytes, data }: SpriteOp): Uint8Array {
  const whole = new Uint8Array(Math.min(rows * rowBytes, LARGEST_SPRITE_BYTES));
  whole.set(data);
  return whole;
}

/** It goes under the shapes, since LEGO's firmware can only copy opaquely. */
function withBackground(file: RicFile, bitmap: Bitmap): RicFile {
  const spriteId = freeSlot(file);
  const copy = op.copybits({ spriteId, width: bitmap.width, height: bitmap.height });
  const [first] = file.ops;
  const index = first?.type === 'description' && !isFontDescription(first) ? 1 : 0;
  return insertRecords(file, index, op.sprite(spriteId, bitmap), copy);
}
