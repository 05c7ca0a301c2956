// Small files of every kind that the editor tells apart. Their pixels are noise, so that no two parts look alike.
import { basename } from 'node:path';
import { arg, Bitmap, createRic, op, Option, parseRic, writeDocument, writeRic, type Op } from 'ric-core';
import { toScript } from 'ric-core/script';
import { bytesOf, corpusFiles } from '../fixtures';
import type { Dice } from './dice';

export interface Sample {
  readonly name: string;
  readonly make: (dice: Dice) => Uint8Array;
}

function noise(dice: Dice, width: number, height: number, left = 0, bottom = 0) {
  const bitmap = new Bitmap({ left, bottom, width, height });
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) bitmap.set(left + x, bottom + y, dice.oneIn(2));
  return bitmap;
}

const fileOf = (...ops: Op[]) => writeRic(createRic(ops));
const shape = op.line({ x1: 0, y1: 14, x2: 20, y2: 14 });
const copy = (spriteId: number, x: number, more = {}) =>
  op.copybits({ spriteId, width: 8, height: 8, x, ...more });
const table = (id: number, ...ranges: number[]) => op.varmap(id, [...ranges.entries()]);

const frames = (dice: Dice, count: number, left = 0) =>
  writeDocument({
    kind: 'animation',
    frames: Array.from({ length: count }, (_, at) => ({
      bitmap: noise(dice, 12, 9, left, left),
      ms: 100 + at * 10,
    })),
  });

const font = (dice: Dice) =>
  writeDocument({
    kind: 'font',
    lineHeight: 8,
    columnWidth: 6,
    letters: [...'ABC'].map((character, at) => ({
      code: 65 + at,
      character,
      bitmap: noise(dice, 5 + at, 8),
    })),
  });

const withShape = (bytes: Uint8Array) => fileOf(...parseRic(bytes).ops, shape);

const FILES: Record<string, Sample['make']> = {
  picture: (dice) => frames(dice, 1, dice.below(4)),
  animation: (dice) => frames(dice, 3, dice.below(4)),
  font,
  'animation-with-shape': (dice) => withShape(frames(dice, 3)),
  'font-with-shape': (dice) => withShape(font(dice)),
  'odd-description': (dice) => fileOf(op.description(3, 70), op.sprite(4, noise(dice, 8, 8)), copy(4, 2)),
  'two-halves': (dice) =>
    fileOf(op.sprite(3, noise(dice, 8, 8)), op.sprite(5, noise(dice, 8, 8)), copy(3, 0), copy(5, 8)),
  'sprite-a-frame': (dice) =>
    fileOf(
      op.sprite(3, noise(dice, 8, 8)),
      op.sprite(5, noise(dice, 8, 8)),
      table(7, 3, 5),
      copy(1, 0, { spriteId: arg(0, 7) }),
    ),
  'two-sprites': (dice) =>
    fileOf(
      op.sprite(1, noise(dice, 8, 8)),
      op.sprite(2, noise(dice, 8, 8)),
      copy(1, 0),
      copy(2, 5 + dice.below(8), { y: 2 }),
      shape,
    ),
  'two-dials': (dice) =>
    fileOf(
      op.sprite(1, noise(dice, 24, 16)),
      table(2, 0, 8, 16),
      copy(1, 0, { srcX: arg(0, 2) }),
      copy(1, 10, { srcX: arg(1, 2), srcY: 8, options: Option.invert }),
    ),
  'moving-sprite': (dice) =>
    fileOf(op.sprite(1, noise(dice, 8, 8)), table(2, 0, 4, 9), copy(1, 0, { x: arg(0, 2) })),
  shapes: (dice) => fileOf(shape, op.rectangle({ x: dice.below(5), y: 2, width: 9, height: 6 })),
};

/** With a comment on each statement, and spacing that the app would not write. */
function asScript(bytes: Uint8Array) {
  let count = 0;
  const text = toScript(parseRic(bytes))
    .text.replace(/,\n +/g, ', ')
    .replace(/^(?!sprite)(\w+)\(/gm, '$1( ')
    .replace(/;.*$/gm, () => `; // note ${++count}`);
  return new TextEncoder().encode(`/* Mine */\n${text}`);
}

export const RIC_FILES: Sample[] = Object.entries(FILES).map(([name, make]) => ({
  name: `${name}.ric`,
  make,
}));

export const SCRIPTS: Sample[] = Object.entries(FILES).map(([name, make]) => ({
  name: `${name}.rs`,
  make: (dice) => asScript(make(dice)),
}));

export const corpusSamples = (): Sample[] =>
  corpusFiles().map((path) => ({ name: basename(path), make: () => bytesOf(path) }));
