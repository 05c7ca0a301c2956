import { linkSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { DraftStore } from '../../electron/safekeeping/draft-store';
import { LeaveGuard } from '../../electron/safekeeping/leave-guard';
import { saveOver } from '../../electron/safekeeping/save-over';
import { scratch } from '../support/system';

const ask = vi.hoisted(() => vi.fn());
vi.mock('electron', () => ({ dialog: { showMessageBox: ask }, BrowserWindow: { getAllWindows: () => [] } }));

const stored = (time: number) => JSON.stringify({ version: 1, time, name: 'a.ric', bytes: '', original: '' });

it('offers the newest unsaved work first, and each only once', async () => {
  const folder = scratch({ 'a.json': stored(2), 'b.json': stored(3), 'c.json': stored(1), a: stored(4) });
  expect((await new DraftStore(folder).leftOver()).map(({ key }) => key)).toEqual(['b', 'a', 'c']);
});

it('finds and drops nothing, without failing, before any work has been kept', async () => {
  const store = new DraftStore(join(scratch(), 'unsaved'));
  await store.drop();
  expect(await store.leftOver()).toEqual([]);
});

it('says no to one who waits to leave when the page goes, and asks the next page nothing', async () => {
  const send = vi.fn();
  const guard = new LeaveGuard(send);
  expect(await guard.mayLeave()).toBe(true);
  guard.reset();
  guard.editedId = 1;
  const asked = guard.mayLeave();
  guard.reset();
  expect([await asked, await guard.mayLeave()]).toEqual([false, true]);
  expect(send.mock.calls).toEqual([[{ type: 'may-leave' }]]);
});

it('says that a shared file was not saved, when the write fails after a yes', async () => {
  const root = scratch({ 'stick/a.ric': 'old' });
  const path = join(root, 'stick/a.ric');
  linkSync(path, join(root, 'b.ric'));
  ask.mockImplementationOnce(async ({ buttons }) => {
    rmSync(join(root, 'stick'), { recursive: true });
    return { response: buttons.indexOf('Replace') };
  });
  expect(await saveOver(path, Buffer.from('new'))).toEqual({
    problem: expect.stringContaining('“a.ric” was not saved.'),
  });
  expect(readFileSync(join(root, 'b.ric'), 'utf8')).toBe('old');
});
