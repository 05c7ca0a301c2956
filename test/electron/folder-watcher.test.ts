import { EventEmitter } from 'node:events';
import { join, resolve } from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { FolderWatcher } from '../../electron/files/folder-watcher';

// Linux gives neither Windows's nameless events nor its watches of whole trees, so the call is replaced.
const watches = vi.hoisted((): any[] => []);
vi.mock('node:fs', () => ({
  watch(folder: string, { recursive }: any, listener: any) {
    watches.push(Object.assign(new EventEmitter(), { folder, recursive, listener, close() {} }));
    return watches.at(-1);
  },
}));
beforeEach(() => void watches.splice(0));

const root = resolve('pictures');

function watchTree(platform: NodeJS.Platform) {
  const heard: unknown[] = [];
  const watcher = new FolderWatcher(
    { changed: (paths) => heard.push(paths), lostTrack: () => heard.push('lost') },
    platform,
  );
  onTestFinished(() => watcher.close());
  for (const folder of [root, join(root, 'a'), join(root, 'a', 'b')]) watcher.watch(folder, true);
  return heard;
}

it('on Windows holds only the root, so that the folders in it can be renamed', async () => {
  const heard = watchTree('win32');
  expect(watches).toMatchObject([{ folder: root, recursive: true }]);
  watches[0].listener('rename', join('a', 'b', 'c.ric'));
  await expect.poll(() => heard).toEqual([[root, join(root, 'a', 'b', 'c.ric')]]);
});

it.each([
  ['an event without a name', () => watches[0].listener('rename', null)],
  ['an error', () => watches[0].emit('error', new Error('EPERM'))],
])('asks for a rescan after %s', async (_, happen) => {
  const heard = watchTree('linux');
  expect(watches.map(({ recursive }) => recursive)).toEqual([false, false, false]);
  happen();
  await expect.poll(() => heard).toEqual(['lost']);
});
