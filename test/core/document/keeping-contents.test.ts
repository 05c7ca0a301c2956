// A file is a document only if writing it back keeps all that it draws.
import { arg, Bitmap, createRic, op, readDocument, writeDocument, type Op } from 'ric-core';
import { expect, it } from 'vitest';
import { fontIn, oldFile, written } from '../../support/documents';

const FONT = oldFile('a-c-x-z').ops;
const kindOf = (ops: readonly Op[]) => readDocument(createRic(ops)).kind;
const firstLetter = (fields = {}) =>
  op.copybits({
    spriteId: 1,
    srcX: arg(0, 2),
    srcY: arg(0, 3),
    width: arg(0, 4),
    height: arg(0, 5),
    ...fields,
  });

it("keeps the record that shows a font's first letter", () => {
  const font = fontIn(createRic([...FONT, firstLetter()]));
  expect(font.kind).toBe('font');
  expect(written(font).ops.at(-1)).toMatchObject(firstLetter());
});

it.each([
  ['has a fixed source', { srcX: 0 }],
  ['follows another parameter', { srcX: arg(1, 2) }],
  ['mixes up the tables', { srcX: arg(0, 3) }],
  ['moves with a parameter', { x: arg(0, 2) }],
])('leaves a font as records if the copy after it %s', (_, fields) => {
  expect(kindOf([...FONT, firstLetter(fields)])).toBe('records');
});

it('leaves a file as records if one of its two copies slides', () => {
  const copy = (fields: object) => op.copybits({ width: 4, height: 1, spriteId: 1, ...fields });
  const sprites = [op.sprite(1, ['#.#.#']), op.sprite(3, ['####'])];
  const table = op.varmap(2, [
    [0, 0],
    [1, 1],
  ]);
  expect(kindOf([...sprites, table, copy({ srcX: arg(0, 2) }), copy({ spriteId: 3, y: 1 })])).toBe('records');
});

it('refuses a font whose letters do not fit one sprite', () => {
  const letters = [255, 256].map((width, at) => ({
    code: 65 + at,
    character: 'AB'[at],
    bitmap: new Bitmap({ left: 0, bottom: 0, width, height: 1100 }),
  }));
  expect(() => writeDocument({ kind: 'font', letters, lineHeight: 8, columnWidth: 8 })).toThrow(
    'too much for one font',
  );
});
