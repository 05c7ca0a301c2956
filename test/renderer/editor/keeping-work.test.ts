// Edits outlast whatever fails, comes late or happens in between.
import { BLANK, edited, editing, ink, inkIn, picture, saveAs, textIn } from '../../support/window/editor';
import { join } from 'node:path';
import { createRic, op, parseRic, writeRic } from 'ric-core';
import { compileScript } from 'ric-core/script';
import { describe, expect, it } from 'vitest';
import { removeRecord } from '../../../renderer/editor/records/actions';
import { typeSource } from '../../../renderer/editor/source/actions';
import { animationIn } from '../../support/documents';
import { MEMORY } from '../../support/window/memory-disk';
import { openWindow, type TestWindow } from '../../support/window/window';

const OTHER = picture(['####']);
const LINE = 'line(0, 0, 0, 9, 0);';
const SCRIPT = `${LINE} // floor\npixel(0, 5, 6, 0);\n`;
const DAMAGED = new Uint8Array([...writeRic(createRic([op.pixel({ x: 1, y: 1 })])), 7]);
const UNSAVED = join(MEMORY, 'userData', 'unsaved');
const KEEP_MS = 300;
const said = (words: string) => expect.arrayContaining([expect.stringContaining(words)]);

/** One unsaved pixel in a.ric. */
async function dotted() {
  const w = await editing({ 'a.ric': BLANK, 'b.ric': OTHER });
  await w.drag([1, 1]);
  return w;
}

async function restored(crashed: TestWindow) {
  await crashed.wait(KEEP_MS);
  const w = await openWindow({}, { main: crashed.main });
  await w.answer('restore');
  return w;
}

async function dottedOnBrick() {
  const w = await openWindow();
  const { brick } = w.plugIn({ 'a.ric': BLANK });
  await w.act(({ ipc }) => ipc.connectBrick({}));
  await w.run('browse-brick');
  await w.run('edit');
  await w.drag([1, 1]);
  return { w, brick };
}

describe('a save that does not happen', () => {
  it('leaves the edits unsaved when Save As cannot write', async () => {
    const w = await dotted();
    w.main.disk.fail('write', 'ENOSPC', 'c.ric');
    await saveAs(w, 'c.ric');
    expect([edited(w), 'c.ric' in w.files, w.notices]).toEqual(['• a.ric', false, said('The disk is full.')]);
  });

  it.each([
    ['the disk is full', 'full/c.ric', 'save'],
    ['only an image is saved', 'c.png', 'save'],
    ['a loss is declined', 'c.ric', undefined],
  ])('keeps the window open with a new script, when %s', async (_, name, answer) => {
    const w = await openWindow();
    // This loads the editor.
    await w.run('new-picture');
    await w.act(() => w.editor.editNew({ name: 'new.rs', bytes: Buffer.from(SCRIPT) }));
    w.main.disk.makeFolder('full');
    w.main.disk.fail('write', 'ENOSPC', 'full');
    w.answerDialogs(name);
    await w.close();
    await w.answer('save');
    await w.answer(answer);
    expect([w.isClosed, edited(w), w.question]).toEqual([false, '• new.rs', undefined]);
  });

  it('sends no picture with a mistake in its source to the brick', async () => {
    const { w, brick } = await dottedOnBrick();
    await w.act(() => typeSource(w.editor, 'lime('));
    await w.close();
    await w.answer('save');
    expect([w.isClosed, edited(w), w.question]).toEqual([false, '• a.ric', undefined]);
    expect([brick.contents['a.ric'], w.notices]).toEqual([BLANK, said('Nothing was saved.')]);
  });

  it('offers Save As when the brick has gone', async () => {
    const { w } = await dottedOnBrick();
    await w.unplug();
    await w.answer('save');
    expect(edited(w)).toBe('• a.ric');
    const notice = w.app.notices.state.notices.find(({ offer }) => offer?.label === 'Save As…')!;
    w.answerDialogs('c.ric');
    await w.act(({ notices }) => notices.takeOffer(notice));
    expect([edited(w), inkIn(w.files['c.ric'])]).toEqual(['c.ric', 1]);
  });

  it('keeps the old picture of a file whose source has a mistake', async () => {
    const w = await editing({ 'a.ric': OTHER });
    await w.act(() => typeSource(w.editor, 'lime('));
    await w.run('save');
    expect([edited(w), w.files['a.ric'], w.notices]).toEqual(['• a.ric', OTHER, said('Nothing was saved.')]);
  });
});

