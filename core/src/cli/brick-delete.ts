import { doEach } from '../brick/batch.js';
import type { Brick } from '../brick/brick.js';
import { BrickError } from '../brick/errors.js';
import { isSameName } from '../brick/files.js';
import { isBatteryLow, LOW_BATTERY } from '../brick/plan.js';
import { readPlayer, tidyPlayers } from '../brick/stored-players.js';
import { noteTidied, wasTidied } from '../node/tidied-players.js';
import { withBrick } from './brick-session.js';
import type { BrickOptions } from './brick.js';
import { Report } from './printing.js';

/** `ric brick delete`. Only the named files decide the exit status. */
export function deleteFiles(options: BrickOptions, names: readonly string[]): Promise<number> {
  const report = new Report();
  return withBrick(options, report, async ({ brick, info, batch, signal }) => {
    if (isBatteryLow(info)) report.note('brick', LOW_BATTERY);
    // If this fails, each deletion says what is in its way.
    const stopped = await stopPlayer(brick, names).catch(() => undefined);
    if (stopped !== undefined) report.note(stopped, 'It was stopped.');
    const remove = async (name: string): Promise<void> => {
      const isNoted = await wasTidied(info.address, name);
      await brick.delete(name).catch((error: unknown) => {
        if (!(isNoted && error instanceof BrickError && error.code === 'no-such-file')) throw error;
      });
    };
    const { done } = await batch<string>(String, (batchOptions) =>
      doEach(brick, 'Deleted', names, remove, batchOptions),
    );
    // Last, because a player may be among the names too.
    const { sentences, removed } = await tidyPlayers(brick, done, { signal });
    for (const name of removed) await noteTidied(info.address, name);
    if (sentences.length > 0) report.note('brick', sentences.join(' '));
  });
}

/** Nothing can be deleted while a program runs. Stops a player if any of the files is there, and returns its name. */
async function stopPlayer(brick: Brick, names: readonly string[]): Promise<string | undefined> {
  const running = await brick.runningProgram();
  if (running === undefined) return undefined;
  const files = await brick.list();
  if (!files.some((file) => names.some((name) => isSameName(file.name, name)))) return undefined;
  const program = files.find(({ name }) => isSameName(name, running));
  if (!program || !(await readPlayer(brick, program, files))) return undefined;
  await brick.stopProgram();
  return running;
}
