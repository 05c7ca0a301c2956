import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { isEmptyRect, toRgba, type Bitmap, type Palette } from 'ric-core';
import { toDevice, visiblePart, type Placement, type Viewport } from '../model/viewport';
import { imageDataOf } from '../ui/pixels';

interface PixelLayerProps {
  readonly bitmap: Bitmap;
  readonly palette: Palette;
  readonly placement: Placement;
  readonly viewport: Viewport;
}

/** Layout rounds lengths down to 64ths of a device pixel, so a length that is a hair short would lose a whole one. */
const HAIR = 0.004;

/**
 * The part of a bitmap that is in view, with one pixel for each of its own. The compositor enlarges it, which without a GPU
 * saves a quarter of the cost of a step to the next file. Memory follows the viewport and not the zoom.
 */
export function PixelLayer({
  bitmap,
  palette,
  placement,
  viewport,
}: PixelLayerProps): ReactElement | undefined {
  const ref = useRef<HTMLCanvasElement>(null);
  const region = useMemo(() => visiblePart(bitmap, placement, viewport), [bitmap, placement, viewport]);
  const isInView = !isEmptyRect(region) && viewport.width > 0 && viewport.height > 0;
  const scale = Math.min(placement.scale, 1);
  useLayoutEffect(() => {
    if (!isInView) return;
    const canvas = ref.current!;
    const image = toRgba(bitmap, { ...palette, region, scale });
    if (canvas.width !== image.width) canvas.width = image.width;
    if (canvas.height !== image.height) canvas.height = image.height;
    canvas.getContext('2d')!.putImageData(imageDataOf(image), 0, 0);
  }, [isInView, bitmap, palette, region, scale]);

  if (!isInView) return undefined;
  const { x, y, width, height } = toDevice(region, placement);
  const css = (length: number): number => (Math.round(length) + HAIR) / viewport.ratio;
  return <canvas ref={ref} style={{ left: css(x), top: css(y), width: css(width), height: css(height) }} />;
}
