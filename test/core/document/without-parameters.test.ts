// NXT-G passes no parameters. The enhanced firmware then takes each reference's own bits for its value.
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { arg, Bitmap, createRic, op, parseRic, readDocument, SCREEN, type Op } from 'ric-core';
import { animationOf } from 'ric-core/internal';
import { expect, it } from 'vitest';
import { SEEDED } from '../../support/arbitraries';
import { numbered, oldFile, screensOf, written } from '../../support/documents';
import { bytesOf, ROOT } from '../../support/fixtures';

const table = (id: number, ...ranges: number[]) => op.varmap(id, [...ranges.entries()]);
const copy = (fields: object) => op.copybits({ spriteId: 1, width: 4, height: 1, ...fields });
/** Parameter 0 through a table, as `0x1m00` or `0xFm00`. */
const reference = (spelling: number, slot: number) => spelling | (slot << 8);
const TWO_ROWS = op.sprite(1, ['#..#', '.##.']);
const blank = (width: number, height: number) => new Bitmap({ ...SCREEN, width, height });

/** Checks the promise, and returns what the file opened as. */
function kindOf(ops: readonly Op[]) {
  const file = createRic(ops);
  const document = readDocument(file);
  expect(screensOf(written(document), { args: [] })).toBe(screensOf(file, { args: [] }));
  return document.kind;
}

it.each<[string, Op[]]>([
  [
    'a table picks the sprite, so that nothing is drawn',
    [op.sprite(1, ['#..#']), op.sprite(3, ['.##.']), table(2, 1, 3), copy({ spriteId: arg(0, 2) })],
  ],
  [
    'a table gives the height, so that the screen is wiped',
    [TWO_ROWS, table(2, 0, 1), table(3, 1, 1), copy({ srcY: arg(0, 2), height: arg(0, 3) })],
  ],
  [
    'only a part of it moves, so that the rest is drawn',
    [TWO_ROWS, table(2, 0, 1), copy({ srcY: arg(0, 2) }), copy({ y: 1 })],
  ],
  [
    'its one picture is found through a table',
    [
      TWO_ROWS,
      op.varmap(2, [
        [0, 0],
        [0, 0],
      ]),
      copy({ srcY: arg(0, 2), height: 2 }),
    ],
  ],
])('reads a file as records if %s', (_, ops) => expect(kindOf(ops)).toBe('records'));

it('reads frames in other layouts as an animation only if they draw the same', () => {
  const layouts = fc.record({
    order: fc.constantFrom('rows', 'columns', 'sprites'),
    count: fc.integer({ min: 2, max: 4 }),
    height: fc.constantFrom(1, 20, 200),
    spelling: fc.constantFrom(0x1000, 0xf000),
    hasHeightTable: fc.constantFrom(false, false, false, true),
  });
  const kinds = fc.sample(layouts, { ...SEEDED, numRuns: 100 }).map((layout) => {
    const { order, count, height, spelling, hasHeightTable } = layout;
    const sprite = (id: number, stride: number, rows: number) =>
      op.sprite(id, { stride, height: rows, bits: new Uint8Array(stride * rows).map((_, at) => at + id) });
    const each = <Item>(itemAt: (frame: number) => Item) =>
      Array.from({ length: count }, (_, at) => itemAt(at));
    const [sprites, field, values] = {
      rows: [[sprite(1, 2, count * height)], 'srcY', each((at) => at * height)] as const,
      columns: [[sprite(1, 2 * count, height)], 'srcX', each((at) => at * 16)] as const,
      sprites: [each((at) => sprite(at + 1, 2, height)), 'spriteId', each((at) => at + 1)] as const,
    }[order];
    return kindOf([
      ...sprites,
      table(6, ...values),
      ...(hasHeightTable ? [table(7, height, height)] : []),
      {
        ...copy({ width: 16 }),
        height: hasHeightTable ? reference(spelling, 7) : height,
        [field]: reference(spelling, 6),
      },
    ]);
  });
  expect(kinds.filter((kind) => kind === 'animation').length).toBeGreaterThan(25);
  expect(kinds.filter((kind) => kind === 'records').length).toBeGreaterThan(25);
});

it.each([0x1000, 0xf000])("keeps a font whose first letter's references start with %i", (spelling) => {
  const [srcX, srcY, width, height] = [2, 3, 4, 5].map((slot) => reference(spelling, slot));
  expect(kindOf([...oldFile('a-c-x-z').ops, { ...copy({}), srcX, srcY, width, height }])).toBe('font');
});

it("reads a font as records if its first letter's copy then finds ink in a tall sprite", () => {
  const sprite = blank(8, 4300);
  sprite.set(0, 4290, true);
  const tables = [table(2, 0, 0), table(3, 0, 4290, 0), table(4, 0, 8, 0), table(5, 1, 1)];
  const font = [op.sprite(1, sprite), ...tables, op.font(8, 1)];
  const firstLetter = copy({ srcX: arg(0, 2), srcY: arg(0, 3), width: arg(0, 4), height: arg(0, 5) });
  expect([kindOf(font), kindOf([...font, firstLetter])]).toEqual(['font', 'records']);
});

it('keeps our own animation that is tall enough to show a frame', () => {
  const file = written(animationOf(Array.from({ length: 120 }, (_, at) => numbered(at, 12, 64))));
  expect(kindOf(file.ops)).toBe('animation');
});

it.each(['0.2.0', '0.3.0'])('keeps the animations and fonts that %s wrote', (version) => {
  const folder = join(ROOT, `test/fixtures/made-by-${version}`);
  const kinds = readdirSync(folder)
    .filter((name) => name.endsWith('.ric'))
    .map((name) => kindOf(parseRic(bytesOf(join(folder, name))).ops));
  expect(new Set(kinds)).toEqual(new Set(['animation', 'font']));
});
