import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnconfirmedWriteError, WriteBatch } from 'ric-core/node/internal';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../support/system';

vi.mock('../../../core/src/node/flush', async (original) => ({
  ...(await original()),
  flushFile: () => Promise.reject(new Error('EIO')),
}));

it('keeps a file that replaced another when its last flush fails, and removes a new one', async () => {
  const folder = scratch({ replaced: 'old' });
  const batch = new WriteBatch<string>();
  for (const name of ['replaced', 'added']) batch.write(name, join(folder, name), Buffer.from('new'), true);

  // Only Windows flushes a replacement a second time.
  const { platform } = process;
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  Object.defineProperty(process, 'platform', { value: 'win32' });
  const failures = await batch.finish();

  expect(readdirSync(folder)).toEqual(['replaced']);
  expect(readFileSync(join(folder, 'replaced'), 'utf8')).toBe('new');
  expect(failures.get('replaced')).toBeInstanceOf(UnconfirmedWriteError);
  expect(failures.get('added')).toEqual(new Error('EIO'));
});
