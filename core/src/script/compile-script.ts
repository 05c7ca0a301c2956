import { decodeImage } from '../decode/decode-image.js';
import { compile, type CompileOptions } from './compile.js';

/**
 * Turns RICScript into the bytes of a RIC file. A mistake throws a `ScriptError`. It needs no set-up, so without
 * `decodeImage` it imports only PNG, BMP, JPEG and GIF.
 */
export function compileScript(source: Uint8Array | string, options: CompileOptions = {}): Uint8Array {
  return compile(source, options.readImport, options.decodeImage ?? decodeImage);
}
