import { guessFormat, isImageFormat } from '../analyse/identify.js';
import { decodeImage } from '../decode/decode-image.js';
import type { FileKind } from '../io/file-names.js';
import { decodeText } from '../io/text.js';
import { compileScript, type CompileOptions } from '../script/compile.js';
import { fromByteArray } from './byte-array.js';
import { imageToRic, type ImageImportOptions } from './import-image.js';

export interface ImportOptions extends CompileOptions, ImageImportOptions {}

/** The RIC file that a script, a byte array or an image stands for. */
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
      return fromByteArray(bytes);
    case 'image':
      return imageToRic(decodeImage(bytes), options);
  }
}

/** What bytes without a file name are, going by their content. */
export function sniffKind(bytes: Uint8Array): FileKind {
  const guess = guessFormat(bytes);
  if (isImageFormat(guess)) return 'image';
  if (guess === 'zip') return 'archive';
  if (guess !== 'text') return 'ric';
  return /\]\s*=\s*\{/.test(decodeText(bytes)) ? 'array' : 'script';
}
