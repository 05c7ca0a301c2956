import { requireInteger } from '../errors.js';
import { checkPictureSize } from '../limits.js';
import type { Rect } from './rect.js';

/** A black and white picture, packed one bit to a pixel, addressed in brick coordinates. */
export class Bitmap implements Rect {
  declare readonly left: number;
  declare readonly bottom: number;
  declare readonly width: number;
  declare readonly height: number;
  /** Bytes in a row. */
  declare readonly stride: number;
  /** Top row first, leftmost pixel in the high bit, 1 is black, spare bits are 0. */
  declare readonly bits: Uint8Array;

  /** All white, unless `bits` are given; they are borrowed. */
  constructor({ left, bottom, width, height }: Rect, bits?: Uint8Array) {
    checkPictureSize(width, height);
    this.left = left;
    this.bottom = bottom;
    this.width = requireInteger('width', width, 0, Infinity);
    this.height = requireInteger('height', height, 0, Infinity);
    this.stride = (width + 7) >> 3;
    const length = this.stride * height;
    if (bits) requireInteger('The length of bits', bits.length, length, length);
    this.bits = bits ?? new Uint8Array(length);
  }

  /** Where row `y` starts in `bits`. This is the one flip from the brick's upward y to top-down rows. */
  rowStart(y: number): number {
    return (this.bottom + this.height - 1 - y) * this.stride;
  }

  contains(x: number, y: number): boolean {
    return x >= this.left && x < this.left + this.width && y >= this.bottom && y < this.bottom + this.height;
  }

  /** True for black. Everything outside the bitmap is white. */
  get(x: number, y: number): boolean {
    if (!this.contains(x, y)) return false;
    const column = x - this.left;
    return (this.bits[this.rowStart(y) + (column >> 3)]! & (0x80 >> (column & 7))) !== 0;
  }

  /** Does nothing outside the bitmap. */
  set(x: number, y: number, black: boolean): void {
    if (!this.contains(x, y) || this.get(x, y) === black) return;
    const column = x - this.left;
    this.bits[this.rowStart(y) + (column >> 3)]! ^= 0x80 >> (column & 7);
  }
}
