import type { Budget } from '../limits.js';
import { walkLine } from './lines.js';
import type { Pen, Surface } from './surface.js';

const PERIOD = 256;

/** The stock firmware keeps a shape's coordinates in bytes, so shapes come back every 256 pixels. */
export class WrappingSurface implements Surface {
  readonly left = -Infinity;
  readonly right = Infinity;
  readonly bottom = -Infinity;
  readonly top = Infinity;
  readonly budget: Budget;

  constructor(private readonly screen: Surface) {
    this.budget = screen.budget;
  }

  fill(left: number, bottom: number, right: number, top: number, pen: Pen): void {
    const width = Math.min(right - left, PERIOD - 1);
    const height = Math.min(top - bottom, PERIOD - 1);
    for (let x = left & (PERIOD - 1); x + width >= 0; x -= PERIOD) {
      for (let y = bottom & (PERIOD - 1); y + height >= 0; y -= PERIOD) {
        this.screen.fill(x, y, x + width, y + height, pen);
      }
    }
  }

  line(x1: number, y1: number, x2: number, y2: number, pen: Pen): void {
    walkLine(this, this, x1, y1, x2, y2, pen);
  }

  blit(...copy: Parameters<Surface['blit']>): void {
    this.screen.blit(...copy);
  }
}
