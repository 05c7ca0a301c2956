import { isEmptyRect, toRgba, type Bitmap, type Colour, type Palette } from 'ric-core';
import { imageDataOf } from '../ui/pixels';
import { showsGrid, toDevice, visiblePart, type Placement, type Viewport } from '../model/viewport';

export interface Layers {
  readonly bitmap: Bitmap;
  readonly palette: Palette;
  readonly grid: boolean;
  /** Pixels to tint: those of the selected record, and those in which the firmwares differ. */
  readonly footprint?: Bitmap;
  readonly difference?: Bitmap;
}

const CLEAR: Colour = [0, 0, 0, 0];
const FOOTPRINT: Palette = { ink: [244, 123, 32, 110], paper: CLEAR };
const DIFFERENCE: Palette = { ink: [226, 0, 122, 200], paper: CLEAR };
const GRID_COLOUR = 'rgb(128 128 128 / 0.22)';

/** Only what is on the canvas is ever turned into colours, so memory follows the viewport and not the zoom. */
export function paint(
  context: CanvasRenderingContext2D,
  scratch: OffscreenCanvasRenderingContext2D,
  layers: Layers,
  placement: Placement,
  viewport: Viewport,
): void {
  context.clearRect(0, 0, viewport.width, viewport.height);
  context.imageSmoothingEnabled = false;

  const paintLayer = (bitmap: Bitmap | undefined, palette: Palette): void => {
    const region = bitmap && visiblePart(bitmap, placement, viewport);
    if (!bitmap || !region || isEmptyRect(region)) return;
    const image = toRgba(bitmap, { ...palette, region, scale: Math.min(placement.scale, 1) });
    Object.assign(scratch.canvas, { width: image.width, height: image.height });
    scratch.putImageData(imageDataOf(image), 0, 0);
    const { x, y, width, height } = toDevice(region, placement);
    context.drawImage(scratch.canvas, Math.round(x), Math.round(y), Math.round(width), Math.round(height));
  };
  paintLayer(layers.bitmap, layers.palette);
  paintLayer(layers.footprint, FOOTPRINT);
  paintLayer(layers.difference, DIFFERENCE);

  if (!layers.grid || !showsGrid(placement, viewport)) return;
  const { x, y, width, height } = toDevice(visiblePart(layers.bitmap, placement, viewport), placement);
  context.fillStyle = GRID_COLOUR;
  for (let offset = placement.scale; offset < width; offset += placement.scale)
    context.fillRect(x + offset, y, 1, height);
  for (let offset = placement.scale; offset < height; offset += placement.scale)
    context.fillRect(x, y + offset, width, 1);
}
