import fc from 'fast-check';
import {
  Bitmap,
  createRic,
  op,
  arg,
  Option,
  parseRic,
  renderPicture,
  renderScreen,
  SCREEN,
  textCall,
  unlessRefused,
  writeRic,
  type RicFile,
} from 'ric-core';
import { framesToRic } from 'ric-core/convert';
import * as edit from 'ric-core/edit/internal';
import { compileScript, toScript } from 'ric-core/script';
import { describe, expect, it } from 'vitest';
import { encodeRecord } from '../../../core/src/format/write';
import { anyBytes, edits, SEEDED } from '../../support/arbitraries';
import { bytesOf, corpusFiles, hasCorpus, report, reportBytes } from '../../support/fixtures';
import { art } from '../../support/pictures';

const BLACK = { isBlack: true, size: 1 };
const blank = (width: number, height: number) => new Bitmap({ ...SCREEN, width, height });
const TYPES = [
  'description',
  'sprite',
  'varmap',
  'copybits',
  'pixel',
  'line',
  'rectangle',
  'circle',
  'numbox',
  'ellipse',
  'polygon',
] as const;

type Step = typeof edits extends fc.Arbitrary<(infer Each)[]> ? Each : never;

function apply(file: RicFile, { kind, a, b, x, y }: Step): RicFile {
  const [index, other] = [a % file.ops.length, b % file.ops.length];
  if (kind === 'add' || file.ops.length === 0) return edit.addRecord(file, TYPES[a % TYPES.length]).file;
  if (kind === 'duplicate') return edit.duplicateRecord(file, index);
  if (kind === 'delete') return edit.deleteRecord(file, index);
  if (kind === 'move') return edit.moveRecord(file, index, other);
  if (kind === 'drag')
    return edit.replaceRecord(
      file,
      index,
      edit.dragged(file.ops[index], edit.gripOfAll(file.ops[index]), { x, y }),
    );
  const sheet = edit.copiedPixelsOf(file, 'picture', { workLimit: 200_000 }, { record: index });
  return edit.withPixels(
    file,
    sheet,
    edit.paintLine(sheet.bitmap, { x, y }, { x: a, y: b }, { isBlack: x > y, size: 2 }),
  );
}

function holdsFor(bytes: Uint8Array, steps: Step[]) {
  const original = bytes.slice();
  let history = edit.historyOf(parseRic(bytes));
  for (const step of steps) {
    const [before, after] = [history.present, apply(history.present, step)];
    const saved = writeRic(after);
    const draw = (file: RicFile) =>
      unlessRefused(() => renderScreen(file, { workLimit: 200_000 }).bits.join());
    expect(draw(parseRic(saved))).toBe(draw(after));
    expect(saved.subarray(saved.length - before.tail.length).join()).toBe(before.tail.join());

    const stored = (file: RicFile, index: number) =>
      writeRic(file)
        .subarray(file.offsets[index], file.offsets[index + 1])
        .join();
    const touched = before.ops.filter((record, index) => {
      const now = after.ops.indexOf(record);
      if (now >= 0 && index < 12) expect(stored(after, now)).toBe(stored(before, index));
      return now < 0 && encodeRecord(record).length > 2;
    });
    expect(touched.length).toBeLessThanOrEqual(1);
    history = edit.withStep(history, after);
  }
  const last = writeRic(history.present).join();
  while (history.past.length > 0) history = edit.undone(history);
  expect(writeRic(history.present).join()).toBe(original.join());
  while (history.future.length > 0) history = edit.redone(history);
  expect(writeRic(history.present).join()).toBe(last);
}

describe('any edits can be undone, keep what they do not touch, and are saved as they draw', () => {
  it('on generated files, damaged or not', () => {
    const files = fc.oneof(anyBytes, fc.constantFrom(...['plain', 'font', 'frames'].map(reportBytes)));
    fc.assert(fc.property(files, edits, holdsFor), { ...SEEDED, numRuns: 250 });
  });

  it.skipIf(!hasCorpus)('on the corpus', () => {
    const files = corpusFiles().map(bytesOf);
    const sequences = fc.sample(edits, { ...SEEDED, numRuns: files.length });
    for (const [index, bytes] of files.entries()) holdsFor(bytes, sequences[index]);
  });
});

describe('the history', () => {
  it('holds the last 2,000 steps', () => {
    let history = edit.historyOf(0);
    for (let step = 1; step <= 2500; step++) history = edit.withStep(history, step);
    for (let step = 0; step < 2500; step++) history = edit.undone(history);
    expect(history.present).toBe(500);
  });

  it('has nothing to redo after a new edit', () => {
    const history = edit.withStep(edit.undone(edit.withStep(edit.historyOf('first'), 'undone')), 'new');
    expect([edit.redone(history).present, edit.undone(history).present]).toEqual(['new', 'first']);
  });
});

