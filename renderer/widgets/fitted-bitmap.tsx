import { useMemo, type ReactNode } from 'react';
import type { Bitmap } from 'ric-core';
import { usePalette } from '../state/hooks';
import { fitImage } from '../ui/fit-image';
import { Pixels, usePixelRatio } from '../ui/pixels';

interface FittedBitmapProps {
  readonly bitmap: Bitmap;
  /** The room for it, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** The most CSS pixels to one of the bitmap's. */
  readonly largest?: number;
}

/** A bitmap in the user's colours. */
export function FittedBitmap({ bitmap, width, height, largest }: FittedBitmapProps): ReactNode {
  const ratio = usePixelRatio();
  const palette = usePalette();
  const fitted = useMemo(
    () => fitImage(bitmap, { width, height, ratio }, palette, largest),
    [bitmap, width, height, ratio, palette, largest],
  );
  return fitted && <Pixels {...fitted} />;
}
