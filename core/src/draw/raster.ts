import type { Budget } from '../limits.js';
import type { Bitmap } from './bitmap.js';
import { copyPixels } from './copy-pixels.js';
import { walkLine } from './lines.js';
import { STEP_COST, type Pen, type SpritePixels, type Surface } from './surface.js';

/** Paints on a bitmap by whole bytes, dropping whatever lies outside it. */
export class Raster implements Surface {
  declare readonly bitmap: Bitmap;
  declare readonly budget: Budget;
  declare readonly left: number;
  declare readonly right: number;
  declare readonly bottom: number;
  declare readonly top: number;

  constructor(bitmap: Bitmap, budget: Budget) {
    this.bitmap = bitmap;
    this.budget = budget;
    this.left = bitmap.left;
    this.right = bitmap.left + bitmap.width - 1;
    this.bottom = bitmap.bottom;
    this.top = bitmap.bottom + bitmap.height - 1;
  }

  fill(left: number, bottom: number, right: number, top: number, pen: Pen): void {
    if (bottom === top) this.run(left, right, top, pen);
    else this.block(left, bottom, right, top, pen);
  }

  private block(left: number, bottom: number, right: number, top: number, pen: Pen): void {
    const firstColumn = Math.max(left, this.left) - this.left;
    const lastColumn = Math.min(right, this.right) - this.left;
    const topRow = Math.min(top, this.top);
    const rows = topRow - Math.max(bottom, this.bottom) + 1;
    if (firstColumn > lastColumn || rows <= 0) return this.budget.spend(STEP_COST);

    const moreBytes = (lastColumn >> 3) - (firstColumn >> 3);
    this.budget.spend(rows * (moreBytes + STEP_COST));
    const { bits, stride } = this.bitmap;
    const clear = pen & 0b10 ? 0xff : 0;
    const flip = pen & 0b01 ? 0xff : 0;
    const lastMask = 0xff00 >> ((lastColumn & 7) + 1);
    const firstMask = (0xff >> (firstColumn & 7)) & (moreBytes === 0 ? lastMask : 0xff);

    let first = this.bitmap.rowStart(topRow) + (firstColumn >> 3);
    for (let row = 0; row < rows; row++, first += stride) {
      bits[first] = (bits[first]! & ~(clear & firstMask)) ^ (flip & firstMask);
      if (moreBytes === 0) continue;
      const last = first + moreBytes;
      for (let index = first + 1; index < last; index++) bits[index] = (bits[index]! & ~clear) ^ flip;
      bits[last] = (bits[last]! & ~(clear & lastMask)) ^ (flip & lastMask);
    }
  }

  /** Outlines are made of these, mostly a pixel or two long, so it is kept small enough to be inlined. */
  private run(left: number, right: number, y: number, pen: Pen): void {
    const first = (left > this.left ? left : this.left) - this.left;
    const last = (right < this.right ? right : this.right) - this.left;
    if (first > last || y > this.top || y < this.bottom) return this.budget.spend(STEP_COST);
    const { bits, stride } = this.bitmap;
    let index = (this.top - y) * stride + (first >> 3);
    const end = index + (last >> 3) - (first >> 3);
    this.budget.spend(end - index + STEP_COST);
    const clear = -(pen >> 1);
    const flip = -(pen & 1);
    let mask = 0xff >> (first & 7);
    for (; index < end; index++, mask = 0xff) bits[index] = (bits[index]! & ~(clear & mask)) ^ (flip & mask);
    mask &= 0xff00 >> ((last & 7) + 1);
    bits[end] = (bits[end]! & ~(clear & mask)) ^ (flip & mask);
  }

  line(x1: number, y1: number, x2: number, y2: number, pen: Pen): void {
    walkLine(this, this, x1, y1, x2, y2, pen);
  }

  blit(
    sprite: SpritePixels,
    srcX: number,
    srcY: number,
    width: number,
    height: number,
    x: number,
    y: number,
    options: number,
  ): void {
    const left = Math.max(x, this.left);
    const top = Math.min(y + height - 1, this.top);
    const columns = Math.min(x + width - 1, this.right) - left + 1;
    const rows = top - Math.max(y, this.bottom) + 1;
    if (columns <= 0 || rows <= 0) return this.budget.spend(STEP_COST);

    this.budget.spend(rows * ((columns >> 2) + STEP_COST));
    const storedRow = sprite.rows - 1 - (srcY + top - y);
    const sourceBit = storedRow * sprite.rowBytes * 8 + srcX + left - x;
    const targetBit = this.bitmap.rowStart(top) * 8 + left - this.left;
    copyPixels(sprite, sourceBit, this.bitmap, targetBit, columns, rows, options);
  }
}
