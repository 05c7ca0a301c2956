import { checkCall } from '../../core/src/draw/call';
import { Interpreter } from '../../core/src/draw/interpreter';
import { walkLine } from '../../core/src/draw/lines';
import { Pen, type SpritePixels, type Surface } from '../../core/src/draw/surface';
import { Option, type RicFile } from '../../core/src/index';
import { Budget } from '../../core/src/limits';

const [WIDTH, HEIGHT] = [100, 64];

/** The baseline: the obvious way to draw, a byte for each pixel and one pixel at a time. */
class PlainScreen implements Surface {
  budget = new Budget();
  left = 0;
  right = WIDTH - 1;
  bottom = 0;
  top = HEIGHT - 1;
  /** Bottom row first. */
  pixels = new Uint8Array(WIDTH * HEIGHT);

  fill(left: number, bottom: number, right: number, top: number, pen: Pen) {
    for (let y = Math.max(bottom, 0); y <= Math.min(top, this.top); y++) {
      for (let x = Math.max(left, 0); x <= Math.min(right, this.right); x++) {
        const at = y * WIDTH + x;
        this.pixels[at] = pen === Pen.toggle ? this.pixels[at] ^ 1 : pen === Pen.black ? 1 : 0;
      }
    }
  }

  line(x1: number, y1: number, x2: number, y2: number, pen: Pen) {
    walkLine(this, this, x1, y1, x2, y2, pen);
  }

  blit(
    { data, rows, rowBytes }: SpritePixels,
    srcX: number,
    srcY: number,
    width: number,
    height: number,
    left: number,
    bottom: number,
    options: number,
  ) {
    const logic = options & Option.xor;
    for (let y = Math.max(bottom, 0); y < Math.min(bottom + height, HEIGHT); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + width, WIDTH); x++) {
        const bit = (rows - 1 - (srcY + y - bottom)) * rowBytes * 8 + srcX + x - left;
        let pixel = options & Option.fill ? 1 : (data[bit >> 3] >> (7 - (bit & 7))) & 1;
        if (options & Option.invert) pixel ^= 1;
        const at = y * WIDTH + x;
        if (logic === Option.and) this.pixels[at] &= pixel;
        else if (logic === Option.or) this.pixels[at] |= pixel;
        else if (logic === Option.xor) this.pixels[at] ^= pixel;
        else this.pixels[at] = pixel;
      }
    }
  }
}

/** It shares the interpreter, so the two differ only in how they hold and paint pixels. */
export function drawPlainly(file: RicFile) {
  const screen = new PlainScreen();
  new Interpreter(checkCall(undefined), 'screen', screen).run(file.ops);
  return screen.pixels;
}
