import type { TestWindow } from '../support/window/window';
import { describe, expect, it } from 'vitest';
import { closePlayers, removePlayer } from '../../renderer/brick/players';
import { reportBytes } from '../support/fixtures';
import { playerOf, usersProgramFor } from '../support/players';
import type { SimulatedBrick } from '../support/simulated-brick';
import { dialogOf, START_MS, withBrick } from '../support/window/brick-tasks';

const face = reportBytes('plain');
const FILES = {
  'a.ric': face,
  'b.ric': face,
  'robot.rxe': usersProgramFor('a.ric'),
  'a.rxe': playerOf('a.ric'),
  'show.rxe': playerOf('a.ric', 'gone.ric', 'b.ric'),
};
const saying = (words: string | RegExp) => expect.stringMatching(words);
const goneFrom = ({ contents }: SimulatedBrick) => Object.keys(FILES).filter((name) => !(name in contents));
const listed = (w: TestWindow) => dialogOf(w, 'players').players.map(({ name }) => name);

describe('deleting a picture', () => {
  async function remove(w: TestWindow, name: string) {
    await w.select(name);
    await w.run('delete-from-brick');
    await w.answer('delete');
    await w.wait(START_MS);
  }

  it('stops and removes its player, and a slide show only with its last picture', async () => {
    const { w, brick } = await withBrick({}, FILES);
    brick.program = 'a.rxe';
    await remove(w, 'a.ric');
    expect([goneFrom(brick), w.notices]).toEqual([
      ['a.ric', 'a.rxe'],
      ['Deleted 1 file. “a.rxe” was stopped. Also removed the player “a.rxe”, which had no picture left.'],
    ]);
    await remove(w, 'b.ric');
    expect(brick.contents).toEqual({ 'robot.rxe': FILES['robot.rxe'] });
  });

  it('is good news though its player stays, and offers the list', async () => {
    const { w, cable, brick } = await withBrick({}, FILES);
    cable.before = () => {
      if (!brick.contents['a.ric']) brick.program = 'robot.rxe';
    };
    await remove(w, 'a.ric');
    const [notice] = w.app.notices.state.notices;
    expect([goneFrom(brick), w.names, notice.isGoodNews, notice.message]).toEqual([
      ['a.ric'],
      ['b.ric'],
      true,
      saying(/^Deleted 1 file. Could not remove the player “a.rxe”.* A program is running/),
    ]);
    await w.act(({ notices }) => notices.takeOffer(notice));
    expect(listed(w)).toEqual(['show.rxe', 'a.rxe']);
  });

  it('is complete though the cable goes while its player is looked for', async () => {
    const { w, cable, brick } = await withBrick({}, FILES);
    cable.before = () => {
      if (!brick.contents['a.ric']) cable.messagesLeft = 0;
    };
    let outcome;
    const ids = [w.app.gallery.state.visible[0].id];
    await w.act(async ({ ipc }) => (outcome = await ipc.deleteFromBrick({ ids })));
    expect(outcome).toEqual({
      message: 'Deleted 1 file. A player with no picture left may still be on the brick.',
      isComplete: true,
      offersPlayers: false,
    });
  });
});

describe('the list of players', () => {
  async function opened() {
    const connected = await withBrick({ 'mine.ric': face }, FILES);
    await connected.w.run('list-players');
    return connected;
  }
  async function remove(w: TestWindow, name: string, ...answers: (string | undefined)[]) {
    await w.act((app) => removePlayer(app, dialogOf(w, 'players'), name));
    for (const answer of answers) await w.answer(answer);
    await w.wait(START_MS);
  }

  it('says what each plays, and removes one after a question, though it runs', async () => {
    const { w, brick } = await opened();
    const { pictures } = dialogOf(w, 'players').players[0];
    expect([listed(w), pictures.filter(({ isMissing }) => isMissing)]).toEqual([
      ['show.rxe', 'a.rxe'],
      [{ name: 'gone.ric', isMissing: true }],
    ]);
    brick.program = 'show.rxe';
    await remove(w, 'show.rxe', undefined);
    expect([goneFrom(brick), brick.program]).toEqual([[], 'show.rxe']);
    await remove(w, 'show.rxe', 'remove');
    expect([goneFrom(brick), listed(w), w.notices]).toEqual([
      ['show.rxe'],
      ['a.rxe'],
      ['“show.rxe” was stopped. Removed the player “show.rxe”.'],
    ]);
  });

  it("asks before it stops a user's program", async () => {
    const { w, brick } = await opened();
    brick.program = 'robot.rxe';
    await remove(w, 'a.rxe', 'remove', undefined);
    expect([goneFrom(brick), brick.program]).toEqual([[], 'robot.rxe']);
    await remove(w, 'a.rxe', 'remove', 'proceed');
    expect([goneFrom(brick), brick.program]).toEqual([['a.rxe'], undefined]);
  });

  it("leaves a user's program that has taken a player's name", async () => {
    const { w, brick } = await opened();
    brick.flash.files.find(({ name }) => name === 'a.rxe')!.bytes = FILES['robot.rxe'];
    await remove(w, 'a.rxe', 'remove');
    expect([goneFrom(brick), w.notices]).toEqual([[], [saying('“a.rxe” is not a player any more')]]);
  });

  it('gives way to the progress if it is closed during a removal', async () => {
    const { w, brick } = await opened();
    const release = w.main.holdReplies('removePlayer');
    await remove(w, 'a.rxe', 'remove');
    await w.act(closePlayers);
    expect(w.dialog?.name).toBe('brick-progress');
    await release();
    expect([w.dialog, goneFrom(brick)]).toEqual([undefined, ['a.rxe']]);
  });

  it('says once that the brick is gone', async () => {
    const { w, brick } = await opened();
    await w.unplug();
    await remove(w, 'a.rxe', 'remove');
    expect([goneFrom(brick), w.notices]).toEqual([[], [saying(/^Nothing was removed. The connection/)]]);
  });
});
