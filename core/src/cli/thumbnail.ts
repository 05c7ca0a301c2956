import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { encode } from 'fast-png';
import { preview } from '../analyse/preview.js';
import { requireRic } from '../convert/export-file.js';
import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { fitScale, toRgba } from '../draw/rgba.js';
import { describeFileError } from '../node/file-errors.js';
import { loadRic } from '../node/file-source.js';
import { Report } from './terminal.js';

/** For file managers: the file's preview as a PNG no larger than `size` a side. */
export function thumbnail(input: string, output: string, { size }: { size: number }): number {
  const report = new Report();
  try {
    const file = loadRic(input.startsWith('file://') ? fileURLToPath(input) : input);
    requireRic(file);
    const shown = preview(file);
    const bitmap = shown.choice === 'blank' ? new Bitmap(SCREEN) : shown.bitmap;
    const image = toRgba(bitmap, { scale: fitScale(bitmap, size, size) });
    // The caller names a temporary file that it may already hold open, so it is written in place.
    writeFileSync(output, encode(image));
  } catch (error) {
    report.fail(input, describeFileError(error));
  }
  return report.exitCode;
}
