import { writeDocument } from '../document/read-write.js';
import type { ImageEngine } from '../image/engine.js';
import type { FileKind } from '../io/file-names.js';
import { fromByteArray } from '../program/pictures.js';
import { compile, importsOf } from '../script/compile.js';
import type { Exported } from './export-file.js';
import { encodedImage } from './image-source.js';
import { importFrames } from './import-frames.js';
import type { ImageImportOptions } from './import-options.js';

export interface FileImportOptions extends ImageImportOptions {
  /** Start from `suggestOptions`, so that only the options that are given differ from it. */
  readonly auto?: boolean;
  /** Make an animation of an image that has several frames, instead of taking only its first. */
  readonly allFrames?: boolean;
  /** Called only if there is an image to decode. */
  readonly engine: () => Promise<ImageEngine>;
  /** Returns the bytes of a file that a script or a program imports, or throws. */
  readonly readImport?: (name: string) => Uint8Array;
}

const FRAMES_LEFT_OUT =
  'Only its first frame is taken, and the other frames are left out. "ric convert --frames" keeps them.';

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
      const source = encodedImage(await options.engine(), bytes);
      const { animation, available, warnings } = importFrames([source], options);
      return {
        bytes: writeDocument(animation),
        warnings: [...warnings.flat(), ...(available > 1 && !options.allFrames ? [FRAMES_LEFT_OUT] : [])],
      };
    }
  }
}
