import { zipSync } from 'fflate';
import {
  analyse,
  arg,
  compareFirmwares,
  createRic,
  hasInk,
  op,
  Option,
  parameterReach,
  parseRic,
  preview,
  readFont,
  renderPicture,
  renderScreen,
} from 'ric-core';
import { toGif, toPng } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import {
  bytesOf,
  corpusFile,
  corpusFiles,
  fromBase64,
  hasCorpus,
  recordedScreens,
  report,
  reportBytes,
} from '../../support/fixtures';
import { art, record, words } from '../../support/pictures';

const codesOf = (items: readonly { code: string }[]) => items.map(({ code }) => code);
const dot = op.sprite(1, ['#']);

describe('kinds', () => {
  it.each([
    ['plain', 'picture'],
    ['frames', 'parameterised'],
    ['font', 'font'],
    ['sprite-only', 'sprites-only'],
    ['truncated', 'damaged'],
    ['not-a-picture', 'not-ric'],
  ])('%s.ric is %s', (name, kind) => expect(analyse(report(name)).kind).toBe(kind));

  it('knows a file that draws nothing', () =>
    expect(analyse(createRic([op.description(5, 5)])).kind).toBe('draws-nothing'));

  it('calls a RIC that is cut off in its first record damaged', () => {
    expect(analyse(parseRic(reportBytes('frames').subarray(0, 7))).kind).toBe('damaged');
  });

  const picture = renderPicture(report('plain'));
  it.each([
    ['empty', []],
    ['text', Buffer.from('build: 42\n')],
    ['text', Buffer.from('\uFEFFgrüß', 'utf16le')],
    ['text', Buffer.from('BMW is a car maker')],
    ['ev3-image', [178, 128, ...new Array(23 * 128).fill(0)]],
    ['png', toPng(picture)],
    ['gif', toGif([picture])],
    ['jpeg', [0xff, 0xd8, 0xff, 0xe0, 0, 16]],
    ['bmp', [0x42, 0x4d, ...new Array(12).fill(1), 40, 0, 0, 0]],
    ['zip', zipSync({ a: new Uint8Array(2000) }, { level: 0 })],
    ['unknown', new Array(64).fill(0)],
  ])('guesses %s', (guess, bytes) => {
    expect(analyse(parseRic(Uint8Array.from(bytes)))).toMatchObject({
      kind: 'not-ric',
      guess,
      diagnostics: [{ code: 'not-ric' }],
    });
  });
});

describe('parameters', () => {
  it('have their field, varmap and range', () => {
    expect(analyse(report('frames')).parameters).toMatchObject([
      {
        index: 0,
        min: 0,
        max: 1,
        label: 'frame',
        uses: [{ record: 2, type: 'copybits', field: 'srcX', varmap: 2 }],
      },
    ]);
  });

  it('span only the values that choose a sprite', () => {
    const file = createRic([
      dot,
      op.sprite(3, ['#']),
      op.varmap(9, [
        [0, 1],
        [99, 100],
      ]),
      op.copybits({ spriteId: arg(4, 9), width: 1, height: 1, x: 6 }),
    ]);
    expect(analyse(file).parameters).toMatchObject([
      { index: 4, min: 0, max: 2, label: 'which sprite at 6, 0' },
    ]);
  });

  it('give a frame that holds the drawing wherever they move it', () => {
    const file = createRic([op.pixel({ x: arg(0), y: 9 })]);
    expect(parameterReach(file, analyse(file).parameters)).toEqual({
      left: 0,
      bottom: 0,
      width: 100,
      height: 10,
    });
  });
});

describe('firmwares', () => {
  it.each([
    ['plain', []],
    ['ellipse', ['opcode']],
    ['font', ['font']],
    ['arg16', ['argument-index']],
  ])('%s.ric needs %j', (name, codes) => {
    expect(codesOf(analyse(report(name)).needsEnhanced)).toEqual(codes);
  });

  it.each([
    ['ellipse', {}, 'opcode'],
    ['numbox-y3', {}, 'number-position'],
    ['arg16', { args: [3, ...new Array(16).fill(30)] }, 'argument-index'],
    ['numbox-argF', { args: [] }, 'missing-argument'],
    ['offscreen', { x: 166, y: -50 }, 'screen-edge'],
  ])('differ for %s.ric', (name, call, code) => {
    expect(codesOf(compareFirmwares(report(name), call).reasons)).toEqual([code]);
  });

  it('always have a reason when they differ', () => {
    for (const { id, ric, call } of recordedScreens('conformance')) {
      const { pixels, reasons } = compareFirmwares(parseRic(fromBase64(ric)), call);
      expect(reasons.length > 0, id).toBe(pixels > 0);
    }
  });
});

