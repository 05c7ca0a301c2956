// An edit among records stays with the copy that it began on.
import { editing, savedFile } from '../../support/window/editor';
import { arg, createRic, op, renderScreen, reframe, writeRic, type Op, type RicFile } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { typeText } from '../../../renderer/editor/tools/typing';
import { art } from '../../support/pictures';
import type { TestWindow } from '../../support/window/window';

const SHAPE = op.line({ x1: 0, y1: 20, x2: 9, y2: 20 });
const BLANK_ROWS = Array<string>(7).fill('........');
/** Eight rows, of which only the top one has ink. */
const topped = (row: string) => [row, ...BLANK_ROWS];
const FRAMES = ['##......', '...##...', '......##'].map(topped);

const open = (...ops: Op[]) => editing({ 'a.ric': writeRic(createRic([...ops, SHAPE])) });
const square = (file: RicFile, frame: number, left = 0) =>
  art(reframe(renderScreen(file, { args: [frame] }), { left, bottom: 0, width: 8, height: 8 }));

const withFrames = () =>
  open(
    op.sprite(1, FRAMES.toReversed().flat()),
    op.varmap(2, [
      [0, 0],
      [1, 8],
      [2, 16],
    ]),
    op.copybits({ spriteId: 1, srcY: arg(0, 2), width: 8, height: 8 }),
  );

async function savedFrames(w: TestWindow) {
  const file = await savedFile(w);
  return FRAMES.map((_, frame) => square(file, frame));
}

const showFrame = (w: TestWindow, frame: number) =>
  w.act(({ controls, display }) => controls.setParameter(display.picture!, 0, frame));

describe('in an animation with a shape', () => {
  it.each([
    ['Play', (w: TestWindow) => w.run('play'), (w: TestWindow) => w.wait(200)],
    ['a change of the parameter', async () => {}, (w: TestWindow) => showFrame(w, 1)],
  ])('a stroke during %s stays on the frame that was pressed', async (_, before, meanwhile) => {
    const w = await withFrames();
    const { pen } = w.editor;
    await before(w);
    await w.act(() => pen.press({ at: { x: 0, y: 0 }, isRightButton: false, reach: 1 }));
    for (const x of [3, 6]) {
      await meanwhile(w);
      await w.act(() => pen.move([{ x, y: 0 }], false));
    }
    await w.act(() => pen.release());
    expect(await savedFrames(w)).toEqual(FRAMES.with(0, FRAMES[0].with(7, '#######.')));
  });

  it('a moved selection is put down on its own frame when the next is shown', async () => {
    const w = await withFrames();
    await w.run('tool-select');
    await w.drag([0, 7], [1, 6]);
    await w.drag([0, 7], [0, 6]);
    await showFrame(w, 1);
    await w.drag([0, 6], [0, 4]);
    expect(await savedFrames(w)).toEqual(FRAMES.with(0, topped('........').with(1, '##......')));
  });

  it('text that is typed on after the next frame is shown does not bring the last frame along', async () => {
    const w = await withFrames();
    await w.run('tool-text');
    await w.drag([0, 0]);
    await w.act(() => typeText(w.editor, '.'));
    const [typedOn] = await savedFrames(w);
    await showFrame(w, 1);
    await w.act(() => typeText(w.editor, '_'));
    const [first, second, third] = await savedFrames(w);
    expect(typedOn).not.toEqual(FRAMES[0]);
    expect([first, second[0], third]).toEqual([typedOn, FRAMES[1][0], FRAMES[2]]);
  });
});

it("keeps a sprite whose copybits is selected while another's pixels float", async () => {
  const copy = (spriteId: number, x: number) => op.copybits({ spriteId, x, width: 8, height: 8 });
  const w = await open(op.sprite(1, FRAMES[0]), op.sprite(2, FRAMES[1]), copy(1, 0), copy(2, 10));
  await w.act(({ controls }) => controls.showRecords(true));
  await w.run('tool-select');
  await w.drag([0, 7], [1, 6]);
  await w.drag([0, 7], [0, 6]);
  await w.act(({ controls }) => controls.selectRecord(3));
  await w.drag([0, 6], [0, 4]);
  const file = await savedFile(w);
  expect([square(file, 0), square(file, 0, 10)]).toEqual([topped('........').with(1, '##......'), FRAMES[1]]);
});
