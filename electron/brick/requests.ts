import { app } from 'electron';
import { messageOf } from 'ric-core/internal';
import type { Opener } from '../files/opener';
import type { AppEvent, BrickRequests, Problem } from '../ipc/contract';
import type { Handlers } from '../ipc/gateway';
import type { BrickSession } from './session';

export interface BrickDesk {
  readonly handlers: Handlers<BrickRequests>;
  readonly disconnect: () => Promise<void>;
}

/** What the page may ask of a brick. No device code is loaded, and no device touched, until it asks to connect. */
export function brickDesk(opener: Opener, send: (event: AppEvent) => void): BrickDesk {
  let session: BrickSession | undefined;
  let connecting: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;

  const disconnect = async (): Promise<void> => {
    await connecting;
    const ending = session;
    if (!ending) return closing;
    session = undefined;
    send({ type: 'brick' });
    void opener.leaveShelf();
    await (closing = ending.close());
    closing = undefined;
  };
  const onLost = (error: unknown): void => {
    send({ type: 'notice', message: messageOf(error) });
    void disconnect();
  };
  const using = async <Result>(work: (brick: BrickSession) => Promise<Result>): Promise<Result | Problem> => {
    const brick = session;
    if (!brick) return { problem: 'No brick is connected.' };
    try {
      return await work(brick);
    } catch (error) {
      if (!brick.isConnected) void disconnect();
      return { problem: messageOf(error) };
    }
  };
  const connect = async (port: string | undefined): Promise<Problem | undefined> => {
    try {
      session ??= await (await import('./session')).BrickSession.open(port, send, onLost);
      return undefined;
    } catch (error) {
      return { problem: messageOf(error) };
    }
  };

  // A replacement must be finished or undone, and libusb has crashed programs that quit with a device open.
  app.on('will-quit', (event) => {
    if (!session && !closing) return;
    event.preventDefault();
    void disconnect().then(() => app.quit());
  });

  const handlers: Handlers<BrickRequests> = {
    connectBrick: (port) =>
      (connecting = connecting.then(() => closing).then(() => connect(port))) as Promise<Problem | undefined>,
    disconnectBrick: disconnect,
    openBrick: () => session && opener.openShelf(session),
    leaveBrick: () => opener.leaveShelf(),
    listBrick: () => using((brick) => brick.files()),
    sendToBrick: (file) => using((brick) => brick.send(file).finally(() => opener.reloadShelf())),
    cancelSending: () => session?.cancelSending(),
    deleteFromBrick: (id) =>
      using(async (brick) => {
        const { catalogue } = opener.collection;
        const listed = catalogue.get(id);
        if (listed?.origin.from !== 'shelf') throw new Error('This file is not on the brick.');
        await brick.delete(listed.name);
        catalogue.remove([id]);
      }),
    showOnBrick: (bits) => using((brick) => brick.show(bits)),
    captureBrick: () => using(async (brick) => ({ bytes: await brick.capture() })),
  };
  return { handlers, disconnect };
}
