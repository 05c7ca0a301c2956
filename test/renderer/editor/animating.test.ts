import {
  animation,
  edited,
  editing,
  ink,
  inked,
  picture,
  placed,
  savedFrames,
} from '../../support/window/editor';
import { Bitmap, countInk, createRic, drawText, inkBounds, op, reframe, SCREEN, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { goToFrame } from '../../../renderer/editor/frames/actions';
import { typeText } from '../../../renderer/editor/tools/typing';
import { drawn } from '../../support/documents';
import { reportBytes } from '../../support/fixtures';
import { openWindow, type TestWindow } from '../../support/window/window';

const inkOnFrames = async (w: TestWindow) =>
  (await savedFrames(w)).map(({ bitmap }) => placed(reframe(bitmap, inkBounds(bitmap))));
const BALL = ['##', '##'];

/** A ball at (10, 10) on the blank screen, selected. */
async function withBall() {
  const w = await editing();
  await w.drag([10, 10], [11, 10], [11, 11], [10, 11]);
  await w.key('s');
  await w.drag([8, 8], [13, 13]);
  return w;
}

describe('a selection', () => {
  it('follows Duplicate Frame, so that each drag moves the ball on', async () => {
    const w = await withBall();
    for (const x of [10, 20, 30]) {
      await w.key('d');
      await w.drag([x, 10], [x + 10, 10]);
    }
    expect(await inkOnFrames(w)).toEqual([10, 20, 30, 40].map((x) => [x, 10, ...BALL]));
  });

  it('uncovers on the next frame what it was dragged over', async () => {
    const w = await withBall();
    await w.key('p');
    await w.drag([20, 10]);
    await w.key('s');
    await w.drag([8, 8], [13, 13]);
    await w.drag([10, 10], [20, 10]);
    await w.key('d');
    await w.drag([20, 10], [22, 10]);
    expect(await inkOnFrames(w)).toEqual([
      [20, 10, ...BALL],
      [20, 10, '..##', '#.##'],
    ]);
  });

  it('keeps some of its ink on the paper when it is dragged too far', async () => {
    const w = await withBall();
    await w.drag([10, 10], [500, -300]);
    expect(inked(w)).toEqual([99, 0, '#']);
  });

  it('is centred by its ink, in one step', async () => {
    const w = await withBall();
    await w.drag([30, 30], [3, 3]);
    await w.run('centre');
    expect(inked(w)).toEqual([49, 31, ...BALL]);
    await w.run('undo');
    expect(inked(w)).toEqual([10, 10, ...BALL]);
  });

  it('outlasts a click on the current frame, which opens its menu', async () => {
    const w = await withBall();
    await w.key('d');
    await w.act(() => goToFrame(w.editor, 1));
    expect(w.app.commands.applies('put-on-all-frames')).toBe(true);
  });
});

describe('Put on All Frames', () => {
  const dots = () =>
    editing({ 'a.ric': animation(...['#...', '.#..', '..#.'].map((row) => drawn([row, '....']))) });

  it('stamps the selection over what each frame has, as one step', async () => {
    const w = await dots();
    expect(w.app.commands.applies('put-on-all-frames')).toBe(false);
    await w.key('s');
    await w.drag([0, 0], [3, 1]);
    await w.key('a');
    expect(await inkOnFrames(w)).toEqual([
      [0, 1, '#'],
      [0, 1, '##'],
      [0, 1, '#.#'],
    ]);
    await w.run('undo');
    expect(await inkOnFrames(w)).toEqual([0, 1, 2].map((x) => [x, 1, '#']));
  });

  it('stamps a text that is still being typed, and grows every frame for it', async () => {
    const w = await dots();
    await w.key('t');
    await w.drag([20, 30]);
    await w.act(() => typeText(w.editor, 'Go\nTeam'));
    await w.run('put-on-all-frames');
    const expected = 1 + countInk(drawText('GoTeam'));
    expect((await savedFrames(w)).map(({ bitmap }) => countInk(bitmap))).toEqual([
      expected,
      expected,
      expected,
    ]);
  });
});

describe('the order of the frames', () => {
  const counting = (count: number) =>
    editing({
      'a.ric': animation(
        ...Array.from({ length: count }, (_, at) => drawn(['#'.repeat(at + 1).padEnd(4, '.')])),
      ),
    });
  const order = async (w: TestWindow) =>
    (await savedFrames(w)).map(({ bitmap }) => countInk(bitmap)).join('');

  it.each([
    ['reverse-frames', 4, '4321'],
    ['back-and-forth', 4, '123432'],
    ['back-and-forth', 2, '12'],
  ] as const)(
    'follows %s of %i, and the same picture stays on the canvas',
    async (command, count, expected) => {
      const w = await counting(count);
      await w.key('.');
      await w.run(command);
      expect([ink(w), await order(w)]).toEqual([2, expected]);
    },
  );
});

describe('a command on a picture that is only being viewed', () => {
  const viewing = (bytes: Uint8Array) => openWindow({ 'a.ric': bytes }, { open: 'a.ric' });

  it('opens the editor and is done there', async () => {
    const w = await viewing(picture(['#..']));
    await w.run('duplicate-frame');
    expect([edited(w), (await savedFrames(w)).length]).toEqual(['• a.ric', 2]);
    await w.run('stop-editing');
    await w.run('flip-across');
    expect(inked(w)).toEqual([2, 0, '#']);
  });

  it('picks its tool', async () => {
    const w = await viewing(animation(new Bitmap(SCREEN)));
    await w.run('tool-rectangle');
    await w.drag([1, 1], [3, 3]);
    expect(ink(w)).toBe(8);
  });

  it.each([
    [reportBytes('font'), 'A font has letters, and no frames.'],
    [writeRic(createRic([op.pixel({ x: 1, y: 1 })])), 'shapes or parameters of its own'],
  ])('says why a file has no frames to add to', async (bytes, words) => {
    const w = await viewing(bytes);
    await w.run('add-frame');
    expect([edited(w), w.notices]).toEqual(['a.ric', [expect.stringContaining(words)]]);
  });
});

describe('an image that is dropped on a drawing', () => {
  async function dropped() {
    const w = await editing({ 'a.ric': animation(new Bitmap(SCREEN)), 'dots.pbm': 'P1 2 2 1 0 1 1\n' });
    await w.drag([1, 1]);
    await w.open('dots.pbm');
    return w;
  }

  it('becomes a part of it that can be moved', async () => {
    const w = await dropped();
    await w.answer('add');
    await w.drag([49, 31], [2, 2]);
    expect([edited(w), inked(w)]).toEqual(['• a.ric', [1, 1, '.#.', '.##', '#..']]);
  });

  it('becomes a new picture only after a question that shows the drawing', async () => {
    const w = await dropped();
    await w.answer('new-picture');
    expect([w.question?.title, w.app.dialogs.state.imports]).toEqual(['Save your changes to “a.ric”?', []]);
    expect(w.question!.files![0].edited).toEqual(w.editor.editedBytes());
    await w.answer('save');
    expect([w.draft, w.app.dialogs.state.imports[0].name]).toEqual([undefined, 'dots.pbm']);
  });

  it('changes nothing at Cancel', async () => {
    const w = await dropped();
    await w.answer(undefined);
    expect([edited(w), ink(w), w.app.dialogs.isAnyOpen]).toEqual(['• a.ric', 1, false]);
  });
});
