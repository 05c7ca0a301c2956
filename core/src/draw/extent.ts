import type { Budget } from '../limits.js';
import { EMPTY_RECT, type Rect } from './rect.js';
import { STEP_COST, type SpritePixels, type Surface } from './surface.js';

/** A surface without edges that paints nothing, and only measures what would be painted. */
export class Extent implements Surface {
  readonly bottom = -Infinity;
  readonly top = Infinity;
  #minX = Infinity;
  #minY = Infinity;
  #maxX = -Infinity;
  #maxY = -Infinity;

  constructor(readonly budget: Budget) {}

  get rect(): Rect {
    if (this.#maxX < this.#minX) return EMPTY_RECT;
    const width = this.#maxX - this.#minX + 1;
    return { left: this.#minX, bottom: this.#minY, width, height: this.#maxY - this.#minY + 1 };
  }

  fill(left: number, bottom: number, right: number, top: number): void {
    this.budget.spend(STEP_COST);
    if (right < left || top < bottom) return;
    this.#minX = Math.min(this.#minX, left);
    this.#minY = Math.min(this.#minY, bottom);
    this.#maxX = Math.max(this.#maxX, right);
    this.#maxY = Math.max(this.#maxY, top);
  }

  line(x1: number, y1: number, x2: number, y2: number): void {
    this.fill(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }

  blit(
    _sprite: SpritePixels,
    _srcX: number,
    _srcY: number,
    width: number,
    height: number,
    x: number,
    y: number,
  ): void {
    this.fill(x, y, x + width - 1, y + height - 1);
  }
}