describe('the only copy', () => {
  it.each([
    ['reported', (w: TestWindow) => w.outside((disk) => disk.remove('a.ric'))],
    [
      'not yet reported',
      (w: TestWindow) => w.act(() => w.main.disk.unnoticed(() => w.main.disk.remove('a.ric'))),
    ],
  ])('is asked about at Done when the saved file has gone, which is %s', async (_, remove) => {
    const w = await dotted();
    await w.run('save');
    await remove(w);
    await w.run('stop-editing');
    expect(w.question?.text).toContain('this is the only copy');
    await w.answer('save');
    expect([inkIn(w.files['a.ric']), w.notices]).toEqual([1, ['Saved “a.ric”.']]);
  });

  it('is set aside for a crash once its file has gone', async () => {
    const w = await dotted();
    await w.run('save');
    await w.outside((disk) => disk.remove('a.ric'));
    expect(ink(await restored(w))).toBe(1);
  });

  it('is set aside for a crash while the pen is still down', async () => {
    const w = await editing();
    await w.act(() => w.editor.pen.press({ at: { x: 1, y: 1 }, isRightButton: false, reach: 1 }));
    await w.wait(3000);
    await w.act(() => w.editor.pen.move([{ x: 5, y: 1 }], false));
    expect(ink(await restored(w))).toBe(5);
  });
});

describe('what a save writes', () => {
  it('is the source that was typed a moment before', async () => {
    const w = await editing();
    await w.act(({ commands }) => {
      typeSource(w.editor, LINE);
      commands.run('save');
    });
    expect([edited(w), inkIn(w.files['a.ric'])]).toEqual(['a.ric', 10]);
  });

  it('is not taken for the change of another program, when a stroke follows', async () => {
    const w = await dotted();
    await w.run('save');
    await w.drag([2, 1]);
    await w.outside((disk) => disk.put('a.ric', w.files['a.ric']));
    expect([edited(w), ink(w)]).toEqual(['• a.ric', 2]);
    expect(w.notices).not.toEqual(said('has changed on disk'));
  });

  it('goes under a proposed name that is not the name of the original', async () => {
    const w = await dotted();
    await w.run('save-as');
    const { proposed } = w.main.nativeDialogs.shown.at(-1)!;
    expect(proposed).toMatch(/^a.+\.ric$/);
  });

  it('is a script, when an untouched picture is saved as one', async () => {
    const w = await editing({ 'a.ric': OTHER });
    await saveAs(w, 'a.rs');
    expect(inkIn(compileScript(w.files['a.rs']))).toBe(4);
  });

  it('has the comments of a script whose picture was painted on', async () => {
    const script = '// Mine\nsprite(1, 0x80, 0x00);\ncopybits(0, 1, 0, 0, 8, 2, 0, 0); // Shown\n';
    const w = await editing({ 'a.rs': script });
    expect(w.draft!.history.present.content.document.kind).toBe('animation');
    for (const [at, count] of [
      [[3, 0], 2],
      [[20, 20], 3],
    ] as const) {
      await w.drag(at);
      if (w.question) await w.answer('edit');
      await w.run('save');
      expect(inkIn(compileScript(w.files['a.rs']))).toBe(count);
      expect(textIn(w.files['a.rs'])).toContain('// Mine');
    }
  });

  it("has a script's own statements after a stroke, and a frame that was added to it", async () => {
    const copy = 'copybits(0, 5, 0, 0, 8, 2, 0, 0);';
    const w = await editing({ 'a.rs': `sprite(5, 0x80, 0x00);\n${copy}\n` });
    await w.drag([3, 0]);
    await w.run('save');
    expect(textIn(w.files['a.rs'])).toBe(`sprite(5, 0x80, 0x10);\n${copy}\n`);
    await w.run('duplicate-frame');
    await w.run('save');
    expect(animationIn(parseRic(compileScript(w.files['a.rs']))).frames).toHaveLength(2);
  });

  it('does not swallow a stroke that lands while a picture is saved as a script', async () => {
    const w = await editing({ 'a.ric': DAMAGED });
    const letGo = w.main.holdReplies('saveOver');
    await saveAs(w, 'a.rs');
    await w.answer('save');
    await w.drag([50, 32]);
    await letGo();
    expect([edited(w), ink(w)]).toEqual(['• a.rs', 2]);
  });

  it('can be undone, when the script could not hold all of the file', async () => {
    const w = await editing({ 'a.ric': DAMAGED });
    await saveAs(w, 'a.rs');
    await w.answer('save');
    expect(w.editor.editedBytes()).toEqual(DAMAGED.slice(0, -1));
    await w.run('undo');
    expect([edited(w), w.editor.editedBytes()]).toEqual(['• a.rs', DAMAGED]);
  });
});

