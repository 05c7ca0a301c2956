import { openWindow, type TestWindow } from '../support/window/window';
import { basename } from 'node:path';
import { op, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { renameFile, viewSelected } from '../../renderer/gallery/actions';
import { reportBytes } from '../support/fixtures';

const [plain, font, frames] = ['plain', 'font', 'frames'].map(reportBytes);
/** Each is a line that is as long as its number, and one pixel more. */
const line = (length: number, copies = 1) =>
  writeRic({ ops: new Array(copies).fill(op.line({ x1: 0, y1: 0, x2: length, y2: 0 })) });
const lines = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}.ric`, line(at)]));
const itemNamed = (w: TestWindow, name: string) => w.app.gallery.state.items.find((it) => it.name === name)!;
const selection = (w: TestWindow) => w.app.gallery.selection.map(({ name }) => name);
/** After this long without a step, stepping is no longer fast. */
const PAUSE_MS = 120;

describe('the list', () => {
  it('sorts by name, folder, size and date, and knows equal names', async () => {
    const w = await openWindow();
    const oldestFirst = {
      'one/a.ric': reportBytes('ellipse'),
      'B9.ric': font,
      'two/a.ric': reportBytes('arg16'),
      'b10.ric': plain,
    };
    for (const [name, bytes] of Object.entries(oldestFirst)) await w.outside((disk) => disk.put(name, bytes));
    await w.open('.');
    const { gallery } = w.app;
    expect(w.names).toEqual(['a.ric', 'a.ric', 'B9.ric', 'b10.ric']);
    const namesakes = gallery.state.visible.filter((item) => gallery.items.hasNamesake(item));
    expect(namesakes.map(({ folder }) => basename(folder))).toEqual(['one', 'two']);
    for (const [sort, names] of [
      ['size', ['B9.ric', 'b10.ric', 'a.ric', 'a.ric']],
      ['date', ['b10.ric', 'a.ric', 'B9.ric', 'a.ric']],
      ['folder', ['B9.ric', 'b10.ric', 'a.ric', 'a.ric']],
    ] as const) {
      await w.act(({ preferences }) => preferences.choose({ sort }));
      expect(w.names, sort).toEqual(names);
    }
  });

  it('filters by name, folder and kind, and keeps the picture when nothing matches', async () => {
    const files = { 'walk/b.ric': plain, 'z.ric': font, 'dials/g.ric': frames, 'dials/h.ric': 'x\n' };
    const w = await openWindow(files, { open: '.' });
    for (const [filter, only, names, shown] of [
      ['B', 'all', ['b.ric'], 'b.ric'],
      ['DIAL', 'all', ['g.ric', 'h.ric'], 'g.ric'],
      ['pictures', 'all', [], 'g.ric'],
      ['', 'font', ['z.ric'], 'z.ric'],
      ['', 'animation', ['g.ric'], 'g.ric'],
      ['', 'problem', ['h.ric'], 'h.ric'],
    ] as const) {
      await w.act(({ gallery }) => gallery.setFilter({ filter, only }));
      expect([w.names, w.shown?.item.name], filter + only).toEqual([names, shown]);
    }
  });

  it('selects a range and single files, and flips through them in turn', async () => {
    const w = await openWindow(lines(5), { open: '.' });
    await w.select('f1.ric');
    await w.act(({ gallery }) => gallery.extendTo(itemNamed(w, 'f3.ric')));
    expect(selection(w)).toEqual(['f1.ric', 'f2.ric', 'f3.ric']);
    for (const name of ['f2.ric', 'f0.ric']) await w.act(({ gallery }) => gallery.toggle(itemNamed(w, name)));
    expect(selection(w)).toEqual(['f0.ric', 'f1.ric', 'f3.ric']);

    await w.key(' ');
    await w.wait(10);
    for (const name of ['f1.ric', 'f3.ric', 'f0.ric']) {
      await w.wait(150);
      expect(w.shown?.item.name).toBe(name);
    }
    await w.key(' ');
    await w.wait(200);
    expect([w.shown?.item.name, selection(w).length]).toEqual(['f0.ric', 3]);
  });

  it('leaves the contact sheet for a file, and stays a contact sheet for the next folder', async () => {
    const w = await openWindow({ 'a/x.ric': plain, 'b/y.ric': plain }, { open: 'a' });
    const layout = () => w.app.gallery.state.layout;
    await w.key('g');
    await w.open('b');
    expect([w.names, layout()]).toEqual([['y.ric'], 'overview']);
    await w.act(viewSelected);
    expect(layout()).toBe('from-overview');
    await w.key('g');
    await w.open('a/x.ric');
    expect(layout()).toBe('panes');
  });
});

describe('stepping', () => {
  it('shows each file’s own picture without waiting for the disk, also after a large neighbour', async () => {
    const w = await openWindow({ ...lines(5), 'f1.ric': line(1, 10_000) }, { open: '.' });
    await w.run('next-file');
    expect(w.art()).toEqual(['##']);
    w.main.hold('readFiles');
    for (const picture of ['###', '####', '#####']) {
      await w.run('next-file');
      expect(w.art()).toEqual([picture]);
    }
  });

  it('reads the file that it stops at once more, since not every drive reports changes', async () => {
    const w = await openWindow(lines(4), { open: '.' });
    await w.outside((disk) => disk.unnoticed(() => disk.put('f2.ric', line(7))));
    for (const key of ['ArrowRight', 'ArrowRight']) await w.key(key);
    expect(w.art()).toEqual(['###']);
    await w.wait(PAUSE_MS);
    expect(w.art()).toEqual(['########']);
  });

  it('holds the menus back during quick steps until they stop, but not after a single step', async () => {
    const w = await openWindow(lines(3), { open: '.' });
    const offersNext = () => w.main.asked('offerCommands').at(-1)!.applicable.includes('next-file');
    for (const key of ['ArrowRight', 'ArrowRight']) await w.key(key);
    await w.wait(PAUSE_MS - 1);
    expect([w.shown?.item.name, offersNext()]).toEqual(['f2.ric', true]);
    await w.wait(1);
    expect(offersNext()).toBe(false);
    await w.key('ArrowLeft');
    expect([w.shown?.item.name, offersNext()]).toEqual(['f1.ric', true]);
  });
});

describe('renaming', () => {
  const FILES = { 'a.ric': plain, 'b.ric': font };

  it.each([
    ['b', 'already a file named “b.ric”'],
    ['../c', 'A name cannot'],
    ['con.v2', 'device'],
    [' ', 'cannot be empty'],
  ])('refuses “%s”, and keeps the dialog open', async (name, cause) => {
    const w = await openWindow(FILES, { open: '.' });
    await w.key('F2');
    expect(await renameFile(w.app, itemNamed(w, 'a.ric'), name)).toContain(cause);
    expect([w.dialog, w.files]).toEqual([{ name: 'rename' }, FILES]);
  });

  it('keeps the file on show under its new name, even if the filter would hide it', async () => {
    const w = await openWindow(FILES, { open: '.' });
    await w.act(({ gallery }) => gallery.setFilter({ filter: 'a.' }));
    await w.key('F2');
    await w.act((app) => renameFile(app, itemNamed(w, 'a.ric'), 'c'));
    await w.wait(200);
    expect(w.files).toEqual({ 'b.ric': font, 'c.ric': plain });
    expect(w.names).toEqual(['b.ric', 'c.ric']);
    expect([w.dialog, w.shown?.item.name, w.notices]).toEqual([undefined, 'c.ric', []]);
  });
});

describe('the trash', () => {
  it('takes a file only after a question that shows it', async () => {
    const w = await openWindow(lines(3), { open: 'f1.ric' });
    await w.key('Delete');
    expect(w.question).toMatchObject({ title: 'Move “f1.ric” to the trash?', files: [{ name: 'f1.ric' }] });
    await w.answer(undefined);
    expect([w.files, w.notices]).toEqual([lines(3), []]);

    await w.key('Delete');
    await w.answer('trash');
    await w.wait(200);
    expect([w.main.trashed, w.names]).toEqual([['f1.ric'], ['f0.ric', 'f2.ric']]);
    expect([w.shown?.item.name, w.notices]).toEqual(['f2.ric', ['Moved “f1.ric” to the trash.']]);
  });

  it('takes the files that were asked about, though the selection has moved since', async () => {
    const w = await openWindow(lines(2), { open: '.' });
    await w.key('Delete');
    await w.select('f1.ric');
    await w.answer('trash');
    expect(w.main.trashed).toEqual(['f0.ric']);
  });

  it('stops at the first file that it cannot take, and counts those before', async () => {
    const w = await openWindow(lines(4), { open: '.' });
    w.main.disk.fail('write', 'EACCES', 'f2.ric');
    await w.run('select-all');
    await w.key('Delete');
    expect(w.question?.title).toBe('Move 4 files to the trash?');
    await w.answer('trash');
    expect(Object.keys(w.files)).toEqual(['f2.ric', 'f3.ric']);
    expect(w.notices).toEqual([
      expect.stringContaining("“f2.ric” is still there. The system's trash did not take it"),
      'Moved 2 files to the trash.',
    ]);
  });

  it('is not what Delete means while a picture is edited', async () => {
    const w = await openWindow({ 'a.ric': plain }, { open: '.' });
    await w.run('edit');
    await w.key('Delete');
    expect([w.question, w.app.commands.applies('trash')]).toEqual([undefined, false]);
  });
});
