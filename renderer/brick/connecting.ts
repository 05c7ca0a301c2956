import { listed } from 'ric-core/internal';
import type { ConnectedBrick, Problem } from '../ipc';
import type { App } from '../state/commands';

type Action = (brick: ConnectedBrick) => unknown;
type UsbBricks = readonly Pick<ConnectedBrick, 'name' | 'address'>[];

const MOST_PORTS = 16;

/** Does `action` at once, or once the user has connected. */
export function withBrick({ brick, dialogs }: App, action: Action): void {
  if (brick.state.info) action(brick.state.info);
  else dialogs.open({ name: 'connect', afterwards: action });
}

/** Like `withBrick`, but a lone brick on USB needs no dialog. */
export async function withNearestBrick(app: App, action: Action): Promise<void> {
  const { ipc, brick } = app;
  if (brick.state.info) return withBrick(app, action);
  const isConnected = await brick.watchPreparing(
    'Connect to a brick',
    async () => !(await ipc.connectBrick({})),
  );
  if (isConnected === undefined) return ipc.disconnectBrick();
  return isConnected ? afterConnecting(app, undefined, action) : withBrick(app, action);
}

/** Lists the brick's files, unless other files are open. */
export function connectAndBrowse(app: App): void {
  withBrick(app, () => app.gallery.state.title ?? app.ipc.openBrick());
}

/** The latest first. Older settings have only one, without its brick's name. */
export function knownPorts({ preferences }: App): readonly { port: string; name: string }[] {
  const { brickPort, brickPorts = [] } = preferences.state;
  const isListed = !brickPort || brickPorts.some(({ port }) => port === brickPort);
  return isListed ? brickPorts : [{ port: brickPort, name: 'A brick' }, ...brickPorts];
}

/** The Connect button: without a port, over USB. Returns what keeps the dialog open, such as several bricks to choose from. */
export async function connectFromDialog(
  app: App,
  afterwards: Action,
  { port, address }: { readonly port?: string; readonly address?: string },
): Promise<'not-a-port' | UsbBricks | Problem | void> {
  const { ipc, dialogs } = app;
  const { dialog } = dialogs.state;
  const isCancelled = (): boolean => dialogs.state.dialog !== dialog;
  if (port !== undefined && !/^(COM\d+|\/dev\/.+)$/i.test(port)) return 'not-a-port';
  if ((port ?? address) === undefined) {
    const found = await ipc.findUsbBricks();
    if (isCancelled()) return;
    if (Array.isArray(found) && found.length > 1) return found;
  }
  const failure = await ipc.connectBrick(port === undefined ? { address } : { port });
  if (isCancelled()) return ipc.disconnectBrick();
  if (failure) return failure;
  dialogs.close();
  await afterConnecting(app, port, afterwards);
}

async function afterConnecting(app: App, port: string | undefined, action: Action): Promise<void> {
  const { info } = app.brick.state;
  if (!info) return;
  const others = knownPorts(app).filter((known) => known.port !== port);
  const brickPorts = port === undefined ? others : [{ port, name: info.label }, ...others];
  app.preferences.choose({ brickPort: port, brickPorts: brickPorts.slice(0, MOST_PORTS) });
  await offerRescued(app, info);
  if (app.brick.state.info?.address === info.address) action(info);
}

async function offerRescued({ ipc, brick, dialogs }: App, { address, label }: ConnectedBrick): Promise<void> {
  const files = await ipc.findRescued(address);
  if ('problem' in files) return brick.tellProblem(files);
  if (files.length === 0) return;
  const names = listed(files.map(({ name }) => `“${name}”`));
  const answer = await dialogs.ask({
    title: `Put ${names} back on ${label}?`,
    text: [
      'The link was cut while a file was being replaced, so the old one was kept on this computer. It may be the only copy.',
      ...files.map(({ place }) => `It is at ${place}`),
    ],
    answers: { discard: 'Discard…', 'put-back': 'Put Back' },
  });
  if (answer === 'put-back') {
    const consent = await brick.askToWrite(address);
    if (!consent || 'problem' in consent) return consent && brick.tellProblem(consent);
    brick.tellOutcome(
      await brick.watch(`Send to ${label}`, () => ipc.putRescuedBack({ address, ...consent })),
    );
  } else if (answer === 'discard') {
    const [title, text] = [`Discard ${names}?`, 'This cannot be undone.'];
    if (!(await dialogs.ask({ title, text, answers: { discard: 'Discard' }, isGrave: true }))) return;
    const failure = await ipc.discardRescued(address);
    brick.tellOutcome(failure ?? { message: `Discarded ${names}.`, isComplete: true });
  }
}
