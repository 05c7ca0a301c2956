import { RicError } from '../errors.js';
import { isProgramName } from '../io/file-names.js';
import { pause } from '../io/pausable-work.js';
import { BrickError, errorFor, Status } from './errors.js';
import { readMenu } from './menu.js';
import { PROGRAM_MARK } from './player.js';
import { fitsNameField, nameField, uint16, uint32, type Wire } from './wire.js';

/** The module that runs programs, and the offset of its state. */
const RUNNER = { module: 0x00010001, state: 28 };
const RUNNING = 0x02;
const NO_SUCH_PROGRAM = 0xc0;
const TIMEOUT_MS = 3000;
const START_EVERY_MS = 200;
const LOOK_EVERY_MS = 20;

/** Throws unless the bytes begin as an `.rxe` does. */
export function requireProgram(bytes: Uint8Array): void {
  if (PROGRAM_MARK.some((byte, at) => bytes[at] !== byte))
    throw new RicError('bad-source', 'This is not a compiled NXT program, though its name ends in .rxe.');
}

export async function runningProgram(wire: Wire): Promise<string | undefined> {
  const current = await wire.ask('currentProgram');
  if (current.status !== Status.done) return undefined;
  // Firmware 1.05 goes on naming a program that has ended.
  const state = await wire.ask('readMap', uint32(RUNNER.module), uint16(RUNNER.state), uint16(1));
  return state.status !== Status.done || state.bytes[6] === RUNNING ? current.text(0) : undefined;
}

/** A program takes a moment to stop, and the menu a longer one to come back. Until then no file can be sent. */
export async function stopProgram(wire: Wire): Promise<void> {
  await wire.ask('stopProgram');
  for (let waited = 0; waited < TIMEOUT_MS; waited += LOOK_EVERY_MS) {
    if ((await runningProgram(wire)) === undefined && !(await readMenu(wire)).isBusy) return;
    await pause(LOOK_EVERY_MS);
  }
  // The data logger keeps the menu busy too, and is no program.
  if ((await runningProgram(wire)) === undefined) return;
  throw new BrickError(
    'program-running',
    'The program on the brick did not stop. Stop it with the dark grey button, and try again.',
  );
}

/** The answer to a start only says that the file exists. For a while after a program has ended, starts are lost. */
export async function startProgram(wire: Wire, name: string): Promise<void> {
  // After a start of any other kind of file, the menu ignores all later starts. A name with a star might match such a file.
  if (!isProgramName(name) || name.includes('*') || !fitsNameField(name))
    throw new BrickError('bad-name', 'Only a program can be started. Give its whole name, with .rxe.');
  for (let waited = 0; ; waited += START_EVERY_MS) {
    const running = await runningProgram(wire);
    if (running?.toLowerCase() === name.toLowerCase()) return;
    if (running !== undefined)
      throw new BrickError('program-running', `“${running}” is running on the brick. Stop it first.`);
    if (waited >= TIMEOUT_MS)
      throw new BrickError(
        'refused',
        'The brick did not start the program. Press its dark grey button until the main menu shows, and try again.',
      );
    const reply = await wire.ask('startProgram', nameField(name));
    if (reply.status === NO_SUCH_PROGRAM) throw errorFor(Status.notFound);
    reply.orThrow();
    await pause(START_EVERY_MS);
  }
}
