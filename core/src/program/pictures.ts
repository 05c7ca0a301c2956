import { identifyForeign } from '../analyse/identify.js';
import { RicError } from '../errors.js';
import { parseRic } from '../format/parse.js';
import { isRicName } from '../io/file-names.js';
import { atOnce, withPauses } from '../io/pausable-work.js';
import { decodeText } from '../io/text.js';
import { arraysIn, type FoundArray } from './arrays.js';

/** An array that holds a RIC, or that is plainly meant to and has a mistake. */
export type ProgramPicture =
  { readonly name: string; readonly bytes: Uint8Array } | { readonly name: string; readonly error: RicError };

export interface ProgramOptions {
  /** Returns the bytes of the file that `#import "name"` names, or throws. */
  readonly readImport?: (name: string) => Uint8Array;
}

/**
 * The pictures in C, NXC or NBC source, in its order; throws if there are none. An array that only starts like a
 * picture counts if there is no better one, since a table of numbers may.
 */
export function picturesInProgram(
  source: Uint8Array | string,
  options: ProgramOptions = {},
): ProgramPicture[] {
  return picturesAmong(atOnce(arraysIn(decodeText(source), options.readImport)));
}

/** The same for a process that must go on answering while it reads a long program. */
export async function picturesInProgramAsync(
  source: Uint8Array,
  options: ProgramOptions = {},
): Promise<ProgramPicture[]> {
  return picturesAmong(await withPauses(arraysIn(decodeText(source), options.readImport)));
}

function picturesAmong(found: readonly FoundArray[]): ProgramPicture[] {
  const arrays = found.map(({ isMeant, ...picture }) => {
    const file = !isMeant && 'bytes' in picture ? parseRic(picture.bytes) : undefined;
    const startsWell = file !== undefined && !identifyForeign(file);
    return { picture, startsWell, counts: isMeant || (startsWell && file.tail.length === 0) };
  });
  const counted = arrays.filter(({ counts }) => counts);
  const pictures = (
    counted.length > 0 ? counted : arrays.filter(({ startsWell }) => startsWell).slice(0, 1)
  ).map(({ picture }) => picture);
  if (pictures.length > 0) return pictures;
  throw (
    arrays.flatMap(({ picture }) => ('error' in picture ? picture.error : []))[0] ??
    new RicError('bad-source', 'This source code has no array of bytes that holds a RIC picture.')
  );
}

/** The bytes of the first picture in C, NXC or NBC source. */
export function fromByteArray(source: Uint8Array | string, options?: ProgramOptions): Uint8Array {
  const pictures = picturesInProgram(source, options);
  const first = pictures.find((picture) => 'bytes' in picture) ?? pictures[0]!;
  if ('error' in first) throw first.error;
  return first.bytes;
}

/** For callers that must fetch them before reading the program. */
export function importsOfProgram(source: Uint8Array): string[] {
  const names = [...decodeText(source).matchAll(/^[ \t]*#[ \t]*import[ \t]+"([^"\n]+)"/gm)].map(
    ([, name]) => name!,
  );
  return [...new Set(names)].filter(isRicName);
}
