import { expect, it, onTestFinished, vi } from 'vitest';
import { whenIdleAfter } from '../../renderer/model/when-idle';

it('acts once enough work has been followed by a rest, and then counts afresh', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let actions = 0;
  const count = whenIdleAfter(10, 1000, () => actions++);
  const actionsAfter = (work: number, rest: number) => {
    count(work);
    vi.advanceTimersByTime(rest);
    return actions;
  };

  expect(actionsAfter(9, 5000)).toBe(0);
  expect(actionsAfter(1, 999)).toBe(0);
  expect(actionsAfter(1, 999)).toBe(0);
  expect(actionsAfter(1, 1000)).toBe(1);
  expect(actionsAfter(9, 5000)).toBe(1);
});
