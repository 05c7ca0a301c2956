import { makeFont } from '../font/make-font.js';
import { LIMITS } from '../limits.js';
import { describeFileError } from '../node/file-errors.js';
import { readFileCapped } from '../node/file-source.js';
import { imageEngine } from '../node/image-engine.js';
import type { ConvertOptions } from './options.js';
import { warnOfBrick, writeOutput, formatFor } from './output.js';
import { Report } from './printing.js';

export interface FontCommandOptions extends Pick<ConvertOptions, 'output' | 'force' | 'cell'> {
  readonly size?: number;
  readonly weight?: number;
  readonly chars?: readonly number[];
  readonly spacing?: 'fixed' | 'proportional';
}

export async function font(
  path: string,
  { output, chars, force, ...options }: FontCommandOptions,
): Promise<number> {
  formatFor(output, 'ric');
  const report = new Report();
  try {
    const file = readFileCapped(path, { maxBytes: LIMITS.sourceBytes });
    const { bytes, source, weight, warnings } = await makeFont(file, {
      ...options,
      codes: chars,
      engine: imageEngine,
    });
    writeOutput(output, bytes, force, report);
    if (options.size !== undefined && source !== 'outlines')
      report.note(path, 'It is made of pixels, so --size does not apply.');
    if (options.weight !== undefined && !weight)
      report.note(path, 'It has only one weight, so --weight does not apply.');
    for (const warning of warnings) report.note(path, warning);
    warnOfBrick(output, bytes, report);
  } catch (error) {
    report.fail(path, describeFileError(error));
  }
  return report.exitCode;
}
