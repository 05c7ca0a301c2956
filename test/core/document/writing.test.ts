import {
  analyse,
  builtInFont,
  drawText,
  frameTimesOf,
  LIMITS,
  parseRic,
  readFont,
  renderScreen,
  spell,
  writeDocument,
  type FontDocument,
} from 'ric-core';
import { bitmapToRic, framesToRic } from 'ric-core/convert';
import { animationOf } from 'ric-core/internal';
import { describe, expect, it } from 'vitest';
import { animationIn, drawn, fontIn, numbered, oldFile, reopened, written } from '../../support/documents';
import { toBase64 } from '../../support/fixtures';
import { art } from '../../support/pictures';

const fontOf = (...letters: [code: number, character: string, row: string][]): FontDocument => ({
  kind: 'font',
  letters: letters.map(([code, character, row]) => ({ code, character, bitmap: drawn([row]) })),
  lineHeight: 1,
  columnWidth: 4,
});

describe('an animation', () => {
  it.each([[[1, 1, 1, 1]], [[1, 1, 2, 3]], [[1, 2, 3, 3]]])(
    'keeps the frames %j and their times',
    (numbers) => {
      const animation = animationOf(
        numbers.map((number) => numbered(number)),
        [150, 10, 10, 60_000],
      );
      expect(reopened(animation)).toEqual(animation);
      expect(analyse(written(animation)).diagnostics).toEqual([]);
      expect(written(animation).ops.find((op) => op.type === 'sprite')!.rows).toBe(4 * new Set(numbers).size);
    },
  );

  it('notes its times as the manual says, each brought to one that fits', () => {
    const file = parseRic(
      framesToRic(
        [1, 2, 3, 4].map((number) => numbered(number)),
        [150, 0, 10, 99.6],
      ),
    );
    expect(file.ops[1]).toMatchObject({ type: 'varmap', id: 8 });
    expect((file.ops[1] as any).points.map(Object.values)).toEqual([
      [0, 0x4954],
      [1, 0x454d],
      [3, 10],
      [5, 100],
    ]);
    expect(frameTimesOf(file)).toEqual([150, 10, 10, 100]);
  });

  it('of one frame is a plain picture', () => {
    expect(writeDocument(animationOf([numbered(3)], [500]))).toEqual(bitmapToRic(numbered(3)));
  });

  it('holds the most frames, all different and as large as the screen', () => {
    const screens = Array.from({ length: LIMITS.frames }, (_, at) => numbered(at, 100, 64));
    const times = screens.map((_, at) => 10 + at);
    const file = written(animationOf(screens, times));
    const expected = screens.map(({ bits }) => toBase64(bits));
    for (const firmware of ['enhanced', 'lego'] as const) {
      const shown = (frame: number) => toBase64(renderScreen(file, { firmware, args: [frame] }).bits);
      expect(screens.map((_, frame) => shown(frame))).toEqual(expected);
      expect([shown(-1), shown(5000)]).toEqual([expected[0], expected.at(-1)]);
    }
    expect(animationIn(file).frames.map(({ bitmap }) => toBase64(bitmap.bits))).toEqual(expected);
    expect(frameTimesOf(file)).toEqual(times);
    for (const frame of [0, 999]) expect(analyse(file, { args: [frame] }).diagnostics).toEqual([]);
  });

  it('brings frames to one rectangle, right of and above (0, 0)', () => {
    const { frames } = animationOf([drawn(['#'], -1, 5), drawn(['#'], 1, 6)]);
    expect(frames.map(({ bitmap }) => bitmap)).toEqual([
      drawn(['...', '#..'], 0, 5),
      drawn(['..#', '...'], 0, 5),
    ]);
  });

  it('is refused with the cause', () => {
    const write =
      (...bitmaps: any[]) =>
      () =>
        writeDocument({ kind: 'animation', frames: bitmaps.map((bitmap) => ({ bitmap, ms: 150 })) });
    expect(write()).toThrow('at least one pixel');
    expect(write(numbered(1), numbered(1, 13))).toThrow('same size');
    expect(write(numbered(1, 4096))).toThrow('numbers end at 4095');
    expect(write(numbered(1, 1000, 1000), numbered(2, 1000, 1000))).toThrow('too much for one file');
  });
});

describe('a font', () => {
  it('keeps characters beyond its codes, and beyond 16 bits', () => {
    const font = fontOf(
      [65, 'A', '#.'],
      [128, 'Ж', '##.'],
      [129, 'З', '.#'],
      [130, '🤖', '###.'],
      [255, 'ÿ', '#'],
    );
    const file = written(font);
    expect(reopened(font)).toEqual(font);
    expect(readFont(file)!.glyphs).toEqual(font.letters);
    expect(analyse(file).diagnostics).toEqual([]);
    expect(art(drawText(spell('🤖AЖ', file).codes, { font: file }))).toEqual(['###.#.##.']);
  });

  it('stores equal letters once, and needs no note for Latin-1', () => {
    const font = fontOf([65, 'A', '#......#'], [66, 'B', '#......#'], [233, 'é', '#......#']);
    expect(written(font).ops.map((op) => (op.type === 'sprite' ? op.rowBytes : op.type))).toEqual([
      1,
      'varmap',
      'varmap',
      'varmap',
      'varmap',
      'description',
    ]);
    expect(reopened(font)).toEqual(font);
  });

  it('is refused with the cause', () => {
    expect(() => writeDocument(fontOf())).toThrow('at least one letter');
    expect(() => writeDocument(fontOf([65, 'A', '#'], [65, 'B', '#']))).toThrow('rising order');
    expect(() => writeDocument(fontOf([65, 'AB', '#']))).toThrow('one character');
  });
});

describe('spell', () => {
  it('falls back to unaccented letters, and names each once', () => {
    expect(spell('Zoe\u0308 Müßü Ж')).toEqual({
      codes: 'Zoe Mussu ',
      lacking: [
        { character: 'ë', instead: 'e' },
        { character: 'ü', instead: 'u' },
        { character: 'ß', instead: 'ss' },
        { character: 'Ж' },
      ],
    });
    expect(spell('Hi ~', written(fontIn(builtInFont)))).toEqual({ codes: 'Hi ~', lacking: [] });
  });

  it('counts the blanks in a font’s gaps as lacking', () => {
    expect(spell('ÄDÉ', oldFile('a-c-x-z'))).toEqual({
      codes: 'A',
      lacking: [{ character: 'Ä', instead: 'A' }, { character: 'D' }, { character: 'É' }],
    });
  });
});
