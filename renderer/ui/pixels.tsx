import { useLayoutEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import type { RgbaImage } from 'ric-core';
import type { FittedImage } from './fit-image';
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
