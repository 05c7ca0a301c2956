import { execFileSync } from 'node:child_process';
import { APP_FOLDER } from '../support/app';
import { inTurns, timed, timeRatio, type Figure } from './figure';
import { fileWith, PICTURES } from './workspace';

export async function thumbnail(): Promise<Figure[]> {
  const node =
    (...args: string[]) =>
    () =>
      timed(() => execFileSync(process.execPath, args, { stdio: 'ignore' }));
  const picture = fileWith('a.ric', PICTURES.find(({ length }) => length > 800) ?? PICTURES[0]);
  const [ours, empty] = await inTurns(
    41,
    node(`${APP_FOLDER}/ric.cjs`, 'thumbnail', '--size', '256', '--', picture, `${picture}.png`),
    node(fileWith('empty.cjs', new Uint8Array(0))),
  );
  return [timeRatio('ric thumbnail, whole process', ours, 'an empty Node', empty, 1.3)];
}
