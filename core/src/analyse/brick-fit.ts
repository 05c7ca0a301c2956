import { SCREEN } from '../draw/rect.js';
import { pictureBounds } from '../draw/render.js';
import { unlessRefused } from '../errors.js';
import { op } from '../format/build.js';
import type { Diagnostic } from '../format/diagnostics.js';
import { byteLengthOf, type Op, type RicFile } from '../format/ops.js';
import { writeRic } from '../format/write.js';
import { isProgramName, LONGEST_BRICK_STEM, safeSegment, stemOf, UniqueNames } from '../io/file-names.js';
import { FORMATS, type Format } from '../io/formats.js';
import { plural } from '../wording.js';
import { brickNameFor, readableBrickName } from './brick-name.js';
import { followsParameters, POLYGON_WITH_PARAMETERS } from './drawing-faults.js';
import { isDamagingSize } from './flash.js';

export { brickNameFor };

/** Why a file that is sound may still not work on a brick. */
export interface BrickWarning {
  readonly code:
    'brick-name' | 'larger-than-screen' | 'too-large-for-flash' | 'damaging-size' | 'polygon-in-flash';
  readonly message: string;
}

/** What an empty brick has free, in bytes. */
export const FLASH_BYTES = { lego: 121_124, enhanced: 104_104 } as const;

/** `name` is the one that the file would have on the brick. */
export function brickWarnings(file: RicFile, name?: string): BrickWarning[] {
  const warnings: BrickWarning[] = [];
  const size = byteLengthOf(file);
  const bytes = plural(size, 'byte');
  const { width = 0, height = 0 } = unlessRefused(() => pictureBounds(file)) ?? {};
  if (width > SCREEN.width || height > SCREEN.height) {
    const message = `At ${width}×${height} the picture is larger than the brick's screen of 100×64, which shows only part of it.`;
    warnings.push({ code: 'larger-than-screen', message });
  }
  if (size > FLASH_BYTES.enhanced) {
    const [whose, most] =
      size > FLASH_BYTES.lego
        ? ['any brick', FLASH_BYTES.lego]
        : ['the enhanced firmware', FLASH_BYTES.enhanced];
    const message = `At ${bytes} the file is too large for the flash of ${whose}, which holds ${plural(most, 'byte')} at most.`;
    warnings.push({ code: 'too-large-for-flash', message });
  }
  if (size <= FLASH_BYTES.lego && isDamagingSize(size)) {
    const message = `A fault of the firmware damages any file of exactly ${bytes}. Make the picture a row larger or smaller.`;
    warnings.push({ code: 'damaging-size', message });
  }
  if (file.ops.some(followsParameters))
    warnings.push({ code: 'polygon-in-flash', message: POLYGON_WITH_PARAMETERS });
  return [...warnings, ...nameWarnings(name)];
}

/** Omits the warnings that a record's diagnostics already give. */
export function warningsBeside(
  diagnostics: readonly Diagnostic[],
  warnings: readonly BrickWarning[],
): BrickWarning[] {
  return warnings.filter(({ message }) => !diagnostics.some((said) => said.message === message));
}

export const UNUSABLE_NAME: string = `A brick cannot use this name: it allows ${LONGEST_BRICK_STEM} characters before the dot, and no accents or other alphabets.`;

export function nameWarnings(name: string | undefined): BrickWarning[] {
  if (name === undefined || isBrickName(name)) return [];
  const message = `${UNUSABLE_NAME} Call it “${readableBrickName(name)}”, for example.`;
  return [{ code: 'brick-name', message }];
}

/** The bytes of a new file, with a record that does nothing added if its size is one that the firmware damages. */
export function writeForBrick(ops: readonly Op[]): Uint8Array {
  const bytes = writeRic({ ops });
  const isAtRisk = bytes.length <= FLASH_BYTES.lego && isDamagingSize(bytes.length);
  return isAtRisk ? writeForBrick([...ops, op.description(0, 0)]) : bytes;
}

/** The 15.3 form in printable ASCII. A star would make the name a pattern. */
export function isBrickName(name: string): boolean {
  return /^[ -~]{1,15}\.[a-z\d]{3}$/i.test(name) && !/[*/\\]/.test(name);
}

/** It depends on nothing but the file's own name. */
export function nameOnBrick(name: string): string {
  if (isBrickName(name)) return name;
  return isProgramName(name) ? brickNameFor(stemOf(name)).replace(/ric$/, 'rxe') : brickNameFor(name);
}

/** The stem to propose for a new file, which is never the name of a file that it is made from. */
export function stemApartFrom(inputs: readonly string[], stem: string, format: Format): string {
  const usable = safeSegment(format === 'ric' ? stemOf(readableBrickName(stem)) : stem);
  return stemOf(new UniqueNames(inputs).next(usable, FORMATS[format].extensions[0]));
}
