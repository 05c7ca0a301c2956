import { listed } from 'ric-core/internal';
import { ipc, type ConnectedBrick } from '../ipc';
import { tellOfBrick, useBrick } from '../state/brick';
import { leaveToWrite, tellOutcome, watchPreparing, watchWork } from '../state/brick-work';
import { useGallery } from '../state/gallery';
import { prefer, usePreferences } from '../state/preferences';
import { ask, openDialog } from '../state/dialogs';

type Action = (brick: ConnectedBrick) => unknown;

const MOST_PORTS = 16;

let afterConnecting: Action | undefined;

/** Does `action` at once, or once the user has connected. */
export function withBrick(action: Action): void {
  const { info } = useBrick.getState();
  if (info) return void action(info);
  afterConnecting = action;
  openDialog('connect');
}

/** Like `withBrick`, but a lone brick on USB needs no dialog. */
export async function withNearestBrick(action: Action): Promise<void> {
  if (useBrick.getState().info) return withBrick(action);
  const attempt = await watchPreparing('Connect to a brick', async () => ({
    failure: await ipc.connectBrick({}),
  }));
  if (!attempt) return ipc.disconnectBrick();
  if (attempt.failure) return withBrick(action);
  afterConnecting = action;
  await onConnected(undefined);
}

/** Whatever is open stays open. */
export function connectAndBrowse(): void {
  withBrick(() => useGallery.getState().title ?? ipc.openBrick());
}

/** The latest first. Older settings have only one, without its brick's name. */
export function knownPorts(): readonly { port: string; name: string }[] {
  const { brickPort, brickPorts = [] } = usePreferences.getState();
  const isListed = !brickPort || brickPorts.some(({ port }) => port === brickPort);
  return isListed ? brickPorts : [{ port: brickPort, name: 'A brick' }, ...brickPorts];
}

export async function onConnected(port: string | undefined): Promise<void> {
  const action = afterConnecting;
  afterConnecting = undefined;
  const { info } = useBrick.getState();
  if (!info) return;
  const others = knownPorts().filter((known) => known.port !== port);
  const brickPorts = port === undefined ? others : [{ port, name: info.label }, ...others];
  prefer({ brickPort: port, brickPorts: brickPorts.slice(0, MOST_PORTS) });
  await offerRescued(info);
  if (useBrick.getState().info?.address === info.address) action?.(info);
}

async function offerRescued({ address, label }: ConnectedBrick): Promise<void> {
  const files = await ipc.findRescued(address);
  if ('problem' in files) return tellOfBrick(files.problem);
  if (files.length === 0) return;
  const names = listed(files.map(({ name }) => `“${name}”`));
  const answer = await ask({
    title: `Put ${names} back on ${label}?`,
    text: [
      'The link was cut while a file was being replaced, so the old one was kept on this computer. It may be the only copy.',
      ...files.map(({ place }) => `It is at ${place}`),
    ],
    answers: ['Discard…', 'Put Back'],
  });
  if (answer === 'Put Back') {
    const leave = await leaveToWrite(address);
    if (!leave || 'problem' in leave) return leave && tellOutcome(leave);
    tellOutcome(await watchWork(`Send to ${label}`, () => ipc.putRescuedBack({ address, ...leave })));
  } else if (answer) {
    const title = `Discard ${names}?`;
    if (!(await ask({ title, text: 'This cannot be undone.', answers: ['Discard'], isGrave: true }))) return;
    tellOutcome((await ipc.discardRescued(address)) ?? { message: `Discarded ${names}.`, isComplete: true });
  }
}