describe('records', () => {
  const [dot, line, circle] = [
    op.pixel({ x: 1, y: 2 }),
    op.line({ x1: 1, y1: 2, x2: 3, y2: 4 }),
    op.circle({ x: 9, y: 9, radius: 5 }),
  ];
  const file = createRic([dot, line, circle]);
  const savedRecords = (edited: RicFile) => parseRic(writeRic(edited)).ops;

  it.each(TYPES)('gain a %s: before all drawing if it defines something, else on top', (type) => {
    const added = edit.addRecord(file, type);
    const index = type === 'sprite' || type === 'varmap' ? 0 : 3;
    expect(added.index).toBe(index);
    expect(savedRecords(added.file)[index].type).toBe(type);
    expect(savedRecords(added.file).toSpliced(index, 1)).toEqual(file.ops);
  });

  it('are duplicated, moved either way and deleted', () => {
    expect(savedRecords(edit.duplicateRecord(file, 1))).toEqual([dot, line, line, circle]);
    expect(savedRecords(edit.moveRecord(file, 0, 2))).toEqual([line, circle, dot]);
    expect(savedRecords(edit.moveRecord(file, 2, 1))).toEqual([dot, circle, line]);
    expect(savedRecords(edit.deleteRecord(file, 1))).toEqual([dot, circle]);
  });

  it('keep the lower left of a sprite that is resized', () => {
    const resized = (height: number) => [...edit.resizeSprite(op.sprite(1, ['#.', '.#']), 16, height).data];
    expect(resized(3)).toEqual([0, 0, 0x80, 0, 0x40, 0]);
    expect(resized(1)).toEqual([0x40, 0]);
  });
});

describe('pixel tools', () => {
  it('draw lines without gaps, and shapes that fill their boxes', () => {
    const paper = blank(6, 4);
    expect(art(edit.paintLine(paper, { x: -6, y: -3 }, { x: 6, y: 3 }, BLACK))).toEqual([
      '.....#',
      '...##.',
      '.##...',
      '#.....',
    ]);
    expect(art(edit.paintRectangle(paper, paper, BLACK))).toEqual(['######', '#....#', '#....#', '######']);
    expect(art(edit.paintEllipse(paper, paper, BLACK))).toEqual(['.####.', '#....#', '#....#', '.####.']);
    expect(art(paper)).toEqual(new Array(4).fill('......'));
  });

  it('never let a fill out of an ellipse', () => {
    for (let width = 5; width < 24; width++) {
      for (let height = 5; height < 24; height++) {
        const box = { left: 1, bottom: 1, width, height };
        const outline = edit.paintEllipse(blank(25, 25), box, BLACK);
        const filled = edit.paintFill(outline, { x: 1 + (width >> 1), y: 1 + (height >> 1) }, BLACK);
        expect(filled.bits.join()).toBe(
          edit.paintEllipse(blank(25, 25), box, { ...BLACK, isFilled: true }).bits.join(),
        );
      }
    }
  });

  it('lay pixels down so that what is under their white shows', () => {
    const dotAt = (x: number) => edit.paintLine(blank(3, 1), { x, y: 0 }, { x, y: 0 }, BLACK);
    expect(art(edit.laidDown({ pixels: dotAt(0), under: dotAt(2) }))).toEqual(['#.#']);
  });

  it('flip, rotate, invert and stretch', () => {
    const corner = renderPicture(
      createRic([op.sprite(1, ['##.', '#..']), op.copybits({ spriteId: 1, width: 3, height: 2 })]),
    );
    expect(art(edit.flipAcross(corner))).toEqual(['.##', '..#']);
    expect(art(edit.flipUpright(corner))).toEqual(['#..', '##.']);
    expect(art(edit.turnRight(corner))).toEqual(['##', '.#', '..']);
    expect(art(edit.inverted(corner))).toEqual(['..#', '.##']);
    expect(art(edit.scaled(corner, 6, 2))).toEqual(['####..', '##....']);
  });
});

