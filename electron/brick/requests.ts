import { app } from 'electron';
import type { FileDialogs } from '../files/file-dialogs';
import type { Opener } from '../files/opener';
import type { BrickStorage } from '../files/origins';
import type { BrickRequests, Problem, Send } from '../ipc/contract';
import type { Handlers } from '../ipc/gateway';
import { ANY_BRICK, Connection } from './connection';

export interface BrickService {
  readonly handlers: Handlers<BrickRequests>;
  readonly disconnect: () => Promise<void>;
}

const NOT_LISTED: Problem = {
  problem: "Nothing was changed, because the list of the brick's files is out of date.",
};

/** What the page may ask of a brick. No device code is loaded, and no device touched, until it asks to connect. */
export function brickService(opener: Opener, dialogs: FileDialogs, send: Send): BrickService {
  const connection = new Connection(send, () => void opener.closeBrick());

  /** The storage outlasts the connection while one of its pictures is being edited, and works again when its brick returns. */
  const storageOf = (address: string, title: string): BrickStorage => ({
    title,
    address,
    async list() {
      const files = await connection.using(address, (session) => session.pictures());
      if (!('problem' in files)) return files;
      if (files.isLinkLost) return undefined;
      throw new Error(files.problem);
    },
    read: async (name) => connection.sessionOf(address).read(name),
  });
  const onBrick = (id: number): { id: number; name: string; address: string } | undefined => {
    const listed = opener.collection.filesById.get(id);
    return listed?.origin.from === 'brick'
      ? { id, name: listed.name, address: listed.origin.address }
      : undefined;
  };
  const changing: Connection['using'] = (address, work) =>
    connection.using(address, async (session, operations) => {
      try {
        return await work(session, operations);
      } finally {
        if (session.brick.isConnected) opener.reloadBrick(session.address);
      }
    });

  // A replacement must be finished or undone, and libusb has crashed programs that quit with a device open.
  app.on('will-quit', (event) => {
    if (!connection.hasDevice) return;
    event.preventDefault();
    void connection.disconnect().finally(() => app.quit());
  });

  const handlers: Handlers<BrickRequests> = {
    findUsbBricks: () => connection.findUsbBricks(),
    connectBrick: (way) => connection.connect(way),
    disconnectBrick: () => connection.disconnect(),
    async openBrick() {
      await connection.using(ANY_BRICK, ({ address, label }) => opener.openBrick(storageOf(address, label)));
    },
    closeBrick: () => opener.closeBrick(),
    planSending: ({ address, files }) =>
      connection.using(address, (session, { offerToSend }) => offerToSend(session, files)),
    planPlaying: (request) =>
      connection.using(request.address, (session, { offerToPlay }) =>
        offerToPlay(
          session,
          request,
          request.files.some(({ id }) => onBrick(id)),
        ),
      ),
    carryOutPlan: (id) => changing(ANY_BRICK, (session, { carryOut }) => carryOut(session, id)),
    async cancelBrickWork() {
      await connection.using(ANY_BRICK, (session) => session.cancelWork());
    },
    findUsersProgram: (address) =>
      connection.using(address, async (session) => ({ name: await session.usersProgram() })),
    deleteFromBrick({ ids, stops }) {
      // One gallery holds the files of one brick.
      const files = ids.flatMap((id) => onBrick(id) ?? []);
      if (files.length < ids.length) return NOT_LISTED;
      const { filesById } = opener.collection;
      return connection.using(files[0]!.address, (session, { deleteAll }) =>
        deleteAll(session, files, stops, (id) => filesById.remove([id])),
      );
    },
    findPlayers: (address) => connection.using(address, (session, { findPlayers }) => findPlayers(session)),
    removePlayer: ({ address, name, stops }) =>
      connection.using(address, (session, { removePlayer }) => removePlayer(session, name, stops)),
    saveToBrick(request) {
      const file = onBrick(request.id);
      if (!file) return NOT_LISTED;
      return changing(file.address, (session, { saveBack }) => saveBack(session, file.name, request));
    },
    async backUpBrick(address) {
      const folder = await dialogs.toExportInto();
      if (folder === undefined) return undefined;
      return connection.using(address, (session, { backUp }) => backUp(session, folder));
    },
    findRescued: (address) => connection.using(address, (session, { findRescued }) => findRescued(session)),
    putRescuedBack: ({ address, stops }) =>
      changing(address, (session, { putRescuedBack }) => putRescuedBack(session, stops)),
    discardRescued: (address) =>
      connection.using(address, (session, { discardRescued }) => discardRescued(session)),
    showOnBrick: (bits) => connection.using(ANY_BRICK, (session) => session.show(bits)),
    captureBrick: () =>
      connection.using(ANY_BRICK, async ({ brick }) => ({ bytes: (await brick.capture()).bits })),
  };
  return { handlers, disconnect: () => connection.disconnect() };
}
