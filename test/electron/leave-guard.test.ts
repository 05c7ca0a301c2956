import { expect, it, vi } from 'vitest';
import { LeaveGuard } from '../../electron/safekeeping/leave-guard';

it('asks again after a no, and no more after a yes', async () => {
  const send = vi.fn();
  const guard = new LeaveGuard(send);
  guard.editedId = 1;
  for (const answer of [false, true]) {
    const asked = guard.mayLeave();
    guard.answer(answer);
    expect(await asked).toBe(answer);
  }
  expect(await guard.mayLeave()).toBe(true);
  expect(send).toHaveBeenCalledTimes(2);
});

it('asks once for two who wait, and lets only the later one go on', async () => {
  const send = vi.fn();
  const guard = new LeaveGuard(send);
  guard.editedId = 1;
  const both = Promise.all([guard.mayLeave(), guard.mayLeave()]);
  guard.answer(true);
  expect(await both).toEqual([false, true]);
  expect(send).toHaveBeenCalledOnce();
});
