import { statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { requireRic } from '../analyse/identify.js';
import { preview } from '../analyse/preview.js';
import { enlarge } from '../draw/bitmap-tools.js';
import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { fitScale, toRgba } from '../draw/rgba.js';
import type { RicFile } from '../format/ops.js';
import { extensionOf } from '../io/file-names.js';
import { describeFileError } from '../node/file-errors.js';
import { loadRic } from '../node/file-source.js';
import { plainPng, type IndexedImage } from './plain-png.js';

/** For file managers: the file's preview as a PNG no larger than `size` a side. */
export async function thumbnail(input: string, output: string, { size }: { size: number }): Promise<number> {
  try {
    const file = loadRic(input.startsWith('file://') ? fileURLToPath(input) : input);
    requireSpare(output);
    // The caller names a temporary file that it may already hold open, so it is written in place.
    writeFileSync(output, plainPng(drawThumbnail(file, size)));
    return 0;
  } catch (error) {
    const report = new (await import('./printing.js')).Report();
    report.fail(input, describeFileError(error));
    return report.exitCode;
  }
}

/** `ric thumbnail *.ric` in a folder of two pictures would otherwise write over the second. */
function requireSpare(output: string): void {
  if (['ric', 'rs'].includes(extensionOf(output)) && statSync(output, { throwIfNoEntry: false })?.size)
    throw new Error(
      `${output} is a picture, so it is not replaced. Give the thumbnail a name that ends in .png.`,
    );
}

/** The file's preview, no larger than `size` a side. */
export function drawThumbnail(file: RicFile, size: number): IndexedImage {
  requireRic(file);
  const shown = preview(file);
  const bitmap = shown.choice === 'blank' ? new Bitmap(SCREEN) : shown.bitmap;
  const scale = fitScale(bitmap, size, size);
  if (scale >= 1) {
    const { width, height, bits } = enlarge(bitmap, scale);
    return { width, height, depth: 1, pixels: bits };
  }
  const { width, height, data } = toRgba(bitmap, { scale });
  return {
    width,
    height,
    depth: 8,
    pixels: new Uint8Array(width * height).map((_, at) => 255 - data[at * 4]!),
  };
}
