// What keeps a write from harming the file that is there, and from failing where nothing is wrong.
import { linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  makeFolder,
  SharedFileError,
  UnconfirmedWriteError,
  WriteBatch,
  writeWhole,
} from 'ric-core/node/internal';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../support/system';

/** `refuses` gives the code with which a call fails. `opened` lists the files that a batch has flushed. */
const disk = vi.hoisted(() => ({
  refuses: {} as Record<string, (...args: any[]) => string | undefined>,
  takesBytes: true,
  opened: [] as { flags: string; isClosed: boolean }[],
  check(name: string, ...args: unknown[]) {
    const code = this.refuses[name]?.(...args);
    if (code) throw Object.assign(new Error(code), { code });
  },
}));

vi.mock('node:fs', async (original) => {
  const fs: any = await original();
  const checked =
    (name: string) =>
    (...args: unknown[]) => (disk.check(name, ...args), fs[name](...args));
  return {
    ...fs,
    linkSync: checked('linkSync'),
    openSync: checked('openSync'),
    writeSync(...args: unknown[]) {
      if (disk.takesBytes) return fs.writeSync(...args);
      // Only once, so that a writer that tries again comes to an end.
      disk.takesBytes = true;
      return 0;
    },
  };
});

vi.mock('node:fs/promises', async (original) => {
  const promises: any = await original();
  async function open(path: string, flags: string) {
    disk.check('open', path);
    const file = await promises.open(path, flags);
    const seen = { flags, isClosed: false };
    disk.opened.push(seen);
    return {
      sync: async () => (disk.check('sync', path), file.sync()),
      close: () => ((seen.isClosed = true), file.close()),
    };
  }
  return { ...promises, open };
});

beforeEach(() => void Object.assign(disk, { refuses: {}, takesBytes: true, opened: [] }));

const NEW = Buffer.from('new');
const textsIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
const FILE_EXISTS = expect.objectContaining({ code: 'file-exists' });

function pretendToRunOn(system: string) {
  const { platform } = process;
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  Object.defineProperty(process, 'platform', { value: system });
}

it('replaces no file unasked on a disk without hard links', () => {
  const folder = scratch({ a: 'old' });
  disk.refuses.linkSync = () => 'EPERM';
  expect(() => writeWhole(join(folder, 'a'), NEW)).toThrow(FILE_EXISTS);
  expect(textsIn(folder)).toEqual({ a: 'old' });
});

it('replaces no file in a batch without force', () => {
  const folder = scratch({ a: 'old' });
  expect(() => new WriteBatch().write('a', join(folder, 'a'), NEW)).toThrow(FILE_EXISTS);
  expect(textsIn(folder)).toEqual({ a: 'old' });
});

it('parts no file from its hard link unasked', () => {
  const folder = scratch({ a: 'old' });
  linkSync(join(folder, 'a'), join(folder, 'b'));
  expect(() => writeWhole(join(folder, 'a'), NEW, { overwrite: true })).toThrow(SharedFileError);
  expect(textsIn(folder)).toEqual({ a: 'old', b: 'old' });
});

it('never replaces a folder', () => {
  const path = join(scratch(), 'a');
  mkdirSync(path);
  expect(() => writeWhole(path, NEW, { overwrite: true, evenIfShared: true })).toThrow('never replaced');
});

it('calls a disk that takes no bytes full, and keeps the old file', () => {
  const folder = scratch({ a: 'old' });
  disk.takesBytes = false;
  expect(() => writeWhole(join(folder, 'a'), NEW, { overwrite: true })).toThrow(
    expect.objectContaining({ code: 'ENOSPC' }),
  );
  expect(textsIn(folder)).toEqual({ a: 'old' });
});

it.each([
  ['a share has no flushing', 'sync', 'ENOTSUP'],
  ['a scanner holds them', 'open', 'EBUSY'],
])('keeps the new files of a batch when %s', async (_, call, code) => {
  const folder = scratch();
  disk.refuses[call] = () => code;
  const batch = new WriteBatch();
  batch.write('a', join(folder, 'a'), NEW);
  expect([(await batch.finish()).size, textsIn(folder)]).toEqual([0, { a: 'new' }]);
});

it.each([
  ['win32', 'r+'],
  ['linux', 'r'],
])(
  'on %s, flushes a file of a batch through a handle opened with %s, and closes it',
  async (system, flags) => {
    const batch = new WriteBatch();
    batch.write('a', join(scratch(), 'a'), NEW);
    pretendToRunOn(system);
    await batch.finish();
    expect(disk.opened).toEqual([{ flags, isClosed: true }]);
  },
);

it.skipIf(process.platform === 'win32')(
  'doubts only the files of the folder that failed, and does not call a removed file written',
  async () => {
    const [bad, good] = [scratch(), scratch()];
    const batch = new WriteBatch<string>();
    batch.write('removed', join(bad, 'removed'), NEW);
    batch.write('doubted', join(bad, 'doubted'), NEW);
    batch.write('safe', join(good, 'safe'), NEW);
    disk.refuses.sync = (path) => (path.endsWith('removed') ? 'EIO' : undefined);
    disk.refuses.openSync = (path) => (path === bad ? 'EIO' : undefined);
    const failures = [...(await batch.finish())];
    expect(failures.map(([label, error]) => [label, error instanceof UnconfirmedWriteError])).toEqual([
      ['removed', false],
      ['doubted', true],
    ]);
    expect([textsIn(bad), textsIn(good)]).toEqual([{ doubted: 'new' }, { safe: 'new' }]);
  },
);

it.skipIf(process.platform === 'win32')('flushes the name of every folder that it makes', () => {
  const root = scratch();
  const flushed: string[] = [];
  disk.refuses.openSync = (path) => void flushed.push(path);
  makeFolder(join(root, 'a', 'b'));
  expect(flushed).toEqual([root, join(root, 'a')]);
});

it('on win32, doubts a save whose file cannot be flushed under its name', () => {
  const path = join(scratch(), 'a');
  disk.refuses.openSync = (opened, flags) => (opened === path && flags === 'r+' ? 'EIO' : undefined);
  pretendToRunOn('win32');
  expect(() => writeWhole(path, NEW)).toThrow(UnconfirmedWriteError);
});
