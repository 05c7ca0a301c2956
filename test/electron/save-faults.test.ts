// Every writer meets every fault at every call that it makes to the file system.
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { FileSink, keepOnDisk } from 'ric-core/node';
import { describeFileError } from 'ric-core/node/internal';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { writeOutput } from '../../core/src/cli/output';
import { Report } from '../../core/src/cli/printing';
import { Exporter } from '../../electron/files/exporter';
import { saveOver } from '../../electron/safekeeping/save-over';
import { DraftStore } from '../../electron/safekeeping/draft-store';
import { SettingsStore } from '../../electron/settings/store';
import { watching, type Fault } from '../support/faulty-disk';
import { smallDisk } from '../support/small-disk';
import { canMakeLinks, scratch } from '../support/system';

vi.mock('electron', () => ({}));
vi.mock('node:fs', async (original) => (await import('../support/faulty-disk')).faulty(await original()));
vi.mock('node:fs/promises', async (original) =>
  (await import('../support/faulty-disk')).faultyPromises(await original()),
);

const SEED = 21;
const [OLD, NEW] = ['o'.repeat(20_000), 'n'.repeat(20_001)];
const bytes = (text: string) => new TextEncoder().encode(text);
const textAt = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);
const thrown = async (work: () => unknown) => {
  try {
    await work();
    return undefined;
  } catch (error) {
    return describeFileError(error);
  }
};
const problemIn = (result: any): string | undefined => result?.problem;

interface Writer {
  /** Saves NEW, and returns what the user is told if that fails. */
  save(): Promise<string | undefined>;
  /** What the next start would find. */
  find(): Promise<string | undefined> | string | undefined;
}

const ofFile =
  (old: string | undefined, save: (path: string, folder: string) => Promise<string | undefined>) =>
  (folder: string): Writer => {
    const path = join(folder, 'a.ric');
    if (old) writeFileSync(path, old, { mode: 0o640 });
    return { save: () => save(path, folder), find: () => textAt(path) };
  };

const WRITERS: Record<string, (folder: string) => Writer | Promise<Writer>> = {
  Save: ofFile(OLD, async (path) => problemIn(await saveOver(path, bytes(NEW), bytes(OLD)))),
  'Save through a link'(folder) {
    symlinkSync(join(folder, 'a.ric'), join(folder, 'link.ric'));
    return ofFile(OLD, async () => problemIn(await saveOver(join(folder, 'link.ric'), bytes(NEW))))(folder);
  },
  Export: ofFile(OLD, async (path) => {
    const exporter = new Exporter({ toSave: async () => path } as any);
    return problemIn(await exporter.saveAs('a', { name: 'RIC', extensions: ['ric'] }, bytes(NEW)));
  }),
  'Export to a folder': ofFile(undefined, async (_, folder) => {
    const exporter = new Exporter({ toExportInto: async () => folder } as any);
    await exporter.chooseFolder();
    return problemIn((await exporter.writeToFolder([{ stem: 'a', format: 'ric', bytes: bytes(NEW) }]))[0]);
  }),
  'ric --force': ofFile(OLD, (path) => thrown(() => writeOutput(path, bytes(NEW), true, new Report()))),
  'ric into a new folder'(folder) {
    const path = join(folder, 'b/c/a.ric');
    return {
      save: () => thrown(() => writeOutput(path, bytes(NEW), false, new Report())),
      find: () => textAt(path),
    };
  },
  FileSink: ofFile(OLD, (path) => {
    const sink = new FileSink(path, { overwrite: true });
    sink.write(bytes(NEW));
    return thrown(() => sink.commit());
  }),
  settings(folder) {
    const path = join(folder, 'settings.json');
    writeFileSync(path, JSON.stringify({ version: 1, lastFolder: OLD }));
    let told: string | undefined;
    const store = new SettingsStore(path, (message) => (told = message));
    return {
      async save() {
        store.update({ lastFolder: NEW });
        store.flush();
        return told;
      },
      find: () => new SettingsStore(path, expect.unreachable).current.lastFolder,
    };
  },
  async 'unsaved work'(folder) {
    const store = new DraftStore(folder);
    const keep = (text: string) =>
      store.keep({ name: 'a.rs', bytes: bytes(''), original: bytes(''), text }, undefined);
    await keep(OLD);
    return {
      save: () => thrown(() => keep(NEW)),
      find: async () => (await new DraftStore(folder).leftOver())[0]?.text,
    };
  },
  "a brick's backup": (folder) => ({
    save: () => thrown(() => keepOnDisk(join(folder, 'kept'))('a.ric', bytes(NEW))),
    find: () =>
      filesIn(folder)
        .map((name) => join(folder, name))
        .filter((path) => basename(path) === 'a.ric')
        .map(textAt)[0],
  }),
};

