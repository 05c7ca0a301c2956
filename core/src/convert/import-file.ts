import type { ImageEngine } from '../image/engine.js';
import type { FileKind } from '../io/file-names.js';
import { fromByteArray } from '../program/pictures.js';
import { compile, importsOf } from '../script/compile.js';
import type { Exported } from './export-file.js';
import { cropped, type SourceImage } from './framing.js';
import { importImages } from './import-image.js';
import { type ImageImportOptions } from './import-options.js';
import { bitmapToRic } from './make-ric.js';
import { suggestOptions } from './suggest.js';

export interface FileImportOptions extends ImageImportOptions {
  /** Start from `suggestOptions`, so that only the options that are given differ from it. */
  readonly auto?: boolean;
  /** Called only if there is an image to decode. */
  readonly engine: () => Promise<ImageEngine>;
  /** Returns the bytes of a file that a script or a program imports, or throws. */
  readonly readImport?: (name: string) => Uint8Array;
}

/** Enough for the thinnest line of a photographed drawing to be seen. */
const PIXELS_TO_FIT = 1000;
export const PIXELS_FOR_FRAMES = 400;

export function optionsFor(
  image: SourceImage,
  options: Omit<FileImportOptions, 'engine'>,
): ImageImportOptions {
  if (!options.auto) return options;
  const { dither, stretch, threshold, ...framing } = suggestOptions(cropped(image, options.crop));
  const choosesShading = options.dither !== undefined || options.threshold !== undefined;
  return { ...framing, ...(!choosesShading && { dither, stretch, threshold }), ...options };
}

/** The RIC file that a script, a program or an image of any known format stands for. */
export async function importFile(
  kind: Exclude<FileKind, 'archive'>,
  bytes: Uint8Array,
  options: FileImportOptions,
): Promise<Exported> {
  switch (kind) {
    case 'ric':
      return { bytes, warnings: [] };
    case 'array':
      return { bytes: fromByteArray(bytes, options), warnings: [] };
    case 'script': {
      const engine = importsOf(bytes).length > 0 ? await options.engine() : undefined;
      return { bytes: compile(bytes, options.readImport, (image) => engine!.decode(image)), warnings: [] };
    }
    case 'image': {
      const enough = options.size === 'keep' || options.crop ? undefined : PIXELS_TO_FIT;
      const image = (await options.engine()).decode(bytes, { enough });
      const { bitmaps, warnings } = importImages([image], optionsFor(image, options));
      const leftOut =
        image.frameCount > 1
          ? [
              'Only its first frame is taken, and the other frames are left out. "ric convert --frames" keeps them.',
            ]
          : [];
      return { bytes: bitmapToRic(bitmaps[0]!), warnings: [...image.warnings, ...warnings, ...leftOut] };
    }
  }
}
