import { hasInk } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { Raster } from '../draw/raster.js';
import { EMPTY_RECT, encloses, type Rect } from '../draw/rect.js';
import type { Op, RicFile, SpriteOp } from '../format/ops.js';
import { Option } from '../format/words.js';
import type { Budget } from '../limits.js';

/** A sprite's ink that nothing has taken yet, and the column after the rightmost one taken. */
interface Remains {
  readonly ink: Bitmap;
  reach: number;
}

/** Keeps account of what a document has taken from a file, to tell whether writing it back would drop anything. */
export class Ledger {
  readonly #file: RicFile;
  readonly #budget: Budget;
  readonly #used = new Set<Op>();
  readonly #remains = new Map<SpriteOp, Remains>();

  constructor(file: RicFile, budget: Budget) {
    this.#file = file;
    this.#budget = budget;
  }

  use(op: Op): void {
    this.#used.add(op);
  }

  /** Copies part of a sprite to (x, y). False if the part is not all inside it, where a brick shows stray memory. */
  take(sprite: SpriteOp, source: Rect, target: Bitmap, x: number, y: number): boolean {
    const whole = { ...EMPTY_RECT, width: sprite.rowBytes * 8, height: sprite.rows };
    if (!encloses(whole, source)) return false;
    const { left, bottom, width, height } = source;
    new Raster(target, this.#budget).blit(sprite, left, bottom, width, height, x, y, 0);

    const remains = this.#remains.get(sprite) ?? { ink: uncheckedBitmap(sprite), reach: 0 };
    this.#remains.set(sprite, remains);
    this.#erase(remains.ink, source);
    remains.reach = Math.max(remains.reach, left + width);
    this.use(sprite);
    return true;
  }

  /** Whether every record was used, and all ink. A plain description only repeats the size, and is written anew. */
  isSettled(): boolean {
    const isKept = (op: Op): boolean => this.#used.has(op) || (op.type === 'description' && op.options === 0);
    return (
      this.#file.ops.every(
        (op) => isKept(op) && op.type !== 'raw' && !op.extra?.some((byte) => byte !== 0),
      ) &&
      [...this.#remains.values()].every(({ ink, reach }) => {
        // The bits that fill up a row's last byte are no part of the picture, and some tools set them.
        if (ink.width - reach < 8)
          this.#erase(ink, { left: reach, bottom: 0, width: ink.width - reach, height: ink.height });
        return !hasInk(ink);
      })
    );
  }

  #erase(ink: Bitmap, { left, bottom, width, height }: Rect): void {
    const nothing = { rows: 0, rowBytes: 0, data: new Uint8Array(0) };
    new Raster(ink, this.#budget).blit(nothing, 0, 0, width, height, left, bottom, Option.and);
  }
}

/** A sprite may have more rows than a picture may, which the constructor of `Bitmap` would refuse. */
function uncheckedBitmap({ rows, rowBytes, data }: SpriteOp): Bitmap {
  const fields = { ...EMPTY_RECT, width: rowBytes * 8, height: rows, stride: rowBytes, bits: data.slice() };
  return Object.assign(new Bitmap(EMPTY_RECT), fields);
}