const filesIn = (folder: string) => readdirSync(folder, { recursive: true }) as string[];
const temporariesIn = (folder: string) => filesIn(folder).filter((name) => name.endsWith('.tmp'));
const summary = (text: string | undefined) =>
  text === OLD ? 'old' : text === NEW ? 'new' : text === undefined ? 'none' : `${text.length} bytes`;

describe.each(Object.entries(WRITERS))('%s', (name, prepare) => {
  if (name === 'Save through a link')
    beforeEach(({ skip }) => skip(!canMakeLinks(), 'No symbolic link can be made here.'));

  it('flushes the bytes before they get their name, and the name before it returns', async () => {
    const writer = await prepare(scratch());
    const { result, seen } = await watching(undefined, writer.save);
    expect([result, summary(await writer.find())]).toEqual([undefined, 'new']);
    expect(seen.calls).toContain('writeSync');
    // A batch flushes its new files at the end.
    if (name !== 'Export to a folder') expect(seen.namedEarly).toEqual([]);
    expect([...seen.unflushed]).toEqual([]);
  });

  it('leaves the old or the new whole, whichever call goes wrong, and says which', async () => {
    const { calls } = (await watching(undefined, (await prepare(scratch())).save)).seen;
    const shares = fc.sample(fc.integer({ min: 1, max: 99 }), { seed: SEED, numRuns: calls.length });
    for (const [at, call] of calls.entries()) {
      const faults: Fault[] =
        call === 'writeSync' ? ['fails', 'crashes', 'short', 'fills'] : ['fails', 'crashes'];
      for (const fault of faults) {
        const folder = scratch();
        const writer = await prepare(folder);
        const before = summary(await writer.find());
        const { result: told, seen } = await watching({ at, fault, share: shares[at] / 100 }, writer.save);
        const found = summary(await writer.find());
        const step = `call ${at}, ${call}, ${fault}: ${told}`;

        expect([before, 'new'], step).toContain(found);
        expect([...seen.open.values()], step).toEqual([]);
        if (fault === 'crashes') continue;
        if (told === undefined) expect(found, step).toBe('new');
        else if (told.includes('did not confirm')) expect(told, step).not.toContain('was not saved');
        else expect(found, step).toBe(before);

        // Only a refused link, and a temporary file that will not go, can be passed over.
        if (fault === 'short' || call === 'linkSync' || call === 'unlinkSync')
          expect(told, step).toBeUndefined();
        else expect(told, step).toContain(fault === 'fills' ? 'The disk is full.' : 'read or write error');
        if (call !== 'unlinkSync') expect(temporariesIn(folder), step).toEqual([]);
      }
    }
  });

  it('keeps the old and says why, on a real disk with 8 KiB free', async ({ skip }) => {
    const folder = (await smallDisk(64)) ?? skip('No file system may be mounted here.');
    const writer = await prepare(folder);
    const before = summary(await writer.find());
    writeFileSync(join(folder, 'filler'), new Uint8Array((64 - 8 - (before === 'old' ? 20 : 0)) * 1024));
    expect(await writer.save()).toContain('The disk is full.');
    expect(summary(await writer.find())).toBe(before);
    expect(temporariesIn(folder)).toEqual([]);
  });
});