describe('the sheet', () => {
  const painted = (file: RicFile, sheet: edit.Sheet) =>
    edit.withPixels(file, sheet, edit.inverted(sheet.bitmap));

  it('of a copy leaves the hidden part of its sprite, and its options, as they are', () => {
    const copy = op.copybits({ spriteId: 1, width: 2, height: 1, options: Option.xor });
    const file = createRic([op.sprite(1, ['####', '#..#']), copy]);
    const sheet = edit.copiedPixelsOf(file, 'picture', undefined);
    const { ops } = edit.withPixels(file, sheet, edit.flipAcross(sheet.bitmap));
    expect(ops).toEqual([op.sprite(1, ['####', '.#.#']), copy]);
  });

  it('of an inverted copy shows and takes pixels as they appear', () => {
    const copy = op.copybits({ spriteId: 1, width: 3, height: 1, options: Option.invert });
    const file = createRic([op.sprite(1, ['#..']), copy]);
    const sheet = edit.copiedPixelsOf(file, 'picture', undefined);
    expect(art(sheet.bitmap)).toEqual(['.##']);
    expect(art(renderPicture(painted(file, sheet)))).toEqual(['#..']);
  });

  it('of an animation is the frame on show', () => {
    const file = parseRic(
      framesToRic([blank(2, 1), edit.paintLine(blank(2, 1), { x: 0, y: 0 }, { x: 0, y: 0 }, BLACK)]),
    );
    const after = painted(file, edit.copiedPixelsOf(file, 'picture', { args: [1] }));
    expect([0, 1].flatMap((frame) => art(renderPicture(after, { args: [frame] })))).toEqual(['..', '.#']);
  });

  it('of a font is the letter under the pen', () => {
    const font = report('font');
    const glyph = (file: RicFile, text: string) => renderPicture(file, textCall(text));
    const point = { x: glyph(font, 'A').width, y: 0 };
    const after = painted(font, edit.copiedPixelsOf(font, 'picture', textCall('AB'), { point }));
    expect(art(glyph(after, 'A'))).toEqual(art(glyph(font, 'A')));
    expect(art(glyph(after, 'B'))).toEqual(art(edit.inverted(glyph(font, 'B'))));
  });

  it('of a file of shapes is a new background', () => {
    const file = createRic([op.pixel({ x: 1, y: 1, options: 4 })]);
    const screen = renderScreen(painted(file, edit.copiedPixelsOf(file, 'picture', undefined)));
    expect([screen.get(0, 0), screen.get(1, 1)]).toEqual([true, false]);
  });
});

it('a dragged shape keeps its form at the edge, and its parameters', () => {
  const line = op.line({ x1: 5, y1: 5, x2: 20, y2: arg(0) });
  expect(edit.dragged(line, edit.gripOfAll(line), { x: -50, y: 2 })).toEqual({
    ...line,
    x1: 0,
    x2: 15,
    y1: 7,
  });
  expect(edit.handlesOf(createRic([line]), 0, { args: [33] })).toMatchObject([
    { x: 5, y: 5 },
    { x: 20, y: 33 },
  ]);
});

describe('a script', () => {
  const SCRIPT =
    '// Mine\n\nsprite(1,\n  101, // top\n  010);\n\n/* slope */\nLINE( 0,$01, 2,  30, arg(0) ) ;  // end\npixel(0,1,1,0);\n// Done\n';
  const rewritten = (change: (file: RicFile) => RicFile, text = SCRIPT) => {
    const file = parseRic(compileScript(text));
    return edit.rewriteScript(text, file, change(file));
  };

  it('changes in nothing but the edited value', () => {
    expect(
      rewritten((file) => edit.replaceRecord(file, 1, edit.withFields(file.ops[1], { x2: 44 }))),
    ).toEqual({ text: SCRIPT.replace('30', '44'), losses: [] });
    expect(rewritten((file) => edit.replaceRecord(file, 0, op.sprite(1, ['111', '010'])))).toEqual({
      text: SCRIPT.replace('101', '111'),
      losses: [],
    });
  });

  it('says when a comment would go', () => {
    expect(rewritten((file) => edit.deleteRecord(file, 2)).losses).toEqual([]);
    expect(rewritten((file) => edit.deleteRecord(file, 1)).losses).toEqual([
      'The comment that goes with “LINE” is removed too.',
    ]);
    expect(rewritten((file) => edit.replaceRecord(file, 0, op.sprite(1, ['1']))).losses).toEqual([
      'The layout and any comments inside “sprite” are written anew.',
    ]);
  });

  it('compiles to the edited file after any edits, and loses no comment unsaid', () => {
    const scripts = fc.constantFrom(
      SCRIPT,
      'pixel(0,1,1,0);line(0,1,2,3,4);// a\ncircle(0,1,2,3); /* b */ // c',
      toScript(report('frames')).text,
    );
    const property = fc.property(scripts, edits, (start, steps) => {
      let [text, file] = [start, parseRic(compileScript(start))];
      for (const step of steps) {
        const after = apply(file, step);
        if (after.ops.length === 0) continue;
        const next = edit.rewriteScript(text, file, after);
        expect(compileScript(next.text).join()).toBe(writeRic(after).join());
        for (const comment of next.losses.length > 0 ? [] : (text.match(/\/[/*] \w+/g) ?? []))
          expect(next.text).toContain(comment);
        [text, file] = [next.text, after];
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 250 });
  });
});
