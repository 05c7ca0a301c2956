// Stands between the code under test and `node:fs`. The calls reach the real disk, except where a fault is planned.
import { dirname } from 'node:path';

export type Fault =
  /** This call fails. A write takes some bytes first. */
  | 'fails'
  /** This write takes only some bytes, and says how many. */
  | 'short'
  /** The same, and every later write is refused. */
  | 'fills'
  /** The program dies in this call: no later one has any effect. */
  | 'crashes';

interface Plan {
  at: number;
  fault: Fault;
  /** How much of a write gets through, from 0 to 1. */
  share: number;
}

/** Windows cannot flush a folder. There, a file's name is flushed with the file, and a folder's never. */
const flushesFolders = process.platform !== 'win32';

class Watch {
  readonly calls: string[] = [];
  /** Files and folders with changes that a power cut would lose. */
  readonly unflushed = new Set<string>();
  /** Files that got their name before their bytes were safe. */
  readonly namedEarly: string[] = [];
  readonly open = new Map<number, string>();
  constructor(readonly plan?: Plan) {}

  failsAt(call: number) {
    const { at = Infinity, fault } = this.plan ?? {};
    return fault === 'crashes' ? call >= at : fault === 'fails' && call === at;
  }

  note(name: string, [first, second]: any[], result: any) {
    if (name === 'openSync') this.open.set(result, first);
    if (name === 'writeSync') this.unflushed.add(this.open.get(first)!);
    if (name === 'writeFileSync') this.unflushed.add(first);
    if (name === 'fsyncSync') this.unflushed.delete(this.open.get(first)!);
    if (flushesFolders && (name === 'mkdirSync' || name === 'mkdtempSync'))
      this.unflushed.add(dirname(first));
    if (name === 'renameSync' || name === 'linkSync') {
      if (this.unflushed.delete(first)) {
        this.namedEarly.push(second);
        this.unflushed.add(second);
      }
      this.unflushed.add(flushesFolders ? dirname(second) : second);
    }
  }
}

let watch: Watch | undefined;

export async function watching<Result>(plan: Plan | undefined, work: () => Promise<Result>) {
  const seen = (watch = new Watch(plan));
  try {
    return { result: await work(), seen };
  } finally {
    watch = undefined;
  }
}

const refusal = (code: string) => Object.assign(new Error(code), { code });

/** What to give `vi.mock('node:fs')`. */
export function faulty(fs: any) {
  const wrap = (name: string) =>
    Object.assign((...args: any[]) => {
      if (!watch) return fs[name](...args);
      const now = watch.calls.push(name) - 1;
      const { at = Infinity, fault, share = 1 } = watch.plan ?? {};
      const isWrite = name === 'writeSync';
      const fails = watch.failsAt(now);
      if (isWrite && now === at) args[3] = Math.max(1, Math.floor(args[3] * share));
      if (isWrite && now > at && fault === 'fills') throw refusal('ENOSPC');
      // A close that fails still closes.
      if (name === 'closeSync') watch.open.delete(args[0]);
      if (fails && name !== 'closeSync' && !(isWrite && now === at)) throw refusal('EIO');
      const result = fs[name](...args);
      if (fails) throw refusal('EIO');
      watch.note(name, args, result);
      return result;
    }, fs[name]);
  const names = Object.keys(fs).filter((name) => name.endsWith('Sync'));
  return { ...fs, ...Object.fromEntries(names.map((name) => [name, wrap(name)])) };
}

/** What to give `vi.mock('node:fs/promises')`, which a batch uses only to flush. */
export function faultyPromises(promises: any) {
  async function open(path: string, flags: unknown) {
    const file = await promises.open(path, flags);
    const sync = file.sync.bind(file);
    file.sync = async () => {
      if (watch?.failsAt(watch.calls.push('sync') - 1)) throw refusal('EIO');
      await sync();
      watch?.unflushed.delete(path);
    };
    return file;
  }
  return { ...promises, open };
}
