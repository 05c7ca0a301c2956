import { BLANK, edited, editing, ink, inkIn, picture, saveAs, textIn } from '../../support/window/editor';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { removeRecord } from '../../../renderer/editor/records/actions';
import { typeSource } from '../../../renderer/editor/source/actions';
import { bytesOf, ROOT } from '../../support/fixtures';
import { MEMORY, pathOf } from '../../support/window/memory-disk';
import { openWindow, type TestWindow } from '../../support/window/window';

const OTHER = picture(['####']);
const SCRIPT = '// Mine\nline(0, 0, 0, 9, 0); // floor\npixel(0, 5, 6, 0);\n';
const said = (words: string) => expect.arrayContaining([expect.stringContaining(words)]);

/** One unsaved pixel in a.ric. */
async function dotted() {
  const w = await editing({ 'a.ric': BLANK, 'b.ric': OTHER });
  await w.drag([1, 1]);
  return w;
}

describe('Save your changes?', () => {
  const showsOther = (w: TestWindow) => w.shown?.item.name === 'b.ric' && ink(w) === 4;
  const WAYS_OUT: [string, (w: TestWindow) => Promise<void>, (w: TestWindow) => boolean][] = [
    ['Done', (w) => w.run('stop-editing'), (w) => !w.draft],
    ['another file', (w) => w.select('b.ric'), showsOther],
    ['Next File', (w) => w.run('next-file'), showsOther],
    ['opening', (w) => w.open('b.ric'), showsOther],
    ['Close Files', (w) => w.run('close-files'), (w) => w.names.length === 0],
    ['New Picture', (w) => w.run('new-picture'), (w) => edited(w) === 'Untitled.ric'],
    ['closing the window', (w) => w.close(), (w) => w.isClosed],
  ];

  describe.each(WAYS_OUT)('before %s', (_, leave, hasLeft) => {
    it.each([
      [undefined, false, 0],
      ['discard', true, 0],
      ['save', true, 1],
    ])('follows the answer %s', async (answer, leaves, savedInk) => {
      const w = await dotted();
      await leave(w);
      expect([w.question?.title, hasLeft(w)]).toEqual(['Save your changes to “a.ric”?', false]);
      await w.answer(answer);
      expect([hasLeft(w), inkIn(w.files['a.ric']), w.question]).toEqual([leaves, savedInk, undefined]);
      if (!leaves) expect([edited(w), ink(w)]).toEqual(['• a.ric', 1]);
    });
  });

  it('is not asked once the edits are undone, and Escape then keeps the history', async () => {
    const w = await dotted();
    await w.run('undo');
    await w.key('Escape');
    expect(edited(w)).toBe('a.ric');
    await w.run('stop-editing');
    expect([w.question, edited(w)]).toEqual([undefined, undefined]);
  });

  it('keeps the edits if the save fails, and offers Save As', async () => {
    const w = await dotted();
    w.main.disk.fail('write', 'ENOSPC', 'a.ric');
    await w.close();
    await w.answer('save');
    expect([w.isClosed, edited(w), w.notices]).toEqual([
      false,
      '• a.ric',
      said('Your edits are still here.'),
    ]);
    w.answerDialogs('c.ric');
    await w.act(({ notices }) => notices.takeOffer(notices.state.notices[0]));
    expect([edited(w), inkIn(w.files['c.ric'])]).toEqual(['c.ric', 1]);
  });

  it('keeps a new picture until it has been given a name, and then shows that file', async () => {
    const w = await openWindow();
    await w.run('new-picture');
    await w.drag([1, 1]);
    const leave = () => w.run('stop-editing').then(() => w.answer('save'));
    await leave();
    expect([edited(w), w.files]).toEqual(['• Untitled.ric', {}]);
    w.answerDialogs('c.ric');
    await leave();
    expect([edited(w), w.shown?.item.name, inkIn(w.files['c.ric'])]).toEqual([undefined, 'c.ric', 1]);
  });

  it('is asked again about a stroke that lands during the save', async () => {
    const w = await dotted();
    const letGo = w.main.holdReplies('saveOver');
    await w.run('stop-editing');
    await w.answer('save');
    await w.drag([2, 1]);
    await letGo();
    await w.answer('save');
    expect([edited(w), inkIn(w.files['a.ric'])]).toEqual([undefined, 2]);
  });
});

it.each([
  [undefined, '• a.ric', { 'a.ric': 4 }],
  ['replace', undefined, { 'a.ric': 1 }],
  ['save-as', undefined, { 'a.ric': 4, 'c.ric': 1 }],
])('asks before it replaces a change on disk, and follows the answer %s', async (answer, name, inks) => {
  const w = await dotted();
  await w.outside((disk) => disk.put('a.ric', OTHER));
  expect([w.notices, ink(w)]).toEqual([said('has changed on disk'), 1]);
  await w.select('b.ric');
  await w.answer('save');
  expect(w.question?.title).toBe('“a.ric” has changed on disk');
  w.answerDialogs('c.ric');
  await w.answer(answer);
  const found = Object.fromEntries(Object.entries(w.files).map(([file, bytes]) => [file, inkIn(bytes)]));
  expect([edited(w), found]).toEqual([name, { ...inks, 'b.ric': 4 }]);
});

