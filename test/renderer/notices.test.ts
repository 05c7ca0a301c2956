import { openWindow, type TestWindow } from '../support/window/window';
import { expect, it } from 'vitest';
import { noticeOnShow } from '../../renderer/state/notices';

const READING_MS = 5000;
const onShow = (w: TestWindow) => noticeOnShow(w.app.notices.state)?.message;
const dismiss = (w: TestWindow) => w.app.notices.dismiss(noticeOnShow(w.app.notices.state)!);
const offer = { label: 'Do it', run() {} };

it('gives each failure its time to be read, keeps it, and loses none however many come', async () => {
  const w = await openWindow();
  const failures = ['A', 'B', 'C', 'D', 'E'];
  for (const failure of failures) w.app.notices.tell(failure);
  for (const failure of failures) {
    await w.wait(READING_MS / 2);
    expect(onShow(w)).toBe(failure);
    await w.wait(READING_MS / 2);
  }
  await w.wait(60_000);
  for (const failure of failures.toReversed()) {
    expect(onShow(w)).toBe(failure);
    dismiss(w);
  }
  expect(onShow(w)).toBeUndefined();
});

it('lets good news wait for an unread failure, leave by itself, and give the place back', async () => {
  const w = await openWindow();
  w.app.notices.tell('Failed.');
  for (const news of ['Copied.', 'Saved.']) w.app.notices.confirm(news);
  const seen = [onShow(w)];
  for (const ms of [READING_MS, 2500]) seen.push(await w.wait(ms).then(() => onShow(w)));
  expect(seen).toEqual(['Failed.', 'Saved.', 'Failed.']);
});

it('keeps an offer until it has been read and there is other news', async () => {
  const w = await openWindow();
  w.app.notices.confirm('Saved.', { offer });
  w.app.notices.confirm('Copied.');
  expect(onShow(w)).toBe('Saved.');
  await w.wait(60_000);
  expect(onShow(w)).toBe('Saved.');
  w.app.notices.confirm('Copied.');
  expect(w.notices).toEqual(['Copied.']);
});

it('forgets only what has been read when other files are opened', async () => {
  const w = await openWindow({ 'a.ric': '' });
  for (const failure of ['A', 'B']) w.app.notices.tell(failure);
  await w.wait(READING_MS + 1);
  await w.open('a.ric');
  expect(w.notices).toEqual(['B']);
});

it('keeps the newer of two with the same words or id, and drops what later news of its subject outdates', async () => {
  const w = await openWindow();
  const { notices } = w.app;
  for (const message of ['A', 'B', 'A']) notices.tell(message);
  for (const message of ['C', 'D']) notices.tell(message, { id: 'same' });
  notices.tell('Lost', { about: 'brick' });
  notices.dismissAbout('brick');
  expect(w.notices).toEqual(['B', 'A', 'D']);
});
