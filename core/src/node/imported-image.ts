import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { RicError } from '../errors.js';
import { fileKindOf } from '../io/file-names.js';
import { LIMITS } from '../limits.js';
import { describeFileError } from './file-errors.js';
import { readFileCapped } from './file-source.js';

/**
 * Reads the file that `import("name")` names in the script at `scriptPath`. A script may come from anyone,
 * so it gets only image files in or below its own folder, wherever links lead.
 */
export function readImportedImage(scriptPath: string, name: string): Uint8Array {
  try {
    const folder = realpathSync(dirname(resolve(scriptPath)));
    // Scripts written on Windows separate folders with backslashes.
    const named = requireImageInside(folder, resolve(folder, name.replaceAll('\\', '/')));
    const path = requireImageInside(folder, realpathSync(named));
    return readFileCapped(path, { maxBytes: LIMITS.sourceBytes });
  } catch (error) {
    throw new RicError('bad-image', describeFileError(error), { cause: error });
  }
}

function requireImageInside(folder: string, path: string): string {
  const way = relative(folder, path);
  if (way.split(sep)[0] === '..' || isAbsolute(way)) {
    throw new Error('A script may import only files in or below its own folder.');
  }
  if (fileKindOf(path) !== 'image') throw new Error('A script may import only PNG, BMP, JPEG and GIF files.');
  return path;
}