describe.each([false, true])('a question about a loss (agreed to: %s)', (agrees) => {
  async function reply(w: TestWindow, words: string, answer: string) {
    expect(w.question?.text).toEqual(said(words));
    await w.answer(agrees ? answer : undefined);
  }

  it('comes before an image is saved, which is only a copy', async () => {
    const w = await dotted();
    await saveAs(w, 'a.png');
    await reply(w, 'An image holds only the pixels', 'save');
    expect([edited(w), 'a.png' in w.files]).toEqual(['• a.ric', agrees]);
    if (agrees)
      expect([textIn(w.files['a.png']).slice(1, 4), w.notices]).toEqual([
        'PNG',
        said('the picture itself is not saved yet'),
      ]);
  });

  it("comes before a RIC drops a script's comments", async () => {
    const w = await editing({ 'a.rs': SCRIPT });
    await saveAs(w, 'a.ric');
    expect(Object.keys(w.files)).toEqual(['a.rs']);
    await reply(w, "no place for the script's comments", 'save');
    expect([edited(w), w.files['a.ric'] && inkIn(w.files['a.ric'])]).toEqual(
      agrees ? ['a.ric', 11] : ['a.rs', undefined],
    );
  });

  it('comes before a script leaves the image that it imports', async () => {
    const w = await editing({ 'a.rs': 'sprite(1, import("dot.pbm"));', 'dot.pbm': 'P1 1 1 1\n' });
    w.main.disk.makeFolder('far');
    await saveAs(w, 'far/b.rs');
    await reply(w, 'looks for “dot.pbm” in its own folder', 'save');
    expect([edited(w), 'far/b.rs' in w.files]).toEqual([agrees ? 'b.rs' : 'a.rs', agrees]);
  });

  it("comes before a letter is saved that a script's code page lacks", async () => {
    const old = '// caf\xe9\n';
    const w = await editing({ 'a.rs': Buffer.from(old + SCRIPT, 'latin1') });
    await w.act(() => typeSource(w.editor, `// café\n// Ж\n${SCRIPT}`));
    await w.run('save');
    await reply(w, 'may not keep “Ж”', 'save');
    expect([edited(w), textIn(w.files['a.rs']) === old + SCRIPT]).toEqual(
      agrees ? ['a.rs', false] : ['• a.rs', true],
    );
  });

  it('comes before an edit removes a comment', async () => {
    const w = await editing({ 'a.rs': SCRIPT });
    await w.act(() => removeRecord(w.editor, 0));
    expect(ink(w)).toBe(11);
    await reply(w, 'The comment that goes with “line” is removed too.', 'edit');
    await w.run('save');
    expect([ink(w), textIn(w.files['a.rs']).includes('floor')]).toEqual(agrees ? [1, false] : [11, true]);
  });

  describe('on a brick', () => {
    async function onBrick() {
      const w = await openWindow();
      const { brick } = w.plugIn({ 'a.ric': BLANK });
      const edit = async () => {
        await w.act(({ ipc }) => ipc.connectBrick({}));
        await w.run('browse-brick');
        await w.run('edit');
        await w.drag([1, 1]);
      };
      return { w, brick, edit, outcome: () => [edited(w), inkIn(brick.contents['a.ric'])] };
    }

    it('comes before another picture of that name is replaced', async () => {
      const { w, brick, edit, outcome } = await onBrick();
      await edit();
      brick.flash.files.length = 0;
      brick.load({ 'a.ric': OTHER });
      await w.run('save');
      expect(w.question?.title).toBe('“a.ric” has changed on the brick');
      await w.answer(agrees ? 'replace' : undefined);
      expect(outcome()).toEqual(agrees ? ['a.ric', 1] : ['• a.ric', 4]);
    });

    it('comes before a program is stopped', async () => {
      const { w, brick, edit, outcome } = await onBrick();
      await edit();
      brick.program = 'walk.rxe';
      await w.run('save');
      await reply(w, '“walk.rxe” is running', 'proceed');
      await w.wait(1000);
      expect([...outcome(), brick.program]).toEqual(
        agrees ? ['a.ric', 1, undefined] : ['• a.ric', 0, 'walk.rxe'],
      );
    });

    it('comes before writing on a low battery', async () => {
      const { w, brick, edit, outcome } = await onBrick();
      brick.millivolts = 5000;
      await edit();
      await w.run('save');
      await reply(w, 'battery', 'proceed');
      expect(outcome()).toEqual(agrees ? ['a.ric', 1] : ['• a.ric', 0]);
    });
  });
});

describe('Restore your changes?', () => {
  const UNSAVED = join(MEMORY, 'userData', 'unsaved');
  const restart = ({ main }: TestWindow) => openWindow({}, { main });

  it.each([
    [undefined, undefined, true],
    ['discard', undefined, false],
    ['restore', '• a.ric', false],
  ])('follows the answer %s', async (answer, name, asksAgain) => {
    const crashed = await dotted();
    await crashed.wait(300);
    const w = await restart(crashed);
    expect(w.question?.title).toBe('Restore your changes to “a.ric”?');
    await w.answer(answer);
    expect([edited(w), w.files['a.ric']]).toEqual([name, BLANK]);
    if (name) await w.run('save');
    const next = await restart(w);
    expect([next.question !== undefined, inkIn(next.files['a.ric'])]).toEqual([asksAgain, name ? 1 : 0]);
  });

  it('counts restored work that has no file as unsaved, however much is undone', async () => {
    const kept = join(UNSAVED, 'a.json');
    const work = JSON.parse(textIn(bytesOf(join(ROOT, 'test/fixtures/unsaved/version-1.json'))));
    const w = await openWindow({ [kept]: JSON.stringify({ ...work, path: pathOf('gone/face.ric') }) });
    await w.answer('restore');
    expect(edited(w)).toBe('• face.ric');
    await w.run('undo');
    await w.run('stop-editing');
    expect([w.question?.title, w.main.disk.has(kept)]).toEqual(['Save your changes to “face.ric”?', true]);
  });
});
