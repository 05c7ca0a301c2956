import { basename, dirname, relative, resolve, sep } from 'node:path';

/** Only paths below this are in memory. All others are the real disk's. */
export const MEMORY = resolve('/ric-memory');
/** Where a test's files are. A name is counted from here. */
export const FOLDER = resolve(MEMORY, 'pictures');

export const pathOf = (name: string) => resolve(FOLDER, name);
export const nameOf = (path: string) => relative(FOLDER, path).replaceAll(sep, '/') || '.';
export const isInMemory = (path: unknown) => typeof path === 'string' && path.startsWith(MEMORY);

export type Content = Uint8Array | string;
type Access = 'read' | 'write';
/** A folder has no bytes. */
type Node = { readonly bytes?: Uint8Array; readonly ino: number; readonly mtimeMs: number };
type Watcher = { folder: string; recursive: boolean; tell: (name: string) => void };

const isBelow = (folder: string, path: string) => path.startsWith(folder + sep);
const failure = (code: string, path: string) => Object.assign(new Error(`${code}: ${path}`), { code });

/** Files and folders. Every method takes a name or a whole path. */
export class MemoryDisk {
  readonly watchers = new Set<Watcher>();
  readonly #nodes = new Map<string, Node>();
  readonly #faults = new Set<{ access: Access; code: string; path: string }>();
  #nextNumber = 1;
  #isWatched = true;

  constructor() {
    this.makeFolder(FOLDER);
  }

  /** The files in and below the test's folder, by name. */
  get files() {
    const files: Record<string, Uint8Array> = {};
    for (const [path, { bytes }] of this.#nodes)
      if (bytes && isBelow(FOLDER, path)) files[nameOf(path)] = bytes;
    return files;
  }

  /** Makes a file, or all in a folder, fail with a code such as ENOSPC. Returns what mends it. */
  fail(access: Access, code: string, name = '.') {
    const fault = { access, code, path: pathOf(name) };
    this.#faults.add(fault);
    return () => void this.#faults.delete(fault);
  }

  check(access: Access, name: string) {
    const path = pathOf(name);
    for (const fault of this.#faults)
      if (fault.access === access && (fault.path === path || isBelow(fault.path, path)))
        throw failure(fault.code, path);
  }

  /** No watcher hears of these changes, as on a network drive. */
  unnoticed(change: () => void) {
    this.#isWatched = false;
    try {
      change();
    } finally {
      this.#isWatched = true;
    }
  }

  has(name: string) {
    return this.#nodes.has(pathOf(name));
  }

  stat(name: string) {
    const { bytes, ino, mtimeMs } = this.#get(name);
    const kind = { isFile: () => !!bytes, isDirectory: () => !bytes, isSymbolicLink: () => false };
    return { ...kind, name: basename(name), size: bytes?.length ?? 0, dev: 1, ino, mtimeMs };
  }

  list(name: string) {
    const folder = pathOf(name);
    if (this.#get(folder).bytes) throw failure('ENOTDIR', folder);
    this.check('read', folder);
    return [...this.#nodes.keys()].filter((path) => dirname(path) === folder).sort();
  }

  read(name: string) {
    const { bytes } = this.#get(name);
    if (!bytes) throw failure('EISDIR', name);
    this.check('read', name);
    return bytes.slice();
  }

  /** As the app writes: the folder must be there, and faults count. */
  write(name: string, bytes: Uint8Array) {
    this.#get(dirname(pathOf(name)));
    if (this.has(name) && !this.#get(name).bytes) throw failure('EISDIR', name);
    this.check('write', name);
    this.put(name, bytes);
  }

  /** As a test writes: it always works. */
  put(name: string, content: Content) {
    this.makeFolder(dirname(pathOf(name)));
    this.#add(
      name,
      typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
    );
  }

  makeFolder(name: string) {
    const path = pathOf(name);
    if (this.has(path) || !isInMemory(path)) return;
    this.makeFolder(dirname(path));
    this.#add(path);
  }

  /** Makes a folder with a new name that starts so. */
  makeNewFolder(start: string) {
    const path = start + this.#nextNumber;
    this.check('write', path);
    this.makeFolder(path);
    return path;
  }

  link(from: string, to: string) {
    if (this.has(to)) throw failure('EEXIST', to);
    this.check('write', to);
    this.#set(pathOf(to), this.#get(from));
  }

  move(from: string, to: string) {
    for (const [path, node] of this.#tree(from)) {
      this.#set(path, undefined);
      this.#set(pathOf(to) + path.slice(pathOf(from).length), node);
    }
  }

  remove(name: string) {
    for (const [path] of this.#tree(name)) this.#set(path, undefined);
  }

  #tree(name: string) {
    const top = pathOf(name);
    this.#get(top);
    return [...this.#nodes].filter(([path]) => path === top || isBelow(top, path));
  }

  #get(name: string) {
    const node = this.#nodes.get(pathOf(name));
    if (!node) throw failure('ENOENT', name);
    return node;
  }

  #add(name: string, bytes?: Uint8Array) {
    this.#set(pathOf(name), { bytes, ino: this.#nextNumber++, mtimeMs: Date.now() });
  }

  #set(path: string, node: Node | undefined) {
    if (node) this.#nodes.set(path, node);
    else this.#nodes.delete(path);
    if (!this.#isWatched) return;
    for (const { folder, recursive, tell } of this.watchers) {
      if (folder === path) tell(basename(path));
      else if (recursive ? isBelow(folder, path) : dirname(path) === folder) tell(relative(folder, path));
    }
  }
}
