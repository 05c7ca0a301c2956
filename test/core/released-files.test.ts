// Users keep what a release wrote. These files were made by 0.3.0's own code, and are never edited.
import { join } from 'node:path';
import { parseRic, spell, writeDocument } from 'ric-core';
import { isPlayer, playListOf, writePlayer } from 'ric-core/brick';
import { rescuedFiles } from 'ric-core/node/internal';
import { expect, it } from 'vitest';
import { animationIn, drawn, fontIn, numbered } from '../support/documents';
import { bytesOf, ROOT } from '../support/fixtures';

const FOLDER = join(ROOT, 'test/fixtures/made-by-0.3.0');
const made = (name: string) => bytesOf(join(FOLDER, name));

it('opens an animation with every frame and its time', () => {
  const animation = animationIn(parseRic(made('timed.ric')));
  expect(animation.frames.map(({ bitmap }) => bitmap)).toEqual([1, 2, 1, 3, 3].map((each) => numbered(each)));
  expect(animation.frames.map(({ ms }) => ms)).toEqual([80, 80, 150, 60_000, 10]);
  expect(writeDocument(animation)).toEqual(made('timed.ric'));
});

it('opens a font of two alphabets with every letter under its code', () => {
  const file = parseRic(made('cyrillic.ric'));
  const font = fontIn(file);
  expect(font.letters.map(({ character }) => character).join('')).toBe(' 0123456789EHLOTZБЖЯ');
  expect(spell('Z ЯЖБ', file).codes).toBe('Z \x82\x81\x80');
  expect(font.letters.find(({ character }) => character === 'Б')!.bitmap).toEqual(
    drawn(['.....', '####.', '#....', '###..', '#..#.', '###..', '.....']),
  );
  expect(writeDocument(font)).toEqual(made('cyrillic.ric'));
});

it('finds a rescued file, with the name and the brick that it had', async () => {
  const folder = join(FOLDER, 'replaced');
  const rescued = await rescuedFiles('00:16:53:01:02:03', folder);
  expect(rescued).toMatchObject([{ name: 'what?.ric', brickName: 'Wally' }]);
  expect(await rescued[0].read()).toEqual(made('timed.ric'));
  expect(await rescuedFiles('00:16:53:01:02:04', folder)).toEqual([]);
});

// A player that is no longer known would be taken for a program of the user's, and never replaced.
it('knows a player that is still on a brick, and writes the same bytes', () => {
  expect(isPlayer(made('timed.rxe'))).toBe(true);
  const list = playListOf([{ name: 'timed.ric', file: parseRic(made('timed.ric')) }]);
  expect(writePlayer(list)).toEqual(made('timed.rxe'));
});
