import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { RicError } from '../errors.js';
import { fileKindOf, isRicName } from '../io/file-names.js';
import { mostBytesOf } from '../limits.js';
import { describeFileError } from './file-errors.js';
import { readFileCapped } from './file-source.js';

/**
 * Reads the file that `import("name")` names in the script at `scriptPath`. A script may come from anyone,
 * so it gets only image files in or below its own folder, wherever links lead.
 */
export function readImportedImage(scriptPath: string, name: string): Uint8Array {
  return readBeside(scriptPath, name, 'image');
}

/** The same for a script's image or a program's RIC file, whichever `sourcePath` is. */
export function readImportedFile(sourcePath: string, name: string): Uint8Array {
  return readBeside(sourcePath, name, fileKindOf(sourcePath) === 'array' ? 'ric' : 'image');
}

function readBeside(scriptPath: string, name: string, kind: 'image' | 'ric'): Uint8Array {
  try {
    const folder = realpathSync(dirname(resolve(scriptPath)));
    // Scripts written on Windows separate folders with backslashes.
    const named = requireInside(folder, resolve(folder, name.replaceAll('\\', '/')), kind);
    const path = requireInside(folder, realpathSync(named), kind);
    return readFileCapped(path, { maxBytes: mostBytesOf(kind) });
  } catch (error) {
    throw new RicError('bad-image', describeFileError(error), { cause: error });
  }
}

function requireInside(folder: string, path: string, kind: 'image' | 'ric'): string {
  const way = relative(folder, path);
  if (way.split(sep)[0] === '..' || isAbsolute(way)) {
    throw new Error('A script may import only files in or below its own folder.');
  }
  if (kind === 'ric' && !isRicName(path)) throw new Error('Only .ric files are imported from a program.');
  if (kind === 'image' && fileKindOf(path) !== kind)
    throw new Error('A script may import only PNG, BMP and other images.');
  return path;
}
