import {
  analyse,
  arg,
  Bitmap,
  createRic,
  frameTimesOf,
  op,
  Option,
  parseRic,
  readDocument,
  readFont,
  rectOf,
  writeDocument,
  writeRic,
  type Op,
} from 'ric-core';
import { bitmapToRic } from 'ric-core/convert';
import { animationOf } from 'ric-core/internal';
import { describe, expect, it } from 'vitest';
import { animationIn, drawn, fontIn, numbered, oldFile, written } from '../../support/documents';
import { corpusFile, hasCorpus } from '../../support/fixtures';
import { art } from '../../support/pictures';

const kindOf = (ops: readonly Op[]) => readDocument(createRic(ops)).kind;
const sprite = op.sprite(1, ['#..#', '.##.']);
const copy = (fields = {}) => op.copybits({ spriteId: 1, width: 4, height: 2, ...fields });
const table = (id: number, ...ranges: number[]) => op.varmap(id, [...ranges.entries()]);
const pickRow = copy({ srcY: arg(0, 2), height: 1 });

describe('a picture', () => {
  it('keeps its size and place, and needs no description', () => {
    const { frames } = animationIn(createRic([sprite, copy({ x: 7, y: 9 })]));
    expect(frames).toEqual([{ bitmap: drawn(['#..#', '.##.'], 7, 9), ms: 150 }]);
  });

  it('may have set padding bits, and a second description', () => {
    const file = createRic([
      op.description(4, 1),
      op.sprite(1, ['#..#####']),
      copy({ height: 1 }),
      op.description(0, 0),
    ]);
    expect(animationIn(file).frames[0].bitmap).toEqual(drawn(['#..#']));
  });

  it('may be drawn in bands', () => {
    const large = numbered(5, 2000, 600);
    const file = parseRic(bitmapToRic(large));
    expect(file.ops.filter(({ type }) => type === 'sprite')).toHaveLength(3);
    const { bitmap } = animationIn(file).frames[0];
    expect(rectOf(bitmap)).toEqual(rectOf(large));
    expect(Buffer.compare(bitmap.bits, large.bits)).toBe(0);
  });
});

describe('a file stays records', () => {
  const font = oldFile('a-c-x-z').ops;
  const inFont = (changed: Op) =>
    font.map((each) => ('id' in each && 'id' in changed && each.id === changed.id ? changed : each));

  it.each<[string, Op[]]>([
    ['nothing', []],
    ['a hidden row', [sprite, copy({ height: 1 })]],
    ['a hidden column at the left', [sprite, copy({ srcX: 1, width: 3 })]],
    ['a hidden byte at the right', [op.sprite(1, ['#.......#']), copy({ width: 8, height: 1 })]],
    ['a copy past the sprite', [sprite, copy({ height: 3 })]],
    ['an option', [sprite, copy({ options: Option.xor })]],
    ['options in a description', [op.description(4, 2, 1), sprite, copy()]],
    ['a second sprite', [op.sprite(2, ['#']), sprite, copy()]],
    ['a stray varmap', [table(8, 1, 2, 300), sprite, copy()]],
    ['a shape', [sprite, copy(), op.pixel({ x: 0, y: 0 })]],
    ['an unknown record', [sprite, copy(), { type: 'raw', opcode: 99, body: new Uint8Array(2) }]],
    ['extra bytes', [sprite, { ...copy(), extra: Uint8Array.of(1, 2) }]],
    ['a gap between copies', [sprite, copy(), copy({ x: 5 })]],
    ['a gap as large as an overlap', [sprite, copy(), copy(), copy({ x: 8 })]],
    ['a place that moves', [sprite, copy({ x: arg(0) })]],
    ['frames without a table', [sprite, copy({ srcY: arg(0), height: 1 })]],
    ['frames picked by parameter 16', [sprite, table(2, 0, 1), copy({ srcY: arg(16, 2), height: 1 })]],
    [
      'a frame past the last point',
      [
        op.sprite(1, ['....', '####']),
        op.varmap(2, [
          [1, 0],
          [1, 1],
        ]),
        table(3, 0, 0),
        copy({ srcX: arg(0, 3), srcY: arg(0, 2), height: 1 }),
      ],
    ],
    ['a frame that is never shown', [sprite, table(2, 0, 0), pickRow]],
    ['a sliding window', [op.sprite(1, ['#.#.#']), table(2, 0, 1), copy({ srcX: arg(0, 2), height: 1 })]],
    ['a font and a shape', [...font, op.pixel({ x: 0, y: 0 })]],
    ['a font and a stray varmap', [table(8, 1, 2, 3), ...font]],
    ['a font with a hidden row', inFont(table(5, 2, 2))],
    [
      'a font with glyphs past code 255',
      inFont(
        op.varmap(5, [
          [300, 3],
          [301, 2],
        ]),
      ),
    ],
  ])('if it has %s', (_, ops) => expect(kindOf(ops)).toBe('records'));

  it('if it is damaged, and keeps its bytes', () => {
    const bytes = writeRic({ ops: [sprite, copy()], tail: Uint8Array.of(7) });
    expect(writeDocument(readDocument(parseRic(bytes)))).toEqual(bytes);
  });

  it('if it could not be written back', () => {
    const half = op.sprite(1, new Bitmap({ left: 0, bottom: 0, width: 4000, height: 1 }));
    expect(kindOf([half, copy({ width: 4000, height: 1 }), copy({ x: 4000, width: 4000, height: 1 })])).toBe(
      'records',
    );
  });
});

