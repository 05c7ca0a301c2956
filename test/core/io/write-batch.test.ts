import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UnconfirmedWriteError, WriteBatch } from 'ric-core/node/internal';
import { expect, it, vi } from 'vitest';
import { watching } from '../../support/faulty-disk';
import { reportBytes } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

vi.mock('node:fs', async (original) => (await import('../../support/faulty-disk')).faulty(await original()));
vi.mock('node:fs/promises', async (original) =>
  (await import('../../support/faulty-disk')).faultyPromises(await original()),
);

const isWindows = process.platform === 'win32';

it('flushes a replacement before it is named, and the names only once', async () => {
  const folder = scratch({ old: 'old' });
  const batch = new WriteBatch<string>();
  const { result, seen } = await watching(undefined, () => {
    for (const name of ['old', 'a', 'b']) batch.write(name, join(folder, name), Buffer.from('new'), true);
    return batch.finish();
  });
  expect([result.size, readFileSync(join(folder, 'old'), 'utf8')]).toEqual([0, 'new']);
  expect(seen.namedEarly.map((path) => basename(path))).toEqual(['a', 'b']);
  expect([...seen.unflushed]).toEqual([]);
  // After the replacement's bytes come the two new files and their folder, or on Windows all three files.
  expect(seen.calls.filter((call) => call === 'fsyncSync' || call === 'sync')).toEqual(
    isWindows ? ['fsyncSync', 'sync', 'sync', 'sync'] : ['fsyncSync', 'sync', 'sync', 'fsyncSync'],
  );
});

it.runIf(isWindows)('doubts and keeps a replacement whose name cannot be flushed', async () => {
  const folder = scratch({ a: 'old', b: 'old' });
  const batch = new WriteBatch<string>();
  for (const name of ['a', 'b']) batch.write(name, join(folder, name), Buffer.from('new'), true);
  const { result } = await watching({ at: 0, fault: 'fails', share: 1 }, () => batch.finish());
  expect([...result.values()]).toEqual([expect.any(UnconfirmedWriteError)]);
  expect(['a', 'b'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['new', 'new']);
});

it.skipIf(isWindows)('doubts every file in a folder that cannot be flushed', async () => {
  const folder = scratch();
  const batch = new WriteBatch<string>();
  for (const name of ['a', 'b']) batch.write(name, join(folder, name), Buffer.from('new'));
  const { result } = await watching({ at: 3, fault: 'fails', share: 1 }, () => batch.finish());
  expect([...result.values()]).toEqual([
    expect.any(UnconfirmedWriteError),
    expect.any(UnconfirmedWriteError),
  ]);
});

it('ric convert exits with 0 only if the last flush of every file worked', async () => {
  const inputs = scratch({ 'a.ric': reportBytes('plain'), 'b.ric': reportBytes('plain') });
  const convert = (folder: string) => () => ricInProcess(['convert', inputs, '--to', 'png', '-o', folder]);
  await convert(scratch())();
  const good = await watching(undefined, convert(scratch()));
  expect([good.result.status, ...good.seen.unflushed]).toEqual([0]);

  const folder = scratch();
  const { result } = await watching(
    { at: good.seen.calls.indexOf('sync'), fault: 'fails', share: 1 },
    convert(folder),
  );
  expect(result).toMatchObject({
    status: 1,
    err: expect.stringMatching(/\.png: The disk reported a read or write error/),
  });
  expect(readdirSync(folder)).toHaveLength(1);
});
