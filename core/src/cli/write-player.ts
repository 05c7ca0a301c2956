import { brickWarnings, nameOnBrick } from '../analyse/brick-fit.js';
import { playListOf, playWarnings, whyNotPlayable } from '../brick/play-list.js';
import { describeSameName } from '../brick/play-plan.js';
import { writePlayer } from '../brick/player.js';
import type { RicFile } from '../format/ops.js';
import { parseRic } from '../format/parse.js';
import { isProgramName } from '../io/file-names.js';
import { InputFiles } from './overwrite-guard.js';
import { gatherPictures } from './files-to-send.js';
import { writeOutput } from './output.js';
import { print, printable, printError, printsToTerminal, Report, UsageError } from './printing.js';

export interface PlayerOptions {
  readonly output: string;
  readonly force?: boolean;
  readonly ms?: number;
}

/** `ric player`: writes nothing if any input fails, since a show with a gap is not what was asked for. */
export async function player(
  paths: readonly string[],
  { output, force, ms }: PlayerOptions,
): Promise<number> {
  if (output === '-' ? printsToTerminal() : !isProgramName(output))
    throw new UsageError('Give -o a name that ends in .rxe, which is how a brick knows a program.');
  const report = new Report();
  const pictures = (await gatherPictures(paths, { allFrames: true }, report)).map((picture) => ({
    ...picture,
    brickName: nameOnBrick(picture.name),
    file: parseRic(picture.bytes),
  }));
  for (const [index, picture] of pictures.entries()) {
    const problem = whyNotPlayable(picture.file) ?? describeSameName(picture, pictures.slice(0, index));
    if (problem) report.fail(picture.label, problem);
    else for (const warning of warningsOf(picture.file)) report.note(picture.label, warning);
  }
  if (report.failures > 0) return report.exitCode;

  const list = playListOf(
    pictures.map(({ brickName, file }) => ({ name: brickName, file })),
    ms,
  );
  new InputFiles(pictures).protect(output);
  writeOutput(output, writePlayer(list), force, report);
  const lines = new Set(
    pictures.map(
      ({ label, brickName, isRic }) =>
        `  ${brickName}  (${isRic ? '' : 'converted '}from ${printable(label)})\n`,
    ),
  );
  const say = output === '-' ? printError : print;
  say(
    `The program needs these files on the brick. Give them to "ric brick send" together with it, and they get these names:\n${[...lines].join('')}`,
  );
  return 0;
}

function warningsOf(file: RicFile): string[] {
  return [...brickWarnings(file).map(({ message }) => message), ...playWarnings(file)];
}