describe('what 0.2.0 wrote', () => {
  it.each([
    ['abcccc', [1, 2, 3, 3, 3, 3], 12, 4],
    ['aaabc', [1, 1, 1, 2, 3], 12, 4],
    ['300-frames', Array.from({ length: 300 }, (_, at) => (at % 50) + 1), 12, 4],
    ['two-sprites', Array.from({ length: 80 }, (_, at) => at + 1), 100, 64],
  ])('opens whole: %s', (name, numbers, width, height) => {
    const file = oldFile(name);
    const animation = animationIn(file);
    expect(animation.frames).toEqual(
      numbers.map((number) => ({ bitmap: numbered(number, width, height), ms: 150 })),
    );
    expect(Buffer.compare(writeDocument(animation), writeRic(file))).toBe(0);
  });

  it('opens as a font, with a blank letter for each code in a gap', () => {
    const { letters, lineHeight } = fontIn(oldFile('a-c-x-z'));
    expect(letters.map(({ character }) => character).join('')).toBe('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
    expect(art(letters[2].bitmap)).toEqual(['#.....', '...##.', '#.....']);
    expect(art(letters[3].bitmap)).toEqual(['..', '..', '..']);
    expect(lineHeight).toBe(3);
  });
});

it.skipIf(!hasCorpus).each(['PropTiny.ric', 'NxtDings_16.ric', 'default_font.ric'])(
  'opens %s as a font',
  (name) => {
    const file = corpusFile(name);
    expect(fontIn(file).letters).toEqual(readFont(file)!.glyphs);
    expect(analyse(written(fontIn(file))).diagnostics).toEqual([]);
  },
);

describe('frameTimesOf', () => {
  const blink = written(animationOf([numbered(1), numbered(2), numbered(2)], [900, 80, 80]));

  it('reads the times of an animation with a shape added', () => {
    const file = createRic([...blink.ops, op.circle({ x: arg(1), y: 9, radius: 4 })]);
    expect([readDocument(file).kind, frameTimesOf(file)]).toEqual(['records', [900, 80, 80]]);
  });

  it('takes a note with an impossible time for a stray varmap', () => {
    const file = createRic([table(8, 0x4954, 0x454d, 0), sprite, table(2, 0, 1), pickRow]);
    expect([readDocument(file).kind, frameTimesOf(file)]).toEqual(['records', [150, 150]]);
  });

  it.each<[string, readonly Op[]]>([
    ['a picture', [sprite, copy()]],
    ['a font', oldFile('a-c-x-z').ops],
    ['a gauge', [sprite, table(2, 0, 1), table(3, 0, 1, 2), copy({ srcY: arg(0, 2), height: arg(0, 3) })]],
    ['a board of tiles', [sprite, table(2, 0, 1), pickRow, copy({ srcY: arg(1, 2), height: 1, x: 4 })]],
    [
      'digits picked by their codes',
      [
        sprite,
        op.varmap(2, [
          [48, 0],
          [49, 1],
        ]),
        pickRow,
      ],
    ],
  ])('has none for %s', (_, ops) => expect(frameTimesOf(createRic(ops))).toBeUndefined());
});