describe('diagnostics while drawing', () => {
  const copy = { spriteId: 1, width: 1, height: 1 };
  it.each([
    ['missing-sprite', [op.copybits(copy)], {}],
    ['missing-sprite', [op.font(6, 8)], {}],
    ['outside-sprite', [dot, op.copybits({ ...copy, height: 2 })], {}],
    ['sprite-as-varmap', [dot, op.pixel({ x: arg(0, 1), y: 0 })], {}],
    ['missing-argument', [op.pixel({ x: arg(3), y: 0 })], { firmware: 'lego', args: [1] }],
    ['negative-radius', [op.circle({ x: 0, y: 0, radius: arg(0) })], { args: [-1] }],
    ['unsupported-opcode', [op.circle({ x: 9, y: 9, radius: 1 })], { firmware: 'lego' }],
    ['too-many-points', [op.polygon(new Array(129).fill([1, 1]), Option.fill)], {}],
    [
      'polygon-in-flash',
      [
        op.polygon([
          [arg(0), 1],
          [2, 2],
          [3, 1],
        ]),
      ],
      {},
    ],
    ['description-mismatch', [op.description(2, 2), op.line({ x1: 0, y1: 0, x2: 5, y2: 5 })], {}],
    ['picture-size-limit', [op.pixel({ x: 0, y: 0 })], { x: 99_999 }],
    ['work-limit', [op.circle({ x: 0, y: 0, radius: 4000 })], { workLimit: 99 }],
  ])('%s', (code, ops, call) =>
    expect(codesOf(analyse(createRic(ops), call as any).diagnostics)).toEqual([code]),
  );

  it('counts only ink as off the screen', () => {
    expect(analyse(report('offscreen')).offScreen).toBe(true);
    expect(analyse(createRic([op.pixel({ options: Option.invert, x: 200, y: 0 })])).offScreen).toBe(false);
  });
});

describe('preview', () => {
  it.each([
    ['plain', 'default', ['####....', '....####']],
    ['sprite-only', 'sprites', ['########', '#......#']],
    ['font', 'glyphs', ['#########......#.', '#########......#.', '.................']],
    ['not-a-picture', 'blank', []],
  ])('of %s.ric is %s', (name, choice, rows) => {
    const shown = preview(report(name));
    expect([shown.choice, art(shown.bitmap)]).toEqual([choice, rows]);
  });

  it('finds arguments that show something', () => {
    const file = createRic([
      op.sprite(1, ['.....................#..']),
      op.copybits({ spriteId: 1, srcX: arg(2), width: 1, height: 1 }),
    ]);
    expect(preview(file)).toMatchObject({
      choice: 'arguments',
      call: { args: expect.arrayContaining([21]) },
    });
  });

  it('falls back to the screen for a picture over the limit', () => {
    const file = parseRic(words(...record(2, 1, 2, 0, 60_000, 1, 60_000), ...record(5, 0, 0, 0, 0x1100, 0)));
    expect(preview(file)).toEqual({ choice: 'screen', bitmap: renderScreen(file) });
  });
});

describe.skipIf(!hasCorpus)('real files', () => {
  it('all have a preview with ink, unless they hold none', () => {
    const blank = corpusFiles().filter((path) => !hasInk(preview(parseRic(bytesOf(path))).bitmap));
    for (const path of blank) {
      const file = parseRic(bytesOf(path));
      expect(
        hasInk(renderPicture(file)) ||
          file.ops.some((each) => each.type === 'sprite' && each.data.some(Boolean)),
        path,
      ).toBe(false);
    }
    expect(blank.length).toBeLessThan(3);
  });

  it('are never mistaken for something else, and impostors always are', () => {
    const kindOf = (path: string) => analyse(parseRic(bytesOf(path))).kind;
    expect(corpusFiles().filter((path) => ['not-ric', 'damaged'].includes(kindOf(path)))).toEqual([]);
    expect(new Set(corpusFiles('not-ric').map(kindOf))).toEqual(new Set(['not-ric']));
  });

  it('include a board of 162 parameters and a proportional font', () => {
    expect(analyse(corpusFile('items.ric')).parameters).toHaveLength(162);
    expect(readFont(corpusFile('PropTiny.ric'))!.glyphs.find(({ code }) => code === 33)!.bitmap.width).toBe(
      2,
    );
  });
});