describe('the history', () => {
  it('keeps typed source when a command follows at once', async () => {
    const w = await editing();
    await w.act(() => typeSource(w.editor, `${LINE}\npixel(0, 5, 6, 0);`));
    await w.act(() => removeRecord(w.editor, 0));
    expect(ink(w)).toBe(1);
    await w.run('undo');
    expect(ink(w)).toBe(11);
  });

  it('can be undone all the way after Redo', async () => {
    const w = await dotted();
    await w.drag([2, 1]);
    await w.drag([3, 1]);
    const inks = [];
    for (const command of ['undo', 'undo', 'undo', 'redo', 'redo', 'redo', 'undo', 'undo', 'undo'] as const) {
      await w.run(command);
      inks.push(ink(w));
    }
    expect(inks).toEqual([2, 1, 0, 1, 2, 3, 2, 1, 0]);
  });

  it('drops an edit that was agreed to after the file had changed on disk', async () => {
    const w = await editing({ 'a.rs': SCRIPT });
    await w.act(() => removeRecord(w.editor, 0));
    const newer = `${SCRIPT}pixel(0, 7, 7, 0);\n`;
    await w.outside((disk) => disk.put('a.rs', newer));
    await w.answer('edit');
    expect([edited(w), ink(w)]).toEqual(['a.rs', 12]);
  });
});

describe('a new draft', () => {
  it('does not replace a stroke that lands while a new picture is being listed', async () => {
    const w = await editing({ 'a.ric': BLANK, 'b.ric': OTHER });
    const letGo = w.main.hold('listNew');
    await w.run('new-picture');
    await w.run('edit');
    await w.drag([1, 1]);
    await letGo();
    await w.wait(100);
    await w.answer(undefined);
    expect([edited(w), ink(w)]).toEqual(['• a.ric', 1]);
  });

  it('does not replace the edits when Edit was asked for twice', async () => {
    const w = await openWindow({ 'a.rs': LINE }, { open: 'a.rs' });
    await w.run('edit');
    await w.act(() => typeSource(w.editor, SCRIPT));
    await w.act(() => w.editor.run('edit'));
    expect([edited(w), ink(w)]).toEqual(['• a.rs', 11]);
  });

  it('is not begun from a script that cannot be read any more', async () => {
    const w = await openWindow({ 'a.rs': LINE }, { open: 'a.rs' });
    w.main.disk.fail('read', 'EIO', 'a.rs');
    await w.run('edit');
    expect([edited(w), w.notices]).toEqual([undefined, said('read or write error')]);
  });

  it('lists no new picture when the question is cancelled', async () => {
    const w = await dotted();
    await w.run('new-picture');
    await w.answer(undefined);
    expect([w.question, w.names]).toEqual([undefined, ['a.ric', 'b.ric']]);
  });
});

