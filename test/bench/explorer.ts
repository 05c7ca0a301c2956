import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rootSwitches } from '../../build/runtime/launch';
import { APP_FOLDER, electronPath } from '../support/app';
import { connectToServer } from '../support/thumbnail-handler';
import { inTurns, timeRatio, type Figure } from './figure';
import { PICTURES } from './workspace';

const COMMAND = '--ric-command --disable-gpu -- thumbnail --serve'.split(' ');

/** Milliseconds from starting the server inside Electron, as a package does, to its last thumbnail. */
async function timeRun(count: number) {
  const start = performance.now();
  const { server, socket, ask } = await connectToServer((pipe) =>
    spawn(electronPath(), [...rootSwitches(), APP_FOLDER, ...COMMAND, pipe], { stdio: 'ignore' }),
  );
  for (let at = 0; at < count; at++) {
    const { width } = await ask(PICTURES[at % PICTURES.length], 256);
    if (width === 0) throw new Error('A picture was not drawn.');
  }
  const time = performance.now() - start;
  socket.end();
  await once(server, 'exit');
  return time;
}

export async function explorer(): Promise<Figure[]> {
  const [one, hundred] = await inTurns(
    7,
    () => timeRun(1),
    () => timeRun(100),
  );
  return [timeRatio('100 thumbnails from one Electron', hundred, 'one thumbnail', one, 5)];
}
