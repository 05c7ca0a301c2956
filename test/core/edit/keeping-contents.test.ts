// An edit changes only what it is about, and says what it cannot keep.
import { createRic, op, parseRic, type Op } from 'ric-core';
import {
  addRecord,
  historyOf,
  redone,
  replaceRecord,
  rewriteScript,
  undone,
  withStep,
} from 'ric-core/edit/internal';
import { compileScript } from 'ric-core/script';
import { expect, it } from 'vitest';

const fileOf = (text: string) => parseRic(compileScript(text));

function rewritten(text: string, record: Op, before = fileOf(text)) {
  return rewriteScript(text, before, replaceRecord(before, 0, record));
}

it('has the same history after undoing and redoing every step', () => {
  const history = ['b', 'c', 'd'].reduce(withStep, historyOf('a'));
  expect(redone(redone(redone(undone(undone(undone(history))))))).toEqual(history);
});

it('gives a new sprite an id that no sprite or varmap has', () => {
  const { file, index } = addRecord(
    createRic([
      op.sprite(1, ['#']),
      op.varmap(2, [
        [0, 0],
        [1, 1],
      ]),
    ]),
    'sprite',
  );
  expect(file.ops[index]).toMatchObject({ type: 'sprite', id: 3 });
});

it('edits a script that starts with an empty statement', () => {
  expect(rewritten(';pixel(0, 1, 2, 0);', op.pixel({ x: 7, y: 2, value: 0 })).text).toBe(
    ';pixel(0, 7, 2, 0);',
  );
});

it.each([
  ['another id', op.sprite(2, ['#.......', '.#......'])],
  ['a row more', op.sprite(1, ['#.......', '.#......', '..#.....'])],
  ['a row less', op.sprite(1, ['#.......'])],
])('writes a script that compiles to a sprite with %s', (_, sprite) => {
  const { text } = rewritten('sprite(1, 0x80, 0x40);', sprite);
  expect(fileOf(text).ops).toMatchObject([sprite]);
});

it('says that a repainted sprite no longer imports its image', () => {
  const before = createRic([op.sprite(1, ['#.'])]);
  const { text, losses } = rewritten('sprite(1, import("a.png"));', op.sprite(1, ['##']), before);
  expect([fileOf(text).ops, losses]).toMatchObject([
    [op.sprite(1, ['##'])],
    [expect.stringContaining('no longer imports')],
  ]);
});
