import { FLASH_BYTES, writeForBrick } from '../analyse/brick-fit.js';
import { paste, reframe } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { EMPTY_RECT, isEmptyRect, union } from '../draw/rect.js';
import { RicError } from '../errors.js';
import { arg, op } from '../format/build.js';
import { lookUpTable } from '../format/look-up-table.js';
import type { Op } from '../format/ops.js';
import { LAST_SLOT } from '../format/words.js';
import { LARGEST_SPRITE_BYTES } from '../format/write.js';
import { LIMITS } from '../limits.js';
import { plural } from '../wording.js';

/** A RIC file that draws a bitmap where it lies, which may not be left of or below (0, 0). */
export function bitmapToRic(bitmap: Bitmap): Uint8Array {
  const { left, bottom, width, height } = bitmap;
  const ops: Op[] = [op.description(width, height)];
  // A picture too large for one record is drawn in bands, each redefining the same sprite.
  const bandHeight = Math.floor(LARGEST_SPRITE_BYTES / bitmap.stride);
  for (let y = bottom; y < bottom + height; y += bandHeight) {
    const band = reframe(bitmap, {
      left,
      bottom: y,
      width,
      height: Math.min(bandHeight, bottom + height - y),
    });
    ops.push(op.sprite(1, band), op.copybits({ spriteId: 1, width, height: band.height, x: left, y }));
  }
  return writeForBrick(ops);
}

/** The last two slots look up a frame's sprite, and its row there. */
const [WHICH_SPRITE, WHICH_ROW] = [LAST_SLOT - 1, LAST_SLOT];
/** The firmware holds a row's number in 16 bits with a sign. */
const MOST_ROWS = 0x7fff;

/** A RIC file whose parameter 0 picks a frame, counted from 0, on either firmware. Equal frames are stored once. */
export function framesToRic(frames: readonly Bitmap[]): Uint8Array {
  const area = frames.reduce(union, EMPTY_RECT);
  if (isEmptyRect(area))
    throw new RicError('invalid-argument', 'An animation needs at least one frame with pixels.');
  checkFrameCount(frames.length);
  const { width, height } = area;
  const stored: Bitmap[] = [];
  const places = frames.map((frame) => {
    const whole = reframe(frame, area);
    const twin = stored.findIndex(({ bits }) => bits.every((byte, at) => byte === whole.bits[at]));
    return twin < 0 ? stored.push(whole) - 1 : twin;
  });

  const perSprite = Math.floor(Math.min(LARGEST_SPRITE_BYTES / stored[0]!.stride, MOST_ROWS) / height);
  const spriteCount = Math.ceil(stored.length / perSprite);
  if (spriteCount >= WHICH_SPRITE) {
    const message = `${plural(stored.length, 'frame')} of ${width}×${height} are too much for one file, and far too much for a brick. Fit them to the screen, or drop some.`;
    throw new RicError('picture-size-limit', message);
  }
  const sprites = Array.from({ length: spriteCount }, (_, index) => {
    const share = stored.slice(index * perSprite, (index + 1) * perSprite);
    const sheet = new Bitmap({ left: 0, bottom: 0, width, height: height * share.length });
    for (const [row, frame] of share.entries()) paste(sheet, frame, 0, row * height);
    return op.sprite(index + 1, sheet);
  });
  const isSplit = spriteCount > 1;
  return writeForBrick([
    op.description(width, height),
    ...sprites,
    ...(isSplit
      ? [
          lookUpTable(
            WHICH_SPRITE,
            0,
            places.map((place) => 1 + Math.floor(place / perSprite)),
          ),
        ]
      : []),
    lookUpTable(
      WHICH_ROW,
      0,
      places.map((place) => (place % perSprite) * height),
    ),
    op.copybits({
      spriteId: isSplit ? arg(0, WHICH_SPRITE) : 1,
      srcY: arg(0, WHICH_ROW),
      width,
      height,
      x: Math.max(area.left, 0),
      y: Math.max(area.bottom, 0),
    }),
  ]);
}

export function checkFrameCount(count: number): void {
  if (count > LIMITS.frames)
    throw new RicError(
      'picture-size-limit',
      `It has ${plural(count, 'frame')}, over the limit of ${LIMITS.frames}. Shorten it first.`,
    );
}

export function everyNth<Frame>(frames: readonly Frame[], step: number): Frame[] {
  return frames.filter((_, index) => index % step === 0);
}

/** Keeping one frame in so many makes the animation fit an empty brick with either firmware. */
export function stepToFit(frames: readonly Bitmap[]): number | undefined {
  const { width, height } = frames.reduce(union, EMPTY_RECT);
  const most = Math.floor(FLASH_BYTES.enhanced / (Math.ceil(width / 8) * height + 10)) - 1;
  return most < 2 ? undefined : Math.ceil(frames.length / most);
}
