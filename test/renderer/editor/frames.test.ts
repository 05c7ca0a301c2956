import {
  animation,
  editing,
  ink,
  inked,
  picture,
  placed,
  press,
  savedFrames,
} from '../../support/window/editor';
import { createRic, op, Option, writeRic } from 'ric-core';
import { describe, expect, it } from 'vitest';
import { goToFrame, moveFrameTo, resize, setFrameTime } from '../../../renderer/editor/frames/actions';
import { drawn } from '../../support/documents';
import { art } from '../../support/pictures';
import type { TestWindow } from '../../support/window/window';

const shapes = async (w: TestWindow) => (await savedFrames(w)).map(({ bitmap }) => placed(bitmap));

describe('transforms', () => {
  const ROWS = ['#..', '##.', '...'];
  const CHANGES = [
    ['h', ['..#', '.##', '...']],
    ['u', ['...', '##.', '#..']],
    ['o', ['.##', '.#.', '...']],
    ['i', ['.##', '..#', '###']],
  ] as const;
  const twoFrames = () => editing({ 'a.ric': animation(drawn(ROWS), drawn(['..#', '...', '##.'])) });

  it.each(CHANGES)('change a whole picture by the key %s, as one step', async (key, rows) => {
    const w = await editing({ 'a.ric': picture(ROWS, 5, 7) });
    await w.key(key);
    expect(await shapes(w)).toEqual([[5, 7, ...rows]]);
    await w.run('undo');
    expect(await shapes(w)).toEqual([[5, 7, ...ROWS]]);
  });

  it.each(CHANGES)('change only the selection by the key %s', async (key, rows) => {
    const w = await editing({ 'a.ric': picture(ROWS.map((row) => `${row}.#`)) });
    await w.key('s');
    await w.drag([0, 0], [2, 2]);
    await w.key(key);
    expect(await shapes(w)).toEqual([[0, 0, ...rows.map((row) => `${row}.#`)]]);
  });

  it.each(CHANGES)('change only the current frame by the key %s', async (key, rows) => {
    const w = await twoFrames();
    await w.key(key);
    expect(await shapes(w)).toEqual([
      [0, 0, ...rows],
      [0, 0, '..#', '...', '##.'],
    ]);
  });

  it('turn the outline of a picture with it', async () => {
    const w = await editing({ 'a.ric': picture(['#..', '###']) });
    await w.run('rotate');
    expect(await shapes(w)).toEqual([[0, 0, '##', '#.', '#.']]);
  });

  it('turn a copy among records round without losing what is hidden', async () => {
    const copy = (x: number) => op.copybits({ spriteId: 1, width: 8, height: 4, x, options: Option.xor });
    const rows = [
      '#..#..#..#..#..#',
      '##..............',
      '#.#.......#.....',
      '#..#............',
      '#...####...#....',
      '########........',
    ];
    const bytes = writeRic(createRic([op.sprite(1, rows), copy(10), copy(30)]));
    const w = await editing({ 'a.ric': bytes });
    const before = w.art();
    await w.key('o');
    expect(w.art()).not.toEqual(before);
    await press(w, ...'ooo');
    await w.run('save');
    expect(w.files['a.ric']).toEqual(bytes);
  });

  it('crop every frame to the selection', async () => {
    const w = await twoFrames();
    expect(w.app.commands.applies('crop')).toBe(false);
    await w.key('s');
    await w.drag([1, 1], [2, 2]);
    await w.run('crop');
    expect(await shapes(w)).toEqual([
      [0, 0, '..', '#.'],
      [0, 0, '.#', '..'],
    ]);
  });

  it.each([
    [false, ['##....', '......'], ['......', '##....']],
    [true, ['##....', '......'], ['....##', '####..']],
  ])('resize every frame (stretching: %s)', async (stretches, first, second) => {
    const w = await twoFrames();
    await w.run('resize');
    expect(w.dialog).toEqual({ name: 'resize' });
    await w.act(({ dialogs }) => dialogs.close());
    await w.act(() => resize(w.editor, { width: 6, height: 2 }, stretches));
    expect(await shapes(w)).toEqual([
      [0, 0, ...first],
      [0, 0, ...second],
    ]);
  });
});

