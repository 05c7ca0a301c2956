import { describeClash } from '../brick/plan.js';
import { planPlaying, type PlayPlan } from '../brick/play-plan.js';
import { play as carryOut } from '../brick/play.js';
import { keepOnDisk } from '../node/rescued-files.js';
import { withBrick } from './brick-session.js';
import type { BrickOptions } from './brick.js';
import { asPlayable, gatherPictures, type LabelledFile } from './files-to-send.js';
import { print, printable, Report } from './printing.js';
import { expandWildcards } from './wildcards.js';

/** `ric brick play`: does nothing if any input fails, since a show with a gap is not what was asked for. */
export async function play(options: BrickOptions, paths: readonly string[]): Promise<number> {
  const report = new Report();
  const pictures = await gatherPictures(expandWildcards(paths), { ...options, allFrames: true }, report);
  const files = pictures.map((picture) => asPlayable(picture, report));
  if (report.failures > 0) return report.exitCode;

  return withBrick(options, report, async ({ brick, signal }) => {
    const plan = await planPlaying(brick, files, options);
    reportPlan(plan, files, options, report);
    if (report.failures > 0) return report.note('brick', 'Nothing was changed.');

    const { error, stopped, summary } = await carryOut(brick, plan, {
      signal,
      replace: keepOnDisk(),
      onProgress: (share) => {
        if (!signal.aborted) report.progress(`Sending: ${Math.floor(share * 100)}%`);
      },
    });
    report.clearProgress();
    if (error) return report.fail('brick', summary);
    if (stopped !== undefined && !plan.running?.isPlayer) report.note(stopped, 'It was stopped.');
    print(`${printable(summary)}\n`);
  });
}

/** Whatever the window would ask about is a failure here, unless a flag answers it. */
function reportPlan(
  { pictures, running, problem, warnings }: PlayPlan,
  files: readonly LabelledFile[],
  { force }: BrickOptions,
  report: Report,
): void {
  for (const warning of warnings) report.note('brick', warning);
  for (const [index, picture] of pictures.entries()) {
    const { label } = files[index]!;
    if (picture.problem) report.fail(label, picture.problem);
    else if (picture.onBrick === 'different' && !force)
      report.fail(
        label,
        `${describeClash('brick', picture.brickName)} Add --force to replace it, or --keep-both to give this one another name.`,
      );
    else for (const warning of picture.warnings) report.note(label, warning);
  }
  if (problem && !pictures.some((picture) => picture.problem)) report.fail('brick', problem);
  if (running && !running.isPlayer && !force)
    report.fail('brick', `“${running.name}” is running. Add --force to stop it.`);
}
