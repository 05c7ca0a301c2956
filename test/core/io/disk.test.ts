import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { writeRicTo } from 'ric-core';
import {
  FileSink,
  loadRic,
  readFileCapped,
  readFileCappedAsync,
  readImportedImage,
  saveRic,
  searchFolder,
} from 'ric-core/node';
import { describe, expect, it } from 'vitest';
import { report } from '../../support/fixtures';
import { scratch, tool } from '../../support/system';

const posix = process.platform !== 'win32';

describe('writing', () => {
  it('touches the disk only at the commit, and leaves nothing else there', () => {
    const folder = scratch();
    const sink = new FileSink(join(folder, 'a.ric'));
    writeRicTo(sink, report('plain'));
    expect(readdirSync(folder)).toEqual([]);
    sink.commit();
    expect(readdirSync(folder)).toEqual(['a.ric']);
    expect(loadRic(join(folder, 'a.ric'))).toEqual(report('plain'));
  });

  it('replaces a file only when told to', () => {
    const folder = scratch({ 'a.ric': 'mine' });
    const path = join(folder, 'a.ric');
    expect(() => saveRic(path, report('plain'))).toThrow(expect.objectContaining({ code: 'file-exists' }));
    expect(readFileSync(path, 'utf8')).toBe('mine');
    saveRic(path, report('plain'), { overwrite: true });
    expect(loadRic(path)).toEqual(report('plain'));
    expect(readdirSync(folder)).toEqual(['a.ric']);
  });
});

describe.skipIf(!posix)('reading', () => {
  it('does not wait on a named pipe', { tags: ['mkfifo'] }, async () => {
    const pipe = join(scratch(), 'pipe.ric');
    tool('mkfifo', [pipe]);
    expect(() => readFileCapped(pipe)).toThrow('This is a device or pipe, not a file.');
    await expect(readFileCappedAsync(pipe)).rejects.toThrow('This is a device or pipe, not a file.');
  });

  it('searches below a folder, through loops, listing each file once', async () => {
    const root = scratch({ 'a.ric': '', 'z/B.RIC': '', 'z/._B.RIC': '', 'z/c.rs': '', 'd.ric/e.ric': '' });
    symlinkSync(root, join(root, 'z/loop'));
    symlinkSync(join(root, 'z'), join(root, 'alias'));
    const found: string[] = [];
    for await (const { folder, names } of searchFolder(root))
      found.push(...names.map((name) => relative(root, join(folder, name))));
    expect(found.sort()).toEqual(['a.ric', 'd.ric/e.ric', 'z/B.RIC']);
  });

  it("imports only images in or below the script's folder", () => {
    const root = scratch({ 'outside.png': 'x', 'in/a.rs': '', 'in/notes.txt': '', 'in/art/b.png': 'b' });
    symlinkSync(join(root, 'outside.png'), join(root, 'in/out.png'));
    symlinkSync(join(root, 'in/notes.txt'), join(root, 'in/notes.png'));
    const read = (name: string) => () => readImportedImage(join(root, 'in/a.rs'), name);
    expect(read('art\\b.png')()).toEqual(Uint8Array.of(98));
    for (const name of ['../outside.png', join(root, 'outside.png'), 'out.png'])
      expect(read(name)).toThrow(/in or below/);
    for (const name of ['notes.txt', 'notes.png']) expect(read(name)).toThrow(/only PNG/);
    expect(read('gone.png')).toThrow(/no such file/);
  });
});
