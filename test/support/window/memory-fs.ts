// The functions through which the main process reaches a disk, for paths in memory.
import { basename } from 'node:path';
import { RicError } from 'ric-core';
import { checkFileSize } from 'ric-core/internal';
import { current } from './current';
import { isInMemory } from './memory-disk';
import { later, nextTask } from './tasks';

type Functions = Record<string, (path: string, ...rest: any[]) => unknown>;

const disk = () => current.main.disk;

/** The module, with these functions in place of its own wherever the first argument is a path in memory. */
export function rerouted(original: any, functions: Functions) {
  const changed = Object.entries(functions).map(([name, own]) => [
    name,
    // Not an arrow, since one of them stands for a class.
    function (path: string, ...rest: unknown[]) {
      if (isInMemory(path)) return own(path, ...rest);
      return new.target ? new original[name](path, ...rest) : original[name](path, ...rest);
    },
  ]);
  return { ...original, ...Object.fromEntries(changed) };
}

/** Each takes a task, as a real disk does. */
function asynchronous(functions: Functions): Functions {
  return Object.fromEntries(
    Object.entries(functions).map(([name, act]) => [
      name,
      (path: string, ...rest: unknown[]) => nextTask().then(() => act(path, ...rest)),
    ]),
  );
}

function readFile(path: string, encoding?: BufferEncoding) {
  const bytes = Buffer.from(disk().read(path));
  return encoding ? bytes.toString(encoding) : bytes;
}

function readCapped(path: string, cap?: { maxBytes?: number }) {
  checkFileSize(disk().stat(path).size, cap?.maxBytes);
  return disk().read(path);
}

function realpath(path: string) {
  disk().stat(path);
  return path;
}

function remove(path: string, options?: { force?: boolean }) {
  if (options?.force && !disk().has(path)) return;
  disk().check('write', path);
  disk().remove(path);
}

function rename(from: string, to: string) {
  disk().check('write', from);
  disk().move(from, to);
}

/** The app asks only whether it may write. */
const access = (path: string) => disk().check('write', realpath(path));

function putInPlace(path: string, bytes: Uint8Array, options?: { overwrite?: boolean }) {
  if (!options?.overwrite && disk().has(path))
    throw new RicError('file-exists', `“${basename(path)}” already exists.`);
  disk().write(path, bytes);
  return { target: path, isFlushed: true };
}

export const FS: Functions = {
  accessSync: access,
  existsSync: (path) => disk().has(path),
  mkdtempSync: (start) => disk().makeNewFolder(start),
  readFileSync: readFile,
  realpathSync: realpath,
  renameSync: rename,
  rmSync: remove,
  statSync: (path, options) =>
    options?.throwIfNoEntry === false && !disk().has(path) ? undefined : disk().stat(path),
  watch(folder, { recursive }, listener) {
    const { watchers } = disk();
    const tell = (name: string) => later(() => watchers.has(watcher) && listener('rename', name));
    const watcher = { folder: realpath(folder), recursive, tell };
    watchers.add(watcher);
    return { on: () => undefined, close: () => watchers.delete(watcher) };
  },
};

export const FS_PROMISES = asynchronous({
  access,
  link: (from, to) => disk().link(from, to),
  lstat: (path) => disk().stat(path),
  readdir: (folder, options) =>
    disk()
      .list(folder)
      .map((path) => (options?.withFileTypes ? disk().stat(path) : basename(path))),
  readFile,
  realpath,
  rename,
  rm: remove,
  stat: (path) => disk().stat(path),
  unlink: remove,
});

// These three stand for the parts of core that work with file descriptors.
export const FILE_SOURCE: Functions = {
  ...asynchronous({ readFileCappedAsync: readCapped }),
  readFileCapped: readCapped,
  readHead: (path) => disk().read(path),
  FileSource(path) {
    const bytes = disk().read(path);
    let position = 0;
    return {
      seek: (to: number) => void (position = to),
      read(target: Uint8Array) {
        const part = bytes.subarray(position, position + target.length);
        target.set(part);
        position += part.length;
        return part.length;
      },
      close: () => undefined,
    };
  },
};

export const WRITE_WHOLE: Functions = { putInPlace, writeWhole: putInPlace };

export const FLUSH: Functions = {
  flushFile: nextTask,
  flushFolderOf: () => undefined,
  makeFolder(path) {
    if (!disk().has(path)) disk().check('write', path);
    disk().makeFolder(path);
  },
};
