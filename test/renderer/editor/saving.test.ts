import { BLANK, edited, editing, ink, inkIn, picture, saveAs, textIn } from '../../support/window/editor';
import { Bitmap, createRic, op, SCREEN, writeRic } from 'ric-core';
import { toPng } from 'ric-core/convert';
import { replaceRecord } from 'ric-core/edit/internal';
import { compileScript } from 'ric-core/script';
import { expect, it } from 'vitest';
import { typeSource } from '../../../renderer/editor/source/actions';
import { saveFile } from '../../../renderer/state/saving';
import { openWindow } from '../../support/window/window';

const LINE = 'line(0, 0, 0, 9, 0);';
const said = (words: string) => expect.arrayContaining([expect.stringContaining(words)]);

it('writes the format that the name says, and a RIC for a name that says none', async () => {
  const w = await editing({ 'face.ric': BLANK });
  await w.drag([1, 1]);
  await saveAs(w, 'face.rs');
  expect([edited(w), w.names]).toEqual(['face.rs', ['face.ric', 'face.rs']]);
  await w.drag([2, 1]);
  expect(edited(w)).toBe('• face.rs');
  await w.run('save');
  const compiled = compileScript(w.files['face.rs']);
  await w.drag([3, 1]);
  await w.run('undo');
  await saveAs(w, 'plain.ric');
  expect([edited(w), w.files['plain.ric'], inkIn(compiled)]).toEqual(['plain.ric', compiled, 2]);
  await saveAs(w, 'bare');
  expect([edited(w), w.files.bare, w.files['bare.ric']]).toEqual(['bare.ric', undefined, compiled]);
});

it('makes no step of saving as a script, and says that a folder does not list one', async () => {
  const w = await editing();
  await w.drag([1, 1]);
  await saveAs(w, 'a.rs');
  expect(w.notices).toEqual(said('open it with File › Open'));
  await w.run('undo');
  expect(ink(w)).toBe(0);
  await w.run('save');
  await w.run('redo');
  expect([ink(w), inkIn(compileScript(w.files['a.rs']))]).toEqual([1, 0]);
});

it('keeps the bytes of a script in a foreign code page', async () => {
  const script = `// \xcf\xf0\xe8\xe2\xe5\xf2 \x82\xa0\r\n${LINE}\n`;
  const w = await editing({ 'a.rs': Buffer.from(script, 'latin1') });
  await w.act(() =>
    w.editor.runner.editRecords((file) => replaceRecord(file, 0, op.line({ x1: 0, y1: 0, x2: 19, y2: 0 }))),
  );
  expect(edited(w)).toBe('• a.rs');
  await w.run('save');
  expect(textIn(w.files['a.rs'])).toBe(script.replace(' 9', ' 19'));
});

it('saves a script with a mistake only as a script, and paints nothing until it is mended', async () => {
  const w = await editing({ 'a.rs': LINE });
  await w.act(() => typeSource(w.editor, 'lime('));
  await w.key('i');
  await saveAs(w, 'b.ric');
  expect(w.notices).toEqual(
    ['changed', 'saved'].map(
      (verb) => `Nothing was ${verb}. Mend the mistake in the Source tab first, or undo it.`,
    ),
  );
  await w.run('save');
  expect([ink(w), Object.keys(w.files), textIn(w.files['a.rs'])]).toEqual([10, ['a.rs'], 'lime(']);
});

it('keeps the damaged end of a file, and the file itself, through Save As', async () => {
  const damaged = new Uint8Array([...writeRic(createRic([op.pixel({ x: 1, y: 1 })])), 7]);
  const w = await editing({ 'a.ric': damaged });
  await w.drag([50, 32]);
  await saveAs(w, 'b.ric');
  expect([w.files['a.ric'], w.files['b.ric'].at(-1)]).toEqual([damaged, 7]);
  await w.run('stop-editing');
  expect([w.shown?.item.name, w.canvas!.get(50, 32), inkIn(w.files['b.ric'])]).toEqual(['b.ric', true, 2]);
});

it('keeps an opened folder open when something new is saved into it', async () => {
  const w = await openWindow({ 'a.ric': BLANK, 'deep/b.ric': BLANK }, { open: '.' });
  await w.run('edit');
  await w.run('invert');
  await saveAs(w, 'c.ric');
  expect([edited(w), w.names]).toEqual(['c.ric', ['a.ric', 'b.ric', 'c.ric']]);
  await w.run('undo');
  expect(edited(w)).toBe('• c.ric');
});

