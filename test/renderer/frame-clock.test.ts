import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { playFrames } from '../../renderer/model/frame-clock';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void (vi.restoreAllMocks(), vi.useRealTimers()));

function play(times: number[], first = 0) {
  const shown: number[][] = [];
  const start = performance.now();
  const stop = playFrames(
    () => times,
    first,
    (frame) => shown.push([performance.now() - start, frame]),
  );
  return { shown, stop };
}

it('shows each frame for its own time, in a loop, until it is stopped', () => {
  const { shown, stop } = play([1000, 30, 70], 1);
  vi.advanceTimersByTime(1129);
  stop();
  vi.advanceTimersByTime(5000);
  expect(shown).toEqual([
    [30, 2],
    [100, 0],
    [1100, 1],
  ]);
});

it('skips the frames that a late timer has missed, and delays none that follow', () => {
  const { shown } = play([1000, 30, 70]);
  const now = performance.now.bind(performance);
  const lateness = 1100 * 5000 + 45;
  vi.spyOn(performance, 'now').mockImplementation(() => now() + lateness);
  vi.advanceTimersByTime(1055);
  expect(shown).toEqual([
    [lateness + 1000, 2],
    [lateness + 1055, 0],
  ]);
});

it('follows frames that are taken away while it plays', () => {
  const times = [10, 20, 30];
  const { shown } = play(times, 2);
  times.pop();
  vi.advanceTimersByTime(100);
  expect(Math.max(...shown.map(([, frame]) => frame))).toBe(1);
});
