import type { TestWindow } from '../support/window/window';
import { BrickError } from 'ric-core/brick';
import { expect, it } from 'vitest';
import { mirrorScreen } from '../../renderer/brick/mirror';
import { reportBytes } from '../support/fixtures';
import { connect, invert, sendDialog, withBrick } from '../support/window/brick-tasks';

const [plain, frames] = ['plain', 'frames'].map(reportBytes);
const LOST = 'The connection to the brick was lost';
const CHECK_MS = 3000;
const REQUESTS = [
  'findUsersProgram',
  'deleteFromBrick',
  'saveToBrick',
  'planSending',
  'planPlaying',
  'carryOutPlan',
  'showOnBrick',
  'captureBrick',
] as const;

interface Task {
  prepare?: (w: TestWindow) => Promise<unknown>;
  run: (w: TestWindow) => Promise<unknown>;
}

const browse = (w: TestWindow) => w.run('browse-brick');
const TASKS: Record<string, Task> = {
  idling: { run: (w) => w.wait(CHECK_MS) },
  listing: { run: browse },
  deleting: {
    prepare: (w) => browse(w).then(() => w.run('delete-from-brick')),
    run: (w) => w.answer('delete'),
  },
  sending: {
    prepare: (w) => w.run('send-to-brick'),
    async run(w) {
      const { offer, press } = await sendDialog(w);
      if (offer) await press();
    },
  },
  playing: {
    prepare: (w) => w.select('b.ric'),
    run: (w) => w.run('play-on-brick').then(() => w.wait(200)),
  },
  saving: { prepare: (w) => browse(w).then(() => invert(w)), run: (w) => w.run('save') },
  showing: { run: (w) => w.run('show-on-brick').then(() => w.wait(500)) },
  mirroring: {
    prepare: (w) => w.run('mirror-brick'),
    run: (w) => w.act((app) => mirrorScreen(app, () => undefined)).then(() => w.wait(40)),
  },
};

const connected = () => withBrick({ 'a.ric': frames, 'b.ric': frames }, { 'a.ric': plain }, { port: 'COM3' });

/** What is said in the end, if the cable goes after so many messages. Undefined if the task needs no more. */
async function noticesAfter({ prepare, run }: Task, messages: number, first: 'event' | 'reply') {
  const { w, cable } = await connected();
  await prepare?.(w);
  let mostAtOnce = 0;
  w.app.notices.view.subscribe(() => {
    mostAtOnce = Math.max(mostAtOnce, w.notices.filter((notice) => notice.includes(LOST)).length);
  });
  let held: (() => Promise<void>)[] | undefined;
  cable.messagesLeft = messages;
  cable.before = () => {
    if (cable.messagesLeft > 0) return;
    held ??= first === 'event' ? REQUESTS.map((name) => w.main.holdReplies(name)) : [w.main.eventGate.hold()];
  };
  await run(w);
  if (!held) return undefined;
  // A loss that only a thumbnail has met is told of at the next check.
  if (first === 'event') await w.wait(CHECK_MS);

  const when = `after ${messages} messages, with the ${first} first`;
  expect(w.app.brick.state.info === undefined, when).toBe(first === 'event');
  for (const release of held) await release();
  // By then a second notice would have come. That of a picture that plays is the only other to stay.
  await w.wait(2 * CHECK_MS);
  const notices = w.notices.filter((notice) => !notice.startsWith('It is playing'));
  expect([notices, mostAtOnce, w.dialog], when).toEqual([[expect.stringContaining(LOST)], 1, undefined]);
  expect(w.app.brick.state, when).toMatchObject({ info: undefined, isShowing: false });
  return notices[0];
}

it.each([
  ['idling', /^The connection/],
  ['listing', /^The connection/],
  ['deleting', /^Deleted 0 of 1 file/],
  ['sending', /it is safe at/],
  ['playing', /Not sent: “b.rxe”/],
  ['saving', /your edits are still here/],
  ['showing', /^The connection/],
  ['mirroring', /^The connection/],
])('tells once of a cable that goes at any message of %s, or just after', async (name, fullest) => {
  const told = [];
  for (let messages = 0; ; messages++) {
    const notice = await noticesAfter(TASKS[name], messages, 'event');
    if (notice === undefined) break;
    expect(await noticesAfter(TASKS[name], messages, 'reply'), `after ${messages} messages`).toBe(notice);
    told.push(notice);
  }
  expect(told).toContainEqual(expect.stringMatching(fullest));
  // The last messages come when the task is done, so the loss has spoilt nothing.
  expect(told.at(-1)).toMatch(/^The connection.*connect again\.$/);
});

it('keeps what else was said, and tells of each loss afresh', async () => {
  const { w, cable } = await connected();
  await w.act(({ brick }) => brick.tell('Your picture is kept.'));
  await w.unplug();
  expect(w.notices).toEqual(['Your picture is kept.', expect.stringContaining(LOST)]);
  cable.plugIn();
  await connect(w, cable);
  expect(w.notices).toEqual([]);
  await w.unplug();
  expect(w.notices).toEqual([expect.stringContaining(LOST)]);
});

it('gives the cause when the brick falls silent, and goes back to the files', async () => {
  const { w, cable } = await connected();
  await browse(w);
  cable.before = () => {
    throw new BrickError('timeout', 'The brick did not answer.');
  };
  await w.wait(CHECK_MS);
  expect([w.notices, w.names]).toEqual([['The brick did not answer.'], ['a.ric', 'b.ric']]);
});

it('says nothing when the user disconnects, and gives the brick its menu back', async () => {
  const { w, brick } = await connected();
  await w.run('show-on-brick');
  expect(brick.menu[26]).toBe(0);
  await w.run('disconnect-brick');
  await w.wait(2 * CHECK_MS);
  expect([w.notices, w.app.brick.state.info, brick.menu[26]]).toEqual([[], undefined, 0x80]);
});
