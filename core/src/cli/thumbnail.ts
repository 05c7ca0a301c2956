import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { encode } from 'fast-png';
import { requireRic } from '../analyse/identify.js';
import { preview } from '../analyse/preview.js';
import { toPng } from '../convert/still-images.js';
import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { fitScale, toRgba } from '../draw/rgba.js';
import { describeFileError } from '../node/file-errors.js';
import { loadRic } from '../node/file-source.js';

/** For file managers: the file's preview as a PNG no larger than `size` a side. */
export async function thumbnail(input: string, output: string, { size }: { size: number }): Promise<number> {
  try {
    const file = loadRic(input.startsWith('file://') ? fileURLToPath(input) : input);
    requireRic(file);
    const shown = preview(file);
    const bitmap = shown.choice === 'blank' ? new Bitmap(SCREEN) : shown.bitmap;
    const scale = fitScale(bitmap, size, size);
    // The caller names a temporary file that it may already hold open, so it is written in place.
    writeFileSync(output, scale >= 1 ? toPng(bitmap, { scale }) : encode(toRgba(bitmap, { scale })));
    return 0;
  } catch (error) {
    const report = new (await import('./terminal.js')).Report();
    report.fail(input, describeFileError(error));
    return report.exitCode;
  }
}
