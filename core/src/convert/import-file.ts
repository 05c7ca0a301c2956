import type { ImageEngine } from '../image/engine.js';
import type { FileKind } from '../io/file-names.js';
import { fromByteArray } from '../program/pictures.js';
import { compile, importsOf } from '../script/compile.js';
import type { Exported } from './export-file.js';
import { bitmapToRic, importImage, type ImageImportOptions } from './import-image.js';

export interface FileImportOptions extends ImageImportOptions {
  /** Called only if there is an image to decode. */
  readonly engine: () => Promise<ImageEngine>;
  /** Returns the bytes of a file that a script or a program imports, or throws. */
  readonly readImport?: (name: string) => Uint8Array;
}

/** Enough for the thinnest line of a photographed drawing to be seen. */
const PIXELS_TO_FIT = 1000;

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
      const enough = options.size === 'keep' ? undefined : PIXELS_TO_FIT;
      const image = (await options.engine()).decode(bytes, { enough });
      const { bitmap, warnings } = importImage(image, options);
      return { bytes: bitmapToRic(bitmap), warnings: [...image.warnings, ...warnings] };
    }
  }
}
