import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomic } from 'ric-core/node';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { writeOutput } from '../../core/src/cli/output';
import { Report } from '../../core/src/cli/printing';
import { saveOver } from '../../electron/safekeeping/save-over';
import { scratch, tool } from '../support/system';

const ask = vi.hoisted(() => vi.fn());
vi.mock('electron', () => ({ dialog: { showMessageBox: ask }, BrowserWindow: { getAllWindows: () => [] } }));

const [OLD, NEW] = [Buffer.from('old'), Buffer.from('new')];
const answer = (button: string, meanwhile?: () => void) =>
  ask.mockImplementationOnce(async ({ buttons }) => {
    meanwhile?.();
    return { response: buttons.indexOf(button) };
  });
const texts = (...paths: string[]) => paths.map((path) => readFileSync(path, 'utf8'));
const identityOf = (path: string) => {
  const { uid, gid, mode } = statSync(path);
  return [uid, gid, mode & 0o7777];
};

beforeEach(() => void ask.mockReset());

describe('a file with a hard link', () => {
  function linked() {
    const folder = scratch({ 'a.ric': OLD });
    const [path, other] = [join(folder, 'a.ric'), join(folder, 'b.ric')];
    linkSync(path, other);
    return { folder, path, other };
  }

  it('is replaced in the window only after a yes', async () => {
    const { folder, path, other } = linked();
    answer('Cancel');
    expect(await saveOver(path, NEW, OLD)).toEqual({
      problem: expect.stringContaining('“a.ric” was not saved'),
    });
    expect(ask.mock.calls[0][0].detail).toContain('hard link');
    expect([statSync(path).nlink, ...texts(path), ...readdirSync(folder)]).toEqual([
      2,
      'old',
      'a.ric',
      'b.ric',
    ]);
    answer('Replace');
    expect(await saveOver(path, NEW, OLD)).toBe('saved');
    expect(texts(path, other)).toEqual(['new', 'old']);
  });

  it('is not replaced if it changes while the question is open', async () => {
    const { path } = linked();
    answer('Replace', () => writeFileSync(path, 'her'));
    expect(await saveOver(path, NEW, OLD)).toBe('changed');
    expect(texts(path)).toEqual(['her']);
  });

  it('is replaced by the library as released', () => {
    const { path, other } = linked();
    writeFileAtomic(path, NEW, { overwrite: true });
    expect(texts(path, other)).toEqual(['new', 'old']);
  });
});

describe.skipIf(process.platform === 'win32')('a symbolic link', () => {
  it('stays, and the file at its end is written, even if it is not there yet', async () => {
    const root = scratch({ 'deep/a.ric': OLD, 'deep/er/other': '' });
    chmodSync(join(root, 'deep/a.ric'), 0o664);
    symlinkSync('deep/er', join(root, 'alias'));
    for (const name of ['a.ric', 'missing.ric']) {
      symlinkSync(`../${name}`, join(root, 'deep/er', name));
      symlinkSync(`alias/${name}`, join(root, name));
      expect(await saveOver(join(root, name), NEW)).toBe('saved');
      expect(lstatSync(join(root, name)).isSymbolicLink()).toBe(true);
      expect(texts(join(root, 'deep', name))).toEqual(['new']);
    }
    expect(identityOf(join(root, 'deep/a.ric'))[2]).toBe(0o664);
  });

  it('never gets a pipe replaced, nor leads round for ever', { tags: ['mkfifo'] }, () => {
    const folder = scratch();
    const [pipe, link, loop] = ['pipe', 'a.ric', 'loop.ric'].map((name) => join(folder, name));
    tool('mkfifo', [pipe]);
    symlinkSync(pipe, link);
    symlinkSync(loop, loop);
    expect(() => writeOutput(link, NEW, true, new Report())).toThrow('never replaced');
    expect(statSync(link).isFIFO()).toBe(true);
    expect(() => writeOutput(loop, NEW, true, new Report())).toThrow('circle');
  });
});

describe.skipIf(process.getuid?.() !== 0)("a group's file", () => {
  const [OWNER, MEMBER, GROUP] = [5001, 5002, 5000];
  function groupFile() {
    const folder = scratch({ 'a.ric': OLD });
    const path = join(folder, 'a.ric');
    chmodSync(folder, 0o777);
    chownSync(path, OWNER, GROUP);
    chmodSync(path, 0o660);
    return path;
  }

  it('keeps its owner, group and mode where the system allows that', async () => {
    const path = groupFile();
    expect(await saveOver(path, NEW, OLD)).toBe('saved');
    expect(identityOf(path)).toEqual([OWNER, GROUP, 0o660]);
  });

  async function asMember(memberOf: number[], work: () => unknown) {
    const [groups, gid] = [process.getgroups!(), process.getegid!()];
    process.setgroups!(memberOf);
    process.setegid!(MEMBER);
    process.seteuid!(MEMBER);
    try {
      await work();
    } finally {
      process.seteuid!(0);
      process.setegid!(gid);
      process.setgroups!(groups);
    }
  }

  it.each([
    ['a member', [GROUP], GROUP, [/is now yours/]],
    ['an outsider', [], MEMBER, [/is now yours/, /another group/]],
  ])('is replaced by the --force of %s, who is told what it lost', async (_, memberOf, group, warnings) => {
    const path = groupFile();
    const report = new Report();
    const note = vi.spyOn(report, 'note').mockReturnValue();
    await asMember(memberOf, () => writeOutput(path, NEW, true, report));
    expect([...identityOf(path), ...texts(path), report.exitCode]).toEqual([MEMBER, group, 0o660, 'new', 0]);
    expect(note.mock.calls).toEqual(warnings.map((words) => [path, expect.stringMatching(words)]));
  });

  it('asks another member first, and does not lock the owner out', async () => {
    const path = groupFile();
    answer('Replace');
    await asMember([GROUP], async () => expect(await saveOver(path, NEW, OLD)).toBe('saved'));
    expect(ask.mock.calls[0][0].detail).toBe('The file belongs to someone else, and would become yours.');
    expect([...identityOf(path), ...texts(path)]).toEqual([MEMBER, GROUP, 0o660, 'new']);
  });
});
