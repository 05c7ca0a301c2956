import { Brick, writePlayer } from 'ric-core/brick';
import { describe, expect, it, onTestFinished } from 'vitest';
import { picturesOfPlayer } from '../../../core/src/brick/stored-players';
import { listPlayers, tidyPlayers } from '../../../core/src/brick/stored-players';
import { plugIn, ricBrickInProcess } from '../../support/bricks';
import { directLink } from '../../support/direct-link';
import { reportBytes } from '../../support/fixtures';
import { playerOf, usersProgramFor } from '../../support/players';
import { SimulatedBrick } from '../../support/simulated-brick';

const [OPEN_READ, DELETE] = [0x80, 0x85];
const face = reportBytes('plain');
const nameIn = (message: Uint8Array) => Buffer.from(message).toString('latin1', 2).split('\0')[0];
const namesOn = ({ contents }: SimulatedBrick) => Object.keys(contents).sort();

async function connect(files: Record<string, Uint8Array>, before?: Parameters<typeof directLink>[2]) {
  const device = new SimulatedBrick({ firmware: '1.29' }).load(files);
  onTestFinished(() => expect(device.misuses).toEqual([]));
  const link = directLink(device, 64, before);
  return { device, link, brick: await Brick.connect(link) };
}

it('reads the names in a player, each once, and none in another program', () => {
  const longest = `${'é'.repeat(15)}.ric`;
  expect(picturesOfPlayer(playerOf('b.ric', longest, 'B.RIC', 'a.ric'))).toEqual(['b.ric', longest, 'a.ric']);
  const many = Array.from({ length: 300 }, (_, at) => `${at}.ric`);
  const bytes = writePlayer(many.map((name) => ({ name, first: -1, count: 0x7fff_ffff, ms: 0x7fff_ffff })));
  expect(picturesOfPlayer(Uint8Array.of(0, ...bytes).subarray(1))).toEqual(many);
  expect(picturesOfPlayer(usersProgramFor('a.ric'))).toBeUndefined();
});

it("lists players with their missing pictures, and reads only programs of a player's size", async () => {
  const { brick, link } = await connect({
    'A.ric': face,
    'show.rxe': playerOf('a.ric', 'b.ric'),
    'robot.rxe': usersProgramFor('a.ric'),
    'long.rxe': Uint8Array.of(...playerOf('a.ric'), 0),
    'copy.dat': playerOf('a.ric'),
  });
  const pictures = [
    { name: 'a.ric', isMissing: false },
    { name: 'b.ric', isMissing: true },
  ];
  expect(await listPlayers(brick)).toEqual([{ name: 'show.rxe', pictures }]);
  expect(link.sent.filter(([, opcode]) => opcode === OPEN_READ).map(nameIn)).toEqual([
    'robot.rxe',
    'show.rxe',
  ]);
});

it('removes only the players that have just lost their last picture', async () => {
  const staying = {
    'b.ric': face,
    'show.rxe': playerOf('a.ric', 'b.ric'),
    'old.rxe': playerOf('gone.ric'),
    'a.rxe': usersProgramFor('a.ric'),
  };
  // The brick takes the first name for a pattern, so that file cannot be read.
  const { brick, device } = await connect({
    '*.rxe': playerOf('a.ric'),
    ...staying,
    'a.ric': face,
    'a-2.rxe': playerOf('a.ric'),
    'gaps.rxe': playerOf('gone.ric', 'a.ric'),
  });
  await brick.delete('A.RIC');
  expect(namesOn(device)).toContain('a-2.rxe');
  expect(await tidyPlayers(brick, ['A.RIC'])).toEqual({
    sentences: ['Also removed the players “gaps.rxe” and “a-2.rxe”, which had no picture left.'],
    removed: ['gaps.rxe', 'a-2.rxe'],
    isComplete: true,
  });
  expect(namesOn(device)).toEqual(['*.rxe', ...Object.keys(staying).sort()]);
});

it('stops looking when it is cancelled', async () => {
  const { brick, device } = await connect({ 'a.rxe': playerOf('a.ric') });
  expect(await tidyPlayers(brick, ['a.ric'], { signal: { aborted: true } })).toEqual({
    sentences: ['A player with no picture left may still be on the brick.'],
    removed: [],
    isComplete: false,
  });
  expect(namesOn(device)).toEqual(['a.rxe']);
});

describe('ric brick delete', { tags: ['python'] }, () => {
  const FILES = {
    'a.ric': face,
    'b.ric': face,
    'a.rxe': playerOf('a.ric'),
    'show.rxe': playerOf('a.ric', 'b.ric'),
    'robot.rxe': usersProgramFor('a.ric'),
  };
  async function plugged() {
    const { brick, attached } = await plugIn('bluetooth', FILES);
    const remove = (...names: string[]) => ricBrickInProcess(attached, ['delete', ...names]);
    return { brick, attached, remove };
  }

  it('takes a player along with its last picture, and lets it be named too', async () => {
    const { brick, remove } = await plugged();
    expect(await remove('a.ric', 'a.rxe')).toEqual({
      status: 0,
      out: '',
      err: 'ric: brick: Deleted 2 files.\n',
    });
    expect(namesOn(brick)).toEqual(['b.ric', 'robot.rxe', 'show.rxe']);
    expect(await remove('b.ric')).toEqual({
      status: 0,
      out: '',
      err: 'ric: brick: Also removed the player “show.rxe”, which had no picture left.\n',
    });
    expect(namesOn(brick)).toEqual(['robot.rxe']);
  });

  it('still succeeds, once, for a player that the command before took along', async () => {
    const { remove } = await plugged();
    await remove('a.ric');
    const statuses = [];
    for (const name of ['A.rxe', 'a.rxe', 'absent.rxe']) statuses.push((await remove(name)).status);
    expect(statuses).toEqual([0, 1, 1]);
  });

  it("stops a player if there is something to delete, and never a user's program", async () => {
    const { brick, remove } = await plugged();
    brick.program = 'robot.rxe';
    expect(await remove('a.ric')).toMatchObject({ status: 1, err: expect.stringContaining('is running') });
    expect([brick.program, brick.contents]).toEqual(['robot.rxe', FILES]);
    brick.program = 'a.rxe';
    expect([(await remove('absent.ric')).status, brick.program]).toEqual([1, 'a.rxe']);
    expect(await remove('a.ric')).toMatchObject({
      status: 0,
      err: expect.stringMatching(/a.rxe: It was stopped.\n.*Also removed the player “a.rxe”/),
    });
    expect([brick.program, namesOn(brick)]).toEqual([undefined, ['b.ric', 'robot.rxe', 'show.rxe']]);
  });

  it('succeeds though the player cannot be removed', async () => {
    const { brick, attached, remove } = await plugged();
    attached.respond = (message) => {
      const reply = brick.answer(message);
      if (message[1] === DELETE && nameIn(message) === 'a.ric') brick.program = 'robot.rxe';
      return [reply];
    };
    expect(await remove('a.ric')).toMatchObject({
      status: 0,
      err: expect.stringMatching(/Could not remove the player “a.rxe”.* A program is running/),
    });
    expect([brick.program, namesOn(brick)]).toEqual([
      'robot.rxe',
      ['a.rxe', 'b.ric', 'robot.rxe', 'show.rxe'],
    ]);
  });
});
