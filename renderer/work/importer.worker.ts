import { expose } from 'comlink';
import type { Exported, ImageImportOptions } from 'ric-core/convert';
import { bitmapToRic, importImage } from 'ric-core/convert/internal';
import type { DecodedImage } from 'ric-core/image';
import { imageEngine } from './image-engine';

const PIXELS_TO_FIT = 1600;

let source: Uint8Array;
/** Decoded once for each size, however often the other options change. */
const decoded = new Map<number | undefined, DecodedImage>();

const importer = {
  hold: (bytes: Uint8Array) => void (source = bytes),

  async importImage(options: ImageImportOptions): Promise<Exported> {
    const enough = options.size === 'keep' ? undefined : PIXELS_TO_FIT;
    const image = decoded.get(enough) ?? (await imageEngine()).decode(source, { enough });
    decoded.set(enough, image);
    const { bitmap, warnings } = importImage(image, options);
    return { bytes: bitmapToRic(bitmap), warnings: [...image.warnings, ...warnings] };
  },
};

export type Importer = typeof importer;
expose(importer);
