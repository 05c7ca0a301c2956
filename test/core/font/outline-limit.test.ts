import { LIMITS } from 'ric-core';
import { expect, it } from 'vitest';
import manifest from '../../../core/package.json';
import { readTables } from '../../../core/src/font/sfnt';
import { readShapes } from '../../../core/src/font/shapes';
import { bytesOf } from '../../support/fixtures';

const words = (...values: number[]) => Buffer.from(new Uint16Array(values).buffer).swap16();
const offsetsOf = (items: Buffer[], first: number) =>
  items.reduce((all, { length }) => [...all, all.at(-1)! + length], [first]);
const plain = () => new Map(readTables(bytesOf('test/fixtures/making/thin-font/a.ttf')));

/** Glyph 0 has 60,000 points, and each later one is `copies` of the one before. */
function nested(copies: number, levels = 2) {
  const flags = Buffer.from(Array(240).fill([0x39, 249]).flat());
  const composite = (id: number) =>
    words(
      -1,
      0,
      0,
      0,
      0,
      ...Array.from({ length: copies }, (_, n) => [n < copies - 1 ? 0x22 : 2, id, 0]).flat(),
    );
  const glyphs = [
    Buffer.concat([words(1, 0, 0, 0, 0, 59_999, 0), flags]),
    ...Array.from({ length: levels }, (_, id) => composite(id)),
  ];
  const tables = plain();
  const head = Buffer.from(tables.get('head')!).fill(0, 50, 52);
  const loca = words(...offsetsOf(glyphs, 0).map((at) => at / 2));
  return readShapes(tables.set('head', head).set('loca', loca).set('glyf', Buffer.concat(glyphs)));
}

/** Glyph 0 is one line, after nine levels of subroutines that each call the next `calls` times. */
function calling(calls: number) {
  const index = (...items: Buffer[]) =>
    Buffer.concat([words(items.length), Buffer.of(2), words(...offsetsOf(items, 1)), ...items]);
  const call = (subroutine: number) => [32 + subroutine, 29];
  const subroutines = Array.from({ length: 9 }, (_, n) =>
    Buffer.from([
      ...Array(n < 8 ? calls : 0)
        .fill(call(n + 1))
        .flat(),
      11,
    ]),
  );
  const start = (glyphsAt: number) =>
    Buffer.concat([
      Buffer.of(1, 0, 4, 2),
      index(Buffer.from('A')),
      index(Buffer.of(28, ...words(glyphsAt), 17)),
      words(0),
      index(...subroutines),
    ]);
  const glyph = Buffer.of(...call(0), 139, 139, 21, 149, 149, 5, 14);
  const tables = plain();
  tables.delete('glyf');
  return readShapes(tables.set('CFF ', Buffer.concat([start(start(0).length), index(glyph)])));
}

it('refuses glyphs made of glyphs before they are expanded', async () => {
  expect((await nested(1)).shapeOf(2).contours).toHaveLength(1);
  // Only the patch of fontkit can refuse this one, whose result is small. Without the patch, the next would hang.
  const levels = Math.ceil(LIMITS.outlinePoints / 15_000) + 1;
  const deep = await nested(1, levels);
  expect(() => deep.shapeOf(levels)).toThrow('outline limit');
  const font = await nested(100);
  expect(() => font.shapeOf(2)).toThrow('outline limit');
});

it('refuses subroutines that multiply', async () => {
  expect((await calling(2)).shapeOf(0).contours[0]).toHaveLength(2);
  // Without the patch of fontkit, this one ends, where the next would hang.
  const busy = await calling(6);
  expect(() => busy.shapeOf(0)).toThrow('outline limit');
  const font = await calling(50);
  expect(() => font.shapeOf(0)).toThrow('outline limit');
});

it('gives users the very version of fontkit that these tests patch', () => {
  const installed = JSON.parse(Buffer.from(bytesOf('node_modules/fontkit/package.json')).toString());
  expect(manifest.dependencies.fontkit).toBe(installed.version);
});