describe('work that is set aside', () => {
  it('brings a warning when the disk refuses it', async () => {
    const w = await editing();
    w.main.disk.fail('write', 'ENOSPC', UNSAVED);
    await w.drag([1, 1]);
    await w.wait(KEEP_MS);
    expect(w.notices).toEqual(said('could not be set aside'));
  });

  it('is gone once the user has given it up', async () => {
    const w = await dotted();
    await w.wait(KEEP_MS);
    await w.run('stop-editing');
    await w.answer('discard');
    await w.wait(KEEP_MS);
    expect((await openWindow({}, { main: w.main })).question).toBeUndefined();
  });

  it('comes back with source that has a mistake', async () => {
    const crashed = await editing({ 'a.rs': LINE });
    await crashed.act(() => typeSource(crashed.editor, '// Mine\nlime('));
    const w = await restored(crashed);
    await w.run('save');
    expect([ink(w), textIn(w.files['a.rs'])]).toEqual([10, '// Mine\nlime(']);
  });

  it('goes back into its own file, though another is shown at the start', async () => {
    const crashed = await dotted();
    await crashed.wait(KEEP_MS);
    const w = await openWindow({}, { main: crashed.main, open: 'b.ric' });
    await w.answer('restore');
    expect(edited(w)).toBe('• a.ric');
    await w.run('save');
    expect([inkIn(w.files['a.ric']), w.files['b.ric']]).toEqual([1, OTHER]);
  });

  it('does not replace a file that has changed since, unasked', async () => {
    const crashed = await dotted();
    crashed.main.disk.unnoticed(() => crashed.main.disk.put('a.ric', OTHER));
    const w = await restored(crashed);
    await w.run('save');
    expect([w.question?.title, w.files['a.ric']]).toEqual(['“a.ric” has changed on disk', OTHER]);
  });
});

describe('a picture from a program', () => {
  const PROGRAM = `byte face[] = {${OTHER.join(', ')}};\ntask main() {}\n`;

  async function inverted() {
    const w = await editing({ 'a.nxc': PROGRAM });
    await w.run('invert');
    return w;
  }

  it.each([
    ['at once', async (w: TestWindow) => w],
    ['after a crash', restored],
  ])('is saved as a file of its own, and never over the program: %s', async (_, goOn) => {
    const first = await inverted();
    const bytes = first.editor.editedBytes();
    const w = await goOn(first);
    w.answerDialogs('b.ric');
    await w.run('save');
    expect([textIn(w.files['a.nxc']), w.files['b.ric']]).toEqual([PROGRAM, bytes]);
  });

  it('is not replaced by the text of the program when that changes', async () => {
    const w = await editing({ 'a.nxc': PROGRAM });
    await w.outside((disk) => disk.put('a.nxc', `${PROGRAM}// More\n`));
    expect(w.editor.editedBytes()).toEqual(OTHER);
  });
});

describe('a question', () => {
  it('comes before a RIC takes in the images that a script imports', async () => {
    const w = await editing({ 'a.rs': 'sprite(1, import("dot.pbm"));', 'dot.pbm': 'P1 1 1 1\n' });
    await saveAs(w, 'a.ric');
    expect([w.question?.text, 'a.ric' in w.files]).toEqual([said('no longer follows them'), false]);
  });

  it('keeps commands away from the picture behind it', async () => {
    const w = await dotted();
    await w.run('stop-editing');
    expect(w.app.commands.applies('invert')).toBe(false);
    await w.answer(undefined);
    expect(w.app.commands.applies('invert')).toBe(true);
  });

  it('makes Cancel the default before another picture on the brick is replaced', async () => {
    const { w, brick } = await dottedOnBrick();
    brick.flash.files.length = 0;
    brick.load({ 'a.ric': OTHER });
    await w.run('save');
    expect(w.question).toMatchObject({ title: '“a.ric” has changed on the brick', isGrave: true });
  });

  it('makes Cancel the default before a save loses something', async () => {
    const w = await editing({ 'a.rs': SCRIPT });
    await saveAs(w, 'a.ric');
    expect(w.question).toMatchObject({ text: said('comments'), isGrave: true });
  });
});
