import { decodeImage } from '../decode/decode-image.js';
import type { FileKind } from '../io/file-names.js';
import { fromByteArray } from '../program/pictures.js';
import { compileScript } from '../script/compile-script.js';
import type { CompileOptions } from '../script/compile.js';
import { imageToRic } from './import-image.js';
import { type ImageImportOptions } from './import-options.js';

export interface ImportOptions extends CompileOptions, ImageImportOptions {}

/** The RIC file that a script, a byte array or an image stands for. `importFile` reads more image formats. */
export function readAsRic(
  kind: Exclude<FileKind, 'archive'>,
  bytes: Uint8Array,
  options?: ImportOptions,
): Uint8Array {
  switch (kind) {
    case 'ric':
      return bytes;
    case 'script':
      return compileScript(bytes, options);
    case 'array':
      return fromByteArray(bytes, options);
    case 'image':
      return imageToRic((options?.decodeImage ?? decodeImage)(bytes), options);
  }
}
