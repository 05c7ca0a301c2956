import { writeForBrick } from '../analyse/brick-fit.js';
import { reframe } from '../draw/bitmap-tools.js';
import type { Bitmap } from '../draw/bitmap.js';
import { isEmptyRect, type Rect } from '../draw/rect.js';
import { requireInteger, RicError } from '../errors.js';
import { arg, op } from '../format/build.js';
import { lookUpTable } from '../format/look-up-table.js';
import { FRAME_MS, timesNote } from '../format/metadata-varmaps.js';
import type { Op, SpriteOp } from '../format/ops.js';
import { LARGEST_LITERAL } from '../format/words.js';
import { LARGEST_SPRITE_BYTES } from '../format/write.js';
import { LIMITS } from '../limits.js';
import { plural } from '../wording.js';
import { checkFrameCount } from './animation.js';
import { isSameRect, distinctBitmaps } from './bitmaps.js';
import type { Animation } from './document.js';

/** The last slots look up whether a frame is in this group of sprites, in which sprite, and in which row. */
const [WHICH_HEIGHT, WHICH_SPRITE, WHICH_ROW] = [8, 9, 10];
const SPRITES_PER_GROUP = WHICH_HEIGHT - 1;
/** The firmware holds a row's number in 16 bits with a sign. */
const MOST_ROWS = 0x7fff;
/** What a file has room for, beside the tables of the longest animation. */
const MOST_PIXEL_BYTES = LIMITS.fileBytes - 128 * 1024;

/** A RIC file that draws a bitmap where it lies, which may not be left of or below (0, 0). */
export function bitmapToRic(bitmap: Bitmap): Uint8Array {
  return writeForBrick(pictureRecords(bitmap));
}

function pictureRecords(bitmap: Bitmap): Op[] {
  const { left, bottom, width, height } = bitmap;
  const ops: Op[] = [op.description(width, height)];
  // A picture too large for one record is drawn in bands, each redefining the same sprite.
  const bandHeight = bandHeightOf(bitmap);
  for (let y = bottom; y < bottom + height; y += bandHeight) {
    const band = reframe(bitmap, {
      left,
      bottom: y,
      width,
      height: Math.min(bandHeight, bottom + height - y),
    });
    ops.push(op.sprite(1, band), op.copybits({ spriteId: 1, width, height: band.height, x: left, y }));
  }
  return ops;
}

function bandHeightOf({ width }: Rect): number {
  return Math.min(Math.floor(LARGEST_SPRITE_BYTES / Math.ceil(width / 8)), LARGEST_LITERAL);
}

/** Throws unless `writeAnimation` can write it. It reads no pixels unless the frames are very many and large. */
export function checkAnimationWritable({ frames }: Animation): void {
  const bitmaps = frames.map(({ bitmap }) => bitmap);
  const [first] = bitmaps;
  if (!first || isEmptyRect(first))
    throw new RicError('invalid-argument', 'A picture needs at least one pixel.');
  if (!bitmaps.every((bitmap) => isSameRect(bitmap, first)))
    throw new RicError('invalid-argument', 'All frames must have the same size and place.');
  checkFrameCount(frames.length);
  for (const { ms } of frames)
    requireInteger("A frame's time in milliseconds", ms, FRAME_MS.least, FRAME_MS.most);

  checkFramesFit(first, frames.length, () => distinctBitmaps(bitmaps).stored.length);
}

/** Throws unless a file can hold so many frames of this size. Equal ones are counted only if that matters. */
export function checkFramesFit(frame: Rect, count: number, countDistinct: () => number): void {
  const { left, bottom, width, height } = frame;
  const bands = Math.ceil(height / bandHeightOf(frame));
  if (Math.max(left, width, bottom + (bands - 1) * bandHeightOf(frame)) > LARGEST_LITERAL) {
    const message = `A picture of ${width}×${height} at ${left}, ${bottom} does not fit a file, whose numbers end at ${LARGEST_LITERAL}.`;
    throw new RicError('picture-size-limit', message);
  }
  const hasRoomFor = (stored: number): boolean => stored * Math.ceil(width / 8) * height <= MOST_PIXEL_BYTES;
  if (count === 1 || (bands === 1 && (hasRoomFor(count) || hasRoomFor(countDistinct())))) return;
  const message = `${plural(count, 'frame')} of ${width}×${height} are too much for one file, and far too much for a brick. Fit them to the screen, or drop some.`;
  throw new RicError('picture-size-limit', message);
}

/** With several frames, parameter 0 picks one, counted from 0, on either firmware. Equal frames are stored once. */
export function writeAnimation(animation: Animation): Uint8Array {
  checkAnimationWritable(animation);
  return writeForBrick(animationRecords(animation));
}

/** The records of an animation that `checkAnimationWritable` has passed. */
export function animationRecords({ frames }: Animation): Op[] {
  const { bitmap: first } = frames[0]!;
  if (frames.length === 1) return pictureRecords(first);

  const { left: x, bottom: y, width, height } = first;
  const { stored, places } = distinctBitmaps(frames.map(({ bitmap }) => bitmap));
  const perSprite = Math.floor(Math.min(LARGEST_SPRITE_BYTES / first.stride, MOST_ROWS) / height);
  const table = (slot: number, valueAt: (sprite: number, row: number) => number): Op =>
    lookUpTable(
      slot,
      0,
      places.map((place) => valueAt(Math.floor(place / perSprite), place % perSprite)),
    );

  // There are too few slots for the longest animations. Their sprites come in groups, which take turns in the
  // slots, and each group copies no rows for a frame that lies in another.
  const groups = inShares(inShares(stored, perSprite), SPRITES_PER_GROUP);
  const isSplit = stored.length > perSprite;
  const isGrouped = groups.length > 1;
  const drawGroup = (sprites: readonly Bitmap[][], group: number): Op[] => {
    const isHere = (sprite: number): boolean => Math.floor(sprite / SPRITES_PER_GROUP) === group;
    return [
      ...sprites.map((share, index) => stacked(index + 1, share)),
      ...(isGrouped ? [table(WHICH_HEIGHT, (sprite) => (isHere(sprite) ? height : 0))] : []),
      ...(isSplit
        ? [table(WHICH_SPRITE, (sprite) => 1 + (isHere(sprite) ? sprite % SPRITES_PER_GROUP : 0))]
        : []),
      table(WHICH_ROW, (sprite, row) => (isHere(sprite) ? row * height : 0)),
      op.copybits({
        spriteId: isSplit ? arg(0, WHICH_SPRITE) : 1,
        srcY: arg(0, WHICH_ROW),
        width,
        height: isGrouped ? arg(0, WHICH_HEIGHT) : height,
        x,
        y,
      }),
    ];
  };
  const note = timesNote(frames.map(({ ms }) => ms));
  return [op.description(width, height), ...(note ? [note] : []), ...groups.flatMap(drawGroup)];
}

function inShares<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}

/** The first frame is the lowest. */
function stacked(id: number, frames: readonly Bitmap[]): SpriteOp {
  const {
    height,
    stride,
    bits: { length },
  } = frames[0]!;
  const bits = new Uint8Array(length * frames.length);
  for (const [row, frame] of frames.entries()) bits.set(frame.bits, bits.length - (row + 1) * length);
  return op.sprite(id, { height: height * frames.length, stride, bits });
}
