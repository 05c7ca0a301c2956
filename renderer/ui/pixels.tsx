import { useLayoutEffect, useMemo, useRef, useSyncExternalStore, type ReactElement } from 'react';
import type { Bitmap, Palette, RgbaImage } from 'ric-core';
import { fitImage, type FittedImage } from './fit-image';
import { subscribeToResize } from './use-size';

/** Device pixels to a CSS pixel. */
export function usePixelRatio(): number {
  // Moving to a display of another scale also resizes the page.
  return useSyncExternalStore(subscribeToResize, () => window.devicePixelRatio);
}

export function imageDataOf({ data, width, height }: RgbaImage): ImageData {
  return new ImageData(data, width, height);
}

/** An image whose every pixel covers a whole number of device pixels. */
export function Pixels({ image, enlargement, paper }: FittedImage): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const cssPerPixel = enlargement / usePixelRatio();
  useLayoutEffect(() => {
    // The hint keeps these many small canvases off the GPU.
    ref.current!.getContext('2d', { willReadFrequently: true })!.putImageData(imageDataOf(image), 0, 0);
  }, [image]);
  const { width, height } = image;
  return (
    <canvas
      ref={ref}
      className="pixels"
      aria-hidden
      {...{ width, height }}
      style={{ width: width * cssPerPixel, height: height * cssPerPixel, color: paper }}
    />
  );
}

interface FittedBitmapProps {
  readonly bitmap: Bitmap;
  /** The room for it, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly palette?: Palette;
  /** The most CSS pixels to one of the bitmap's. */
  readonly largest?: number;
}

export function FittedBitmap({
  bitmap,
  width,
  height,
  palette,
  largest,
}: FittedBitmapProps): ReactElement | undefined {
  const ratio = usePixelRatio();
  const fitted = useMemo(
    () => fitImage(bitmap, { width, height, ratio }, palette, largest),
    [bitmap, width, height, ratio, palette, largest],
  );
  return fitted && <Pixels {...fitted} />;
}
