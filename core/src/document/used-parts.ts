import type { Bitmap } from '../draw/bitmap.js';
import { Raster } from '../draw/raster.js';
import { EMPTY_RECT, encloses, type Rect } from '../draw/rect.js';
import type { Op, RicFile, SpriteOp } from '../format/ops.js';
import type { Budget } from '../limits.js';

/** The black pixels of a sprite that no copy has read yet, and the column after the last one that was read. */
interface Remains {
  readonly ink: Uint8Array;
  reach: number;
}

/** Notes which records and pixels a document has taken from a file, to tell whether writing it back would drop anything. */
export class UsedParts {
  readonly #used = new Set<Op>();
  readonly #remains = new Map<SpriteOp, Remains>();

  constructor(
    private readonly file: RicFile,
    private readonly budget: Budget,
  ) {}

  use(op: Op): void {
    this.#used.add(op);
  }

  /** Copies part of a sprite to (x, y). False if the part is not all inside it, where a brick shows stray memory. */
  take(sprite: SpriteOp, source: Rect, target: Bitmap, x: number, y: number): boolean {
    const whole = { ...EMPTY_RECT, width: sprite.rowBytes * 8, height: sprite.rows };
    if (!encloses(whole, source)) return false;
    const { left, bottom, width, height } = source;
    new Raster(target, this.budget).blit(sprite, left, bottom, width, height, x, y, 0);

    const remains = this.#remains.get(sprite) ?? { ink: sprite.data.slice(), reach: 0 };
    this.#remains.set(sprite, remains);
    erase(remains.ink, sprite, source);
    remains.reach = Math.max(remains.reach, left + width);
    this.use(sprite);
    return true;
  }

  /** Whether every record was used, and all ink. A plain description only repeats the size, and is written anew. */
  isEverything(): boolean {
    const isKept = (op: Op): boolean => this.#used.has(op) || (op.type === 'description' && op.options === 0);
    const hasExtra = (op: Op): boolean =>
      op.type === 'raw' || (op.extra?.some((byte) => byte !== 0) ?? false);
    return (
      this.file.ops.every((op) => isKept(op) && !hasExtra(op)) &&
      ![...this.#remains].some(([sprite, remains]) => hidesInk(sprite, remains))
    );
  }
}

function erase(ink: Uint8Array, { rows, rowBytes }: SpriteOp, { left, bottom, width, height }: Rect): void {
  const right = left + width;
  for (let column = left >> 3; column * 8 < right; column++) {
    const taken = (0xff >> Math.max(left - column * 8, 0)) & ~(0xff >> Math.min(right - column * 8, 8));
    for (let y = bottom; y < bottom + height; y++) ink[(rows - 1 - y) * rowBytes + column]! &= ~taken;
  }
}

function hidesInk({ rowBytes }: SpriteOp, { ink, reach }: Remains): boolean {
  // The bits that fill up a row's last byte are no part of the picture, and some tools set them.
  const spareBits = rowBytes * 8 - reach;
  const padding = spareBits < 8 ? (1 << spareBits) - 1 : 0;
  return ink.some((byte, at) => (at % rowBytes === rowBytes - 1 ? byte & ~padding : byte) !== 0);
}
