import {
  Bitmap,
  builtInFont,
  drawText,
  LIMITS,
  reframe,
  SCREEN,
  spell,
  type Animation,
  type FontDocument,
} from 'ric-core';
import * as edit from 'ric-core/edit/internal';
import { animationOf } from 'ric-core/internal';
import { describe, expect, it } from 'vitest';
import { drawn, fontIn, numbered, oldFile, reopened, written } from '../../support/documents';
import { art } from '../../support/pictures';

describe('frames', () => {
  const three = animationOf(
    ['#..', '.#.', '..#'].map((row) => drawn([row], 4, 2)),
    [100, 200, 300],
  );
  const strip = ({ frames }: Animation) => frames.map(({ bitmap, ms }) => `${art(bitmap).join('/')} ${ms}`);
  const paperWith = (x: number, y: number) => {
    const paper = reframe(three.frames[1].bitmap, edit.paperOf(three));
    paper.set(x, y, true);
    return paper;
  };

  it('lie on the screen, or on more if they are larger', () => {
    expect(edit.paperOf(three)).toEqual(SCREEN);
    expect(edit.paperOf(animationOf([numbered(1, 120, 8)]))).toEqual({ ...SCREEN, width: 120 });
  });

  it('are painted alone, and share the rest', () => {
    const painted = edit.paintFrame(three, 1, paperWith(4, 2));
    expect(strip(painted)).toEqual(['#.. 100', '##. 200', '..# 300']);
    expect(painted.frames[2]).toBe(three.frames[2]);
    expect(strip(edit.paintFrame(three, 1, drawn(['#'], 6, 2)))[1]).toBe('.## 200');
    expect(strip(edit.paintFrame(three, 1, new Bitmap(SCREEN)))[1]).toBe('... 200');
  });

  it('all grow with ink outside the outline, but not past (0, 0)', () => {
    const grown = edit.paintFrame(three, 1, paperWith(3, 3));
    expect(strip(grown)).toEqual(['..../.#.. 100', '#.../..#. 200', '..../...# 300']);
    expect(grown.frames[0].bitmap).toMatchObject({ left: 3, bottom: 2 });
    expect(edit.paintFrame(three, 1, drawn(['#'], -1, 2))).toBe(three);
  });

  it('are added, duplicated, deleted, moved, timed and changed alike', () => {
    expect(strip(edit.addFrame(three, 1))).toEqual(['#.. 100', '.#. 200', '... 200', '..# 300']);
    expect(strip(edit.duplicateFrame(three, 0))).toEqual(['#.. 100', '#.. 100', '.#. 200', '..# 300']);
    expect(strip(edit.deleteFrame(three, 1))).toEqual(['#.. 100', '..# 300']);
    expect(strip(edit.moveFrame(three, 0, 2))).toEqual(['.#. 200', '..# 300', '#.. 100']);
    expect(strip(edit.timeFrames(three, 50, 0))).toEqual(['#.. 50', '.#. 200', '..# 300']);
    expect(strip(edit.timeFrames(three, 50))).toEqual(['#.. 50', '.#. 50', '..# 50']);
    const cropped = edit.mapFrames(three, (bitmap) => reframe(bitmap, { ...bitmap, width: 2 }));
    expect(strip(cropped)).toEqual(['#. 100', '.# 200', '.. 300']);
  });

  it('stay the same object if nothing changes', () => {
    expect(edit.paintFrame(three, 1, paperWith(5, 2))).toBe(three);
    expect(edit.moveFrame(three, 1, 1)).toBe(three);
    expect(edit.timeFrames(three, 200, 1)).toBe(three);
    expect(edit.mapFrames(three, (bitmap) => reframe(bitmap, bitmap))).toBe(three);
  });

  it('refuse what could not be saved', () => {
    expect(() => edit.deleteFrame(animationOf([numbered(1)]), 0)).toThrow('only frame');
    expect(() => edit.moveFrame(three, 0, 3)).toThrow('no frame 4');
    expect(() => edit.timeFrames(three, 0)).toThrow('from 10 to 60000');
    expect(() => edit.addFrame(animationOf(Array(LIMITS.frames).fill(numbered(1))), 0)).toThrow(
      '1000 frames at most',
    );
    expect(() => edit.addFrame(animationOf([numbered(1, 1000, 1000)]), 0)).toThrow('too much for one file');
  });
});

describe('letters', () => {
  const font = fontIn(oldFile('a-c-x-z'));
  const D = 68;
  const middleRow = (edited: FontDocument, text: string) => {
    const file = written(edited);
    return art(drawText(spell(text, file).codes, { font: file }))[1];
  };
  const artOf = ({ letters }: FontDocument, code: number) =>
    art(letters.find((letter) => letter.code === code)!.bitmap);

  it('widen with ink to their right, and keep their height', () => {
    const painted = reopened(edit.paintLetter(font, D, drawn(['......#', '.......', '#..#...', '.......'])));
    expect(artOf(painted, D)).toEqual(['....', '#..#', '....']);
    expect(artOf(painted, D + 1)).toEqual(['..', '..', '..']);
    expect(edit.paintLetter(font, D, new Bitmap(SCREEN))).toBe(font);
  });

  it('are widened and narrowed at the right', () => {
    expect(middleRow(edit.resizeLetter(font, 67, 8), 'CC')).toBe('...##......##...');
    expect(middleRow(edit.resizeLetter(font, 67, 4), 'CC')).toBe('...#...#');
    expect(edit.resizeLetter(font, 67, 6)).toBe(font);
  });

  it('get their own code if they can, and else a spare one that the file remembers', () => {
    const added = reopened(['Ж', 'e\u0301', '❤\ufe0f', '!'].reduce(edit.addLetter, font));
    const others = added.letters.filter(({ character }) => !/[A-Z]/.test(character));
    expect(others.map(({ code, character }) => `${code} ${character}`)).toEqual([
      '33 !',
      '128 Ж',
      '129 ❤',
      '233 é',
    ]);
    expect(middleRow(edit.paintLetter(added, 128, drawn(['##', '..'])), 'ЖC')).toBe('##...##.');
  });

  it('draw nothing once removed, even where the font had a stand-in', () => {
    const removed = edit.removeLetter(edit.removeLetter(edit.addLetter(fontIn(builtInFont), 'é'), 233), 66);
    expect(drawText('ABéC', { font: written(removed) })).toEqual(drawText('AC'));
    expect(spell('B', written(removed)).lacking).toEqual([{ character: 'B' }]);
  });

  it('refuse with the cause', () => {
    const full = Array.from({ length: 255 - 26 }, (_, at) => String.fromCodePoint(0x4e00 + at)).reduce(
      edit.addLetter,
      font,
    );
    expect(() => edit.addLetter(full, 'Ж')).toThrow('255 letters at most');
    expect(() => edit.addLetter(font, 'A')).toThrow('already has “A”');
    for (const typed of ['', 'ab', '\n']) expect(() => edit.addLetter(font, typed)).toThrow('Type one');
    expect(() => edit.resizeLetter(font, D, 0)).toThrow('from 1 to 256');
    expect(() => edit.removeLetter(font, 1)).toThrow('no letter');
    expect(() => edit.removeLetter({ ...font, letters: [font.letters[0]] }, 65)).toThrow('only letter');
  });
});
