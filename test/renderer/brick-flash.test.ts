import { openWindow } from '../support/window/window';
import { writePlayer } from 'ric-core/brick';
import { expect, it } from 'vitest';
import { reportBytes } from '../support/fixtures';
import { connect, dialogOf, play, pressCancel, sendDialog, withBrick } from '../support/window/brick-tasks';

const plain = reportBytes('plain');

it('counts the leftover of a cut transfer as free, while a player plays on', async () => {
  const w = await openWindow({ 'a.ric': plain }, { open: '.' });
  const cable = w.plugIn({ 'a.rxe': writePlayer([{ name: 'a.ric', first: 0, count: 1, ms: 500 }]) });
  const { brick } = cable;
  const free = brick.flash.room;
  brick.leaveWriteOpen(100_000);
  brick.program = 'a.rxe';
  await connect(w, cable);
  expect([w.app.brick.state.info?.freeBytes, brick.program, brick.misuses]).toEqual([free, 'a.rxe', []]);
});

it('names NXT Datalog in the dialogs for sending and playing', async () => {
  const { w, brick } = await withBrick({ 'a.ric': plain });
  brick.startDatalog();
  await w.run('send-to-brick');
  expect((await sendDialog(w)).offer?.plan.files[0].problem).toMatch(/^NXT Datalog is running/);
  await pressCancel(w);
  await play(w);
  expect(dialogOf(w, 'play').offer.plan.problem).toMatch(/^NXT Datalog is running/);
});