describe('frames', () => {
  /** Each frame has as many pixels as its number. */
  const threeFrames = () =>
    editing({ 'a.ric': animation(...['#..', '##.', '###'].map((row) => drawn([row]))) });
  const order = async (w: TestWindow) =>
    (await savedFrames(w)).map(({ bitmap }) => art(bitmap)[0].replaceAll('.', '').length).join('');

  it.each([
    ['.', [2, 3, 1]],
    [',', [3, 2, 1]],
  ])('are gone round by the key %s, which is no step', async (key, expected) => {
    const w = await threeFrames();
    for (const number of expected) expect(await w.key(key).then(() => ink(w))).toBe(number);
    expect(w.app.commands.applies('undo')).toBe(false);
  });

  it.each([
    ['add-frame', 1, '1203', 0],
    ['duplicate-frame', 1, '1223', 2],
    ['delete-frame', 1, '13', 3],
    ['delete-frame', 2, '12', 2],
    ['frame-earlier', 1, '213', 2],
    ['frame-earlier', 0, '123', 1],
    ['frame-later', 1, '132', 2],
    ['frame-later', 2, '123', 3],
  ] as const)('follow %s at index %i', async (command, index, expected, shown) => {
    const w = await threeFrames();
    await w.act(() => goToFrame(w.editor, index));
    await w.run(command);
    expect([ink(w), await order(w), w.notices]).toEqual([shown, expected, ['Saved “a.ric”.']]);
    await w.act(({ commands }) => commands.run('undo'));
    expect(await order(w)).toBe('123');
  });

  it('are painted apart from their duplicate, which comes second and is the current one', async () => {
    const w = await editing({ 'a.ric': picture(['#..']) });
    expect(w.app.commands.applies('delete-frame')).toBe(false);
    await w.key('d');
    await w.drag([2, 0]);
    expect(await shapes(w)).toEqual([
      [0, 0, '#..'],
      [0, 0, '#.#'],
    ]);
  });

  it('are dragged to a place in one step', async () => {
    const w = await threeFrames();
    for (const place of [1, 7]) await w.act(() => moveFrameTo(w.editor, place, 'drag'));
    expect(await order(w)).toBe('231');
    await w.run('undo');
    expect(await order(w)).toBe('123');
  });

  it('are deleted by Delete only in the strip, with a word of it', async () => {
    const w = await threeFrames();
    await press(w, '.', 'Delete');
    expect(ink(w)).toBe(2);
    await w.focus('strip');
    await w.key('Delete');
    expect([w.notices, await order(w)]).toEqual([['Frame 2 was deleted. Undo brings it back.'], '13']);
  });

  it('are timed one by one or all together', async () => {
    const w = await threeFrames();
    const times = async () => (await savedFrames(w)).map(({ ms }) => ms);
    await w.key('.');
    for (const ms of [8, 80]) await w.act(() => setFrameTime(w.editor, ms, 'current'));
    expect(await times()).toEqual([150, 80, 150]);
    await w.run('undo');
    expect(await times()).toEqual([150, 150, 150]);
    await w.act(() => setFrameTime(w.editor, 900, 'all'));
    expect(await times()).toEqual([900, 900, 900]);
  });

  it.each([' ', 'Escape'])('play in their times until the key %j', async (key) => {
    const w = await threeFrames();
    await w.key(' ');
    await w.wait(75);
    for (const number of [2, 3, 1, 2]) expect(await w.wait(150).then(() => ink(w))).toBe(number);
    await w.key(key);
    await w.wait(150);
    expect([ink(w), w.app.commands.applies('stop-editing')]).toEqual([1, true]);
  });

  it('give the canvas back to the current one for a stroke while they play', async () => {
    const w = await threeFrames();
    await w.run('play');
    await w.wait(200);
    await w.drag([2, 0]);
    await w.wait(150);
    expect(inked(w)).toEqual([0, 0, '#.#']);
  });

  it('have an onion skin that can be switched off', async () => {
    const w = await threeFrames();
    const isTicked = () => w.app.commands.offer.state.ticked.includes('onion-skin');
    expect([isTicked(), await w.run('onion-skin').then(isTicked)]).toEqual([true, false]);
  });
});
