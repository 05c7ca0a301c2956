import { findOpenWrites, readFreeBytes } from './free-flash.js';
import { readMenu } from './menu.js';
import { runningProgram } from './programs.js';
import { showsPopUp } from './screen.js';
import type { Wire } from './wire.js';

/** What keeps a brick from changing its files. The computer can stop only a program. */
export type Activity = 'program' | 'datalog' | 'pop-up' | 'menu';

const SENTENCES: Record<Activity, string> = {
  program: 'A program is running on the brick. Stop it with the dark grey button, and try again.',
  datalog: 'NXT Datalog is running on the brick. Stop it with the dark grey button, and try again.',
  'pop-up':
    'The brick is showing a message, such as that its battery is low. Answer it on the brick, and try again.',
  menu: 'The brick is busy with a screen of its own, such as View. Press its dark grey button until the main menu shows, and try again.',
};

export const describeActivity = (activity: Activity): string => SENTENCES[activity];

export async function readActivity(wire: Wire): Promise<Activity | undefined> {
  if ((await runningProgram(wire)) !== undefined) return 'program';
  if (!(await readMenu(wire)).isBusy) return undefined;
  // The menu has one flag for all its work. Only the data logger opens a file, which takes all the free flash.
  if ((await readFreeBytes(wire)) === 0 && (await findOpenWrites(wire)).length > 0) return 'datalog';
  return (await showsPopUp(wire)) ? 'pop-up' : 'menu';
}
