import { afterEach, expect, it, vi } from 'vitest';
import { ANY_BRICK, Connection } from '../../electron/brick/connection';
import { directLink } from '../support/direct-link';
import { reportBytes } from '../support/fixtures';
import { SimulatedBrick } from '../support/simulated-brick';

const openUsbLink = vi.hoisted(() => vi.fn());
vi.mock('ric-core/node', async (original) => ({ ...(await original<object>()), openUsbLink }));
afterEach(() => void vi.useRealTimers());

const LOST = expect.stringContaining('The connection to the brick was lost');

/** The cable is pulled when `cable.messagesLeft` runs out. */
async function connected() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const brick = new SimulatedBrick({ firmware: '1.29' }).load({ 'a.ric': reportBytes('plain') });
  const cable = { messagesLeft: Infinity };
  openUsbLink.mockResolvedValue(
    directLink(brick, 64, () => {
      if (cable.messagesLeft-- <= 0) throw new Error('Unplugged.');
    }),
  );
  const endings: (string | undefined)[] = [];
  const connection = new Connection(
    (event) => void (event.type === 'brick' && !event.info && endings.push(event.problem)),
    () => undefined,
  );
  await connection.connect({});
  return { cable, connection, endings };
}

const deleteOne = (connection: Connection) =>
  connection.using(ANY_BRICK, (session, { deleteAll }) =>
    deleteAll(session, [{ id: 1, name: 'a.ric' }], undefined, () => undefined),
  );

it('tells once of a cable that is pulled at any message of an operation, or just after it', async () => {
  let completeButLost = 0;
  for (let messages = 0; ; messages++) {
    const { cable, connection, endings } = await connected();
    cable.messagesLeft = messages;
    const outcome = await deleteOne(connection);
    await vi.advanceTimersByTimeAsync(0);
    if (cable.messagesLeft >= 0) break;
    if ('isComplete' in outcome && outcome.isComplete) completeButLost++;
    else expect(outcome.isLinkLost).toBe(true);
    expect(endings, `after ${messages} messages`).toEqual([LOST]);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(endings).toEqual([LOST]);
  }
  expect(completeButLost).toBeGreaterThan(0);
});

it('tells of a loss that only a thumbnail met, whatever is asked next', async () => {
  const { cable, connection, endings } = await connected();
  cable.messagesLeft = 0;
  await expect(connection.sessionOf(ANY_BRICK).read('a.ric')).rejects.toThrow();
  await connection.using(ANY_BRICK, (session) => session.cancelWork());
  await vi.advanceTimersByTimeAsync(0);
  expect(endings).toEqual([LOST]);
});

it('notices a loss while idle, and gives later requests the same cause', async () => {
  const { cable, connection, endings } = await connected();
  cable.messagesLeft = 0;
  await vi.advanceTimersByTimeAsync(3000);
  expect([endings, await deleteOne(connection)]).toEqual([[LOST], { problem: endings[0], isLinkLost: true }]);
});

it('names no problem when the user disconnects', async () => {
  const { connection, endings } = await connected();
  await connection.disconnect();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([endings, await deleteOne(connection)]).toEqual([
    [undefined],
    { problem: 'No brick is connected.' },
  ]);
});
