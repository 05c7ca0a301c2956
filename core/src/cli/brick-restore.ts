import { BrickError } from '../brick/errors.js';
import { isSameName } from '../brick/files.js';
import { doEach } from '../brick/batch.js';
import { describeClash, freeName, isBatteryLow, LOW_BATTERY } from '../brick/plan.js';
import { putBack, type RescuedFile } from '../brick/rescue.js';
import { keepOnDisk } from '../node/rescued-files.js';
import { withBrick, type Session } from './brick-session.js';
import { adviceOnClash, type BrickOptions } from './brick.js';
import { Report } from './printing.js';

/** Puts back the old files of replacements that were cut short. */
export function restore(options: BrickOptions): Promise<number> {
  const report = new Report();
  const work = async (session: Session): Promise<void> => {
    if (session.rescued.length === 0) return report.note('brick', 'No file is waiting to be put back.');
    if (!options.discard) return putAllBack(session, options, report);
    for (const file of session.rescued) {
      await file.discard();
      report.note(file.name, 'The old file was discarded.');
    }
  };
  return withBrick(options, report, work, { offersRescued: false });
}

async function putAllBack(
  { brick, info, rescued, batch }: Session,
  { force, keepBoth }: BrickOptions,
  report: Report,
): Promise<void> {
  if (isBatteryLow(info)) report.note('brick', LOW_BATTERY);
  // If all of the new file had arrived, it appears only now.
  await brick.recoverFlash();
  const present = (await brick.list()).map(({ name }) => name);
  // Even with --force, one rescued file must not replace another, whose copy has just been discarded.
  const restored: string[] = [];
  const nameFor = ({ name }: RescuedFile): string => {
    const isIn = (names: string[]): boolean => names.some((other) => isSameName(other, name));
    const clash = isIn(restored) ? 'batch' : isIn(present) && 'brick';
    if (!clash || (force && clash === 'brick')) return name;
    const free = freeName(name, [...present, ...restored]);
    if (keepBoth) return free;
    throw new BrickError('file-exists', `${describeClash(clash, name)} ${adviceOnClash(clash, free)}`);
  };
  await batch<RescuedFile>(
    ({ name }) => name,
    (options) =>
      doEach(
        brick,
        'Restored',
        rescued,
        async (file, transfer) => {
          const name = nameFor(file);
          await putBack(brick, file, { ...transfer, replace: force ? keepOnDisk() : undefined }, name);
          restored.push(name);
          report.note(file.name, `It is back on the brick, as “${name}”.`);
        },
        options,
      ),
  );
}