it('keeps an open script in the gallery when a picture is saved beside it', async () => {
  const w = await openWindow(
    { 'a.rs': LINE, 'logo.png': toPng(new Bitmap(SCREEN)), 'z.ric': BLANK },
    { open: 'a.rs' },
  );
  expect(w.names).toEqual(['a.rs', 'z.ric']);
  await w.open('logo.png');
  const [{ source }] = w.app.dialogs.state.imports;
  w.answerDialogs('logo.ric');
  await w.act((app) => saveFile(app, { stem: 'logo', format: 'ric', bytes: BLANK, source, thenOpen: true }));
  expect([w.shown?.item.name, w.names]).toEqual(['logo.ric', ['a.rs', 'logo.ric', 'z.ric']]);
});

it('lists a new picture among the open files until it is given up', async () => {
  const w = await openWindow({ 'a.ric': BLANK, 'z.ric': BLANK }, { open: '.' });
  await w.run('new-picture');
  expect([edited(w), w.names]).toEqual(['Untitled.ric', ['a.ric', 'Untitled.ric', 'z.ric']]);
  await w.run('invert');
  await w.run('stop-editing');
  await w.answer('discard');
  await w.wait(100);
  expect(w.names).toEqual(['a.ric', 'z.ric']);
});

it('shows and edits the last save of a new picture, and leaves Recent as it was', async () => {
  const w = await openWindow({ 'class/a.ric': BLANK, 'class/b.ric': BLANK }, { open: 'class' });
  await w.select('b.ric');
  await w.run('new-picture');
  await w.drag([1, 1]);
  w.answerDialogs('two.ric');
  await w.run('save');
  await w.wait(1000);
  expect(w.names).toContain('two.ric');
  await w.drag([2, 1]);
  // The watcher would put a wrong picture right, so the clock stands still from here on.
  await w.run('save');
  await w.run('stop-editing');
  expect(ink(w)).toBe(2);
  await w.run('edit');
  await w.drag([3, 1]);
  await w.run('save');
  expect(inkIn(w.files['two.ric'])).toBe(3);
  await w.run('stop-editing');
  await w.run('close-files');
  expect(w.app.about.state.recent).toContainEqual(expect.objectContaining({ name: 'class', at: 'b.ric' }));
});

it('goes on editing whatever becomes of the listing', async () => {
  const w = await openWindow({ 'a.ric': BLANK, 'v3/b.ric': BLANK }, { open: '.' });
  await w.run('edit');
  await saveAs(w, 'v3/x.ric');
  await w.drag([1, 1]);
  await w.outside((disk) => disk.remove('v3'));
  for (const event of [
    { type: 'opened', title: 'other' },
    { type: 'search-ended' },
    { type: 'closed' },
  ] as const)
    await w.act(() => w.main.sendEvent(event));
  expect(w.names).toEqual([]);
  await w.drag([2, 1]);
  await w.run('save');
  expect([ink(w), edited(w)]).toEqual([2, '• x.ric']);
  expect(w.notices).toEqual(said('“x.ric” was not saved'));
  expect(w.notices).toEqual(said('Your edits are still here.'));
  w.main.disk.makeFolder('v3');
  await w.run('save');
  expect(w.notices).not.toEqual(said('not saved'));
  expect([edited(w), inkIn(w.files['v3/x.ric'])]).toEqual(['x.ric', 2]);
});

it('starts editing once a file has arrived, if that was asked for meanwhile', async () => {
  const w = await editing();
  await w.run('stop-editing');
  const letGo = w.main.hold('readFiles');
  await w.outside((disk) => disk.put('a.ric', picture(['####'])));
  await w.run('edit');
  expect([w.app.display.state.isLoading, edited(w)]).toEqual([true, undefined]);
  await letGo();
  expect([edited(w), ink(w)]).toEqual(['a.ric', 4]);
});

it('takes a change on disk as a step, while nothing is unsaved', async () => {
  const w = await editing();
  await w.outside((disk) => disk.put('a.ric', picture(['####'])));
  expect([edited(w), ink(w)]).toEqual(['a.ric', 4]);
  await w.run('undo');
  expect([edited(w), ink(w)]).toEqual(['• a.ric', 0]);
});
