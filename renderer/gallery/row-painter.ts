import type { Palette } from 'ric-core';
import type { Box } from '../ui/fit-image';
import { shadesOf, unpackInto, type PackedPicture } from '../ui/packed-picture';

/** In CSS pixels. The margin of paper keeps ink at the edge apart from a background of the same shade. */
const MARGIN = 2;
const OUTLINE = 1;
/** From the top of a cell to the space for its picture. */
export const PICTURE_TOP = 7;
/** A faint grey, which comes out as `--line` on the panel of either theme. */
const OUTLINE_PIXEL = new Int32Array(Uint8Array.of(128, 128, 126, 61).buffer)[0]!;

/** Paints a row of pictures on one canvas, which has a pixel for each of the display's. */
export class RowPainter {
  readonly #ratio: number;
  readonly #margin: number;
  /** The margin and the outline together. This, too, is in device pixels. */
  readonly #border: number;
  readonly #cellWidth: number;
  readonly #shades: Int32Array;
  readonly #image: ImageData;
  readonly #pixels: Int32Array;

  constructor({ height, ratio }: Box, palette: Palette, columns: number, cellWidth: number) {
    this.#ratio = ratio;
    this.#margin = Math.round(MARGIN * ratio);
    this.#border = this.#margin + Math.ceil(OUTLINE * ratio - 0.5);
    this.#cellWidth = cellWidth * ratio;
    this.#shades = shadesOf(palette);
    const rowHeight = Math.ceil(height * ratio) + 2 * this.#border;
    this.#image = new ImageData(Math.ceil(columns * this.#cellWidth), rowHeight);
    this.#pixels = new Int32Array(this.#image.data.buffer);
  }

  /** Gives the canvas its size and its place in the row. */
  fit(canvas: HTMLCanvasElement): void {
    const { width, height } = this.#image;
    const css = (devicePixels: number): string => `${devicePixels / this.#ratio}px`;
    Object.assign(canvas, { width, height });
    const top = css(Math.round(PICTURE_TOP * this.#ratio) - this.#border);
    Object.assign(canvas.style, { top, width: css(width), height: css(height) });
  }

  paint(canvas: HTMLCanvasElement, pictures: readonly (PackedPicture | undefined)[]): void {
    this.#pixels.fill(0);
    for (const [column, picture] of pictures.entries()) if (picture) this.#place(picture, column);
    // The hint keeps these canvases off the GPU.
    canvas.getContext('2d', { willReadFrequently: true })!.putImageData(this.#image, 0, 0);
  }

  #place(picture: PackedPicture, column: number): void {
    const width = picture.width * picture.enlargement;
    const height = picture.height * picture.enlargement;
    const spare = this.#cellWidth - width;
    const top = (this.#image.height - height) >> 1;
    // A picture that was fitted to a larger box is about to be replaced.
    if (Math.min(spare / 2, top) < this.#border) return;
    const start = top * this.#image.width + Math.floor(column * this.#cellWidth + spare / 2);
    this.#fillAround(start, width, height, this.#border, OUTLINE_PIXEL);
    this.#fillAround(start, width, height, this.#margin, this.#shades[0]!);
    unpackInto(this.#pixels, start, this.#image.width, picture, this.#shades);
  }

  #fillAround(start: number, width: number, height: number, reach: number, pixel: number): void {
    for (let y = -reach; y < height + reach; y++) {
      const at = start + y * this.#image.width;
      this.#pixels.fill(pixel, at - reach, at + width + reach);
    }
  }
}
