import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomic } from 'ric-core/node';
import { expect, it, vi } from 'vitest';
import { scratch } from '../../support/system';

const refusals = vi.hoisted(() => ({ linkSync: 0, renameSync: 0, unlinkSync: 0 }));

// A virus scanner cannot be had here, so its refusals are put into the calls.
vi.mock('node:fs', async (original) => {
  const fs: any = await original();
  const held =
    (name: keyof typeof refusals) =>
    (...args: unknown[]) => {
      if (refusals[name]-- > 0)
        throw Object.assign(new Error('held'), { code: name === 'linkSync' ? 'EPERM' : 'EBUSY' });
      return fs[name](...args);
    };
  return {
    ...fs,
    linkSync: held('linkSync'),
    renameSync: held('renameSync'),
    unlinkSync: held('unlinkSync'),
  };
});

it.each([{ linkSync: 1, renameSync: 3 }, { unlinkSync: 3 }])(
  'a new file that a scanner holds briefly is saved: %o',
  (times) => {
    Object.assign(refusals, times);
    const folder = scratch();
    writeFileAtomic(join(folder, 'a.ric'), Uint8Array.of(1));
    expect(readdirSync(folder)).toEqual(['a.ric']);
  },
);
