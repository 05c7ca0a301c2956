import {
  editing,
  ink,
  inked,
  picture,
  placed,
  press,
  pull,
  savedFile,
  savedFrames,
} from '../../support/window/editor';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { op, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { copy, cut, paste } from '../../../renderer/editor/tools/clipboard';
import { COMMAND_NAMES } from '../../../renderer/ipc';
import { ROOT } from '../../support/fixtures';

const SHIFT = { isConstrained: true };
const RIGHT = { isRightButton: true };
const filled = (width: number, height: number, mark = '#') =>
  new Array<string>(height).fill(mark.repeat(width));
const on = (rows: string[], left = 0, bottom = 0) => editing({ 'a.ric': picture(rows, left, bottom) });
const TOOLS = COMMAND_NAMES.filter((name) => name.startsWith('tool-'));

it('has a file for each tool of the command table, and a row for each file', () => {
  const files = readdirSync(join(ROOT, 'renderer/editor/tools')).filter((name) => name.endsWith('.tool.ts'));
  expect(files.sort()).toEqual(TOOLS.map((name) => `${name.slice('tool-'.length)}.tool.ts`).sort());
});

it('chooses each tool by its key, and ticks it alone', async () => {
  const w = await editing();
  const keys = {
    e: 'eraser',
    p: 'pencil',
    l: 'line',
    b: 'pencil',
    r: 'rectangle',
    c: 'ellipse',
    f: 'fill',
    t: 'text',
    s: 'select',
    v: 'record-handles',
  };
  for (const [key, tool] of Object.entries(keys)) {
    await w.key(key);
    expect(
      w.main
        .asked('offerCommands')
        .at(-1)!
        .ticked.filter((name) => TOOLS.includes(name)),
    ).toEqual([`tool-${tool}`]);
    if (tool === 'text') await w.key('Escape');
  }
});

describe('painting', () => {
  it.each([
    ['the pencil', 'p', {}, [10, 10, '#......', '.#.....', '..#....', '...#...', '....###']],
    ['the pencil and Shift', 'p', SHIFT, [10, 14, '#######']],
    ['a line', 'l', {}, [10, 10, '#......', '.##....', '...#...', '....##.', '......#']],
    ['a rectangle', 'r', {}, [10, 10, '#######', '#.....#', '#.....#', '#.....#', '#######']],
    ['a thick rectangle', 'r]', {}, [10, 10, '#######', '#######', '##...##', '#######', '#######']],
    ['a square', 'r', SHIFT, [10, 8, '#######', ...new Array(5).fill('#.....#'), '#######']],
    ['an ellipse', 'c', {}, [10, 10, '.#####.', '#.....#', '#.....#', '#.....#', '.#####.']],
    [
      'a circle',
      'c',
      SHIFT,
      [10, 8, '..###..', '.#...#.', '#.....#', '#.....#', '#.....#', '.#...#.', '..###..'],
    ],
  ])('draws with %s, as one step', async (_, keys, held, expected) => {
    const w = await editing();
    await press(w, ...keys);
    await w.dragWith(held, [10, 14], [14, 10], [16, 10]);
    expect(inked(w)).toEqual(expected);
    await w.run('undo');
    expect([ink(w), w.app.commands.applies('undo')]).toEqual([0, false]);
    await w.run('redo');
    expect(inked(w)).toEqual(expected);
  });

  it.each([
    ['p', [11, 13], [10, 10, '#', '#', '#', '#']],
    ['l', [15, 11], [10, 10, '######']],
    ['l', [11, 13], [10, 10, '#', '#', '#', '#']],
    ['l', [12, 11], [10, 10, '..#', '.#.', '#..']],
  ] as const)('holds the tool %s to a direction with Shift, towards %j', async (key, to, expected) => {
    const w = await editing();
    await w.key(key);
    await w.dragWith(SHIFT, [10, 10], to);
    expect(inked(w)).toEqual(expected);
  });

  it.each([
    ['r', filled(7, 5)],
    ['c', ['.#####.', ...filled(7, 3), '.#####.']],
  ])('fills the shape of the tool %s', async (key, rows) => {
    const w = await editing();
    await w.key(key);
    await w.act(() => w.editor.settings.put({ isFilled: true }));
    await w.drag([16, 14], [10, 10]);
    expect(inked(w)).toEqual([10, 10, ...rows]);
  });

  it.each([...'plrcf'])('paints the other colour with the right button of the tool %s', async (key) => {
    const w = await on(filled(3, 1), 10, 10);
    const stroke = (held = {}) => w.dragWith(held, [10, 10], [12, 10]).then(() => ink(w));
    await w.key(key);
    expect(await stroke(RIGHT)).toBe(0);
    await w.key('x');
    expect([await stroke(RIGHT), await stroke()]).toEqual([3, 0]);
  });

  it.each([...'pl'])('keeps the tip of the tool %s between 1 and 16 pixels', async (key) => {
    const w = await editing();
    await press(w, key, ...'[[]]');
    await w.drag([10, 10]);
    expect(inked(w)).toEqual([9, 9, ...filled(3, 3)]);
    await press(w, ...']'.repeat(15));
    await w.drag([50, 30]);
    expect(ink(w)).toBe(9 + 16 * 16);
  });

  it('erases with either button, and with a size of its own', async () => {
    const w = await on(filled(20, 20));
    await w.key('e');
    await w.drag([5, 5], [6, 5]);
    expect(ink(w)).toBe(400 - 20);
    await w.key('[');
    await w.dragWith(RIGHT, [15, 15]);
    expect(ink(w)).toBe(400 - 20 - 9);
    await w.key('p');
    await w.drag([15, 15]);
    expect(ink(w)).toBe(400 - 20 - 8);
  });

  it('fills up to a slanted edge and the outline, or else the paper around the picture', async () => {
    const w = await on(['#...', '.#..', '..#.'], 10, 10);
    await w.key('f');
    await w.drag([10, 10], [13, 12]);
    expect(inked(w)).toEqual([10, 10, '#..', '##.', '###']);
    await w.drag([0, 0]);
    expect(ink(w)).toBe(6400);
  });

  it('grows a small picture for ink beside it', async () => {
    const w = await on(filled(10, 10), 40, 20);
    await w.drag([5, 25]);
    expect((await savedFrames(w))[0].bitmap).toMatchObject({ left: 5, bottom: 20, width: 45, height: 10 });
  });

  it('draws by keys from the middle, and lifts the pen when a command changes the picture under it', async () => {
    const w = await editing();
    const { pen } = w.editor;
    await w.act(() => [pen.toggle(), pen.step({ x: 2, y: 0 }, false)]);
    await w.run('add-frame');
    await w.act(() => [
      pen.releaseIfOvertaken(),
      pen.step({ x: 0, y: 1 }, false),
      pen.toggle(),
      pen.toggle(),
    ]);
    expect(inked(w)).toEqual([52, 33, '#']);
    await w.run('previous-frame');
    expect(inked(w)).toEqual([50, 32, '###']);
  });
});

describe('the mirrors, which stand in the middle of the picture', () => {
  it.each([
    [['mirror-across'], [20, 30, '##..##']],
    [['mirror-upright'], [20, 30, '##', '..', '..', '##']],
    [
      ['mirror-across', 'mirror-upright'],
      [20, 30, '##..##', '......', '......', '##..##'],
    ],
    [
      ['mirror-across', 'mirror-across'],
      [20, 30, '##'],
    ],
  ] as const)('repeat each tool after %j', async (commands, expected) => {
    const w = await on(filled(6, 4, '.'), 20, 30);
    for (const command of commands) await w.run(command);
    for (const key of 'plrc') {
      await w.key(key);
      await w.drag([20, 30], [21, 30]);
      expect(inked(w), key).toEqual(expected);
      await w.run('undo');
    }
  });

  it('repeat a fill and the eraser', async () => {
    const w = await on(['.#.#.', '#####', '.#.#.'], 20, 30);
    await w.run('mirror-upright');
    await press(w, 'm', 'f');
    await w.drag([20, 30]);
    expect(inked(w)).toEqual([20, 30, '##.##', '#####', '##.##']);
    await press(w, ...'e[[[');
    await w.drag([21, 30]);
    expect(inked(w)).toEqual([20, 30, '#...#', '#####', '#...#']);
  });

  it('are off again, with a black pencil, for the next draft', async () => {
    const w = await editing();
    await w.run('mirror-upright');
    await press(w, ...'mxf', 'Escape', 'e');
    await w.drag([3, 3]);
    expect(inked(w)).toEqual([3, 3, '#']);
  });
});

describe('selecting', () => {
  async function selected() {
    const w = await on(['#...#', '##..#'], 10, 10);
    await w.key('s');
    await w.drag([10, 10], [11, 11]);
    return w;
  }

  it('moves the pixels by a drag or by arrows, over others that it leaves whole', async () => {
    const w = await selected();
    await w.drag([10, 10], [13, 10]);
    expect(inked(w)).toEqual([13, 10, '##', '##']);
    await w.dragWith(SHIFT, [13, 10], [16, 11]);
    expect(inked(w)).toEqual([14, 10, '#.#.', '#.##']);
    await w.act(() => [1, 2].map(() => w.editor.pen.step({ x: 0, y: 1 }, false)));
    expect(inked(w)).toEqual([14, 10, '..#.', '..##', '#...', '#...']);
    await w.run('undo');
    expect(inked(w)).toEqual([14, 10, '#.#.', '#.##']);
  });

  it('deletes only what is selected, which is a square with Shift, and nothing after Escape or a click', async () => {
    const w = await selected();
    await press(w, 'Escape', 'Delete');
    await w.drag([10, 10]);
    await w.key('Delete');
    expect(ink(w)).toBe(5);
    await w.dragWith(SHIFT, [10, 10], [11, 10]);
    await w.key('Delete');
    expect(inked(w)).toEqual([14, 10, '#', '#']);
    await w.run('select-all');
    await w.key('Backspace');
    expect(ink(w)).toBe(0);
  });

  it('scales by a handle, in proportion with Shift, and loses nothing by shrinking', async () => {
    const w = await selected();
    await pull(w, [10, 12], [1, -1]);
    expect(ink(w)).toBeLessThan(4);
    await pull(w, [11, 11], [-3, 1]);
    expect(inked(w)).toEqual([8, 10, '##....#', '####..#']);
    await pull(w, [10, 12], [0, 2], true);
    expect(inked(w)).toEqual([6, 10, '####.....', '####.....', '#########', '#########']);
  });

  it('pastes a copy or a cut where it came from', async () => {
    const w = await selected();
    // Only a browser decodes the PNG that a copy makes, so the same pixels come back as a PBM.
    const pasteIt = () => paste(w.editor, new Blob(['P1\n2 2\n1 0\n1 1\n'])).then(() => w.settle());
    await copy(w.editor);
    await w.drag([10, 10], [16, 10]);
    await pasteIt();
    expect(inked(w)).toEqual([10, 10, '#...#.#.', '##..#.##']);
    await cut(w.editor);
    expect(inked(w)).toEqual([14, 10, '#.#.', '#.##']);
    await pasteIt();
    expect(placed((await savedFrames(w))[0].bitmap)).toEqual([10, 10, '#...#.#.', '##..#.##']);
    await paste(w.editor, undefined);
    expect(w.notices).toContain('The clipboard holds no picture to paste.');
  });
});

it('moves a shape, pulls its handle and deletes it with the Shapes tool', async () => {
  const [line, circle] = [op.line({ x1: 0, y1: 0, x2: 9, y2: 0 }), op.circle({ x: 50, y: 32, radius: 10 })];
  const w = await editing({ 'a.ric': writeRic({ ops: [line, circle] }) });
  await w.key('v');
  await w.act(({ controls }) => controls.showRecords(true));
  await w.dragWith(SHIFT, [40, 32], [43, 32], [45, 33]);
  await w.drag([65, 32], [70, 32]);
  expect((await savedFile(w)).ops).toEqual([line, { ...circle, x: 55, radius: 15 }]);
  await w.drag([20, 50], [25, 50]);
  await w.key('Delete');
  expect((await savedFile(w)).ops).toHaveLength(2);
  await w.drag([40, 32]);
  await w.key('Delete');
  expect((await savedFile(w)).ops).toEqual([line]);
});
