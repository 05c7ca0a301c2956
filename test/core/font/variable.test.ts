import { join } from 'node:path';
import { countInk, drawText, parseRic } from 'ric-core';
import { makeFont } from 'ric-core/font';
import { imageEngine as engine } from 'ric-core/node';
import { expect, it } from 'vitest';
import { readTables } from '../../../core/src/font/sfnt';
import { readShapes } from '../../../core/src/font/shapes';
import { variationOf } from '../../../core/src/font/variable';
import { bytesOf, ROOT } from '../../support/fixtures';
import { ricInProcess, scratch } from '../../support/system';

/** Its weights are from 100 to 900, and it is stored at 100. */
const variable = bytesOf(join(ROOT, 'test/fixtures/fonts/variable-thin.ttf'));
const codes = Array.from('EHL', (letter) => letter.charCodeAt(0));
const made = (weight?: number, file = variable) => makeFont(file, { engine, codes, size: 32, weight });
const inkAt = async (weight?: number) =>
  countInk(drawText('HELL', { font: parseRic((await made(weight)).bytes) }));

it('starts at Regular, and takes another weight', async () => {
  expect(await made()).toMatchObject({ weight: { value: 400, least: 100, most: 900 }, warnings: [] });
  // FreeType draws so many pixels at Regular.
  expect(await inkAt()).toBe(696);
  expect(await inkAt(100)).toBeLessThan(696 / 2);
  expect(await inkAt(900)).toBeGreaterThan(696 * 1.5);
});

it('takes the weight from the command', async () => {
  const folder = scratch({ 'a.ttf': variable });
  await ricInProcess(
    ['font', 'a.ttf', '-o', 'a.ric', '--size', '32', '--chars', 'E,H,L', '--weight', '900'],
    folder,
  );
  expect(countInk(drawText('HELL', { font: parseRic(bytesOf(join(folder, 'a.ric'))) }))).toBe(
    await inkAt(900),
  );
});

it('uses the nearest weight that it has, and says so', async () => {
  const { bytes, warnings } = await made(1000);
  expect(bytes).toEqual((await made(900)).bytes);
  expect(warnings).toEqual(['Its weights are from 100 to 900, so 900 was used.']);
  await expect(made(0)).rejects.toThrow('weight must be a whole number from 1 to 1000');
});

it('offers no weight for a plain font', async () => {
  const plain = bytesOf(join(ROOT, 'core/assets/Arimo-Regular.ttf'));
  expect(await made(700, plain)).toEqual(await made(undefined, plain));
  expect((await made(700, plain)).weight).toBeUndefined();
});

it('gives the engine the same outlines as a plain font', async () => {
  const bold = await readShapes(readTables(variable), 700);
  const ids = codes.map((code) => bold.idOf(code));
  const fixed = await readShapes(readTables(bold.fileFor(ids)));
  const corners = ({ contours, advance }) => [
    advance.toFixed(2),
    new Set(contours.flat().map((point) => point.map((value) => Math.round(value * 1000)).join())),
  ];
  expect(fixed.weight).toBeUndefined();
  expect(ids.map((id) => corners(fixed.shapeOf(id)))).toEqual(ids.map((id) => corners(bold.shapeOf(id))));
});

it('starts at the normal width, and leaves alone an axis with a scale of its own', () => {
  const axis = (min: number, stored: number, max: number) => ({ name: '', min, default: stored, max });
  expect(variationOf({ wght: axis(500, 700, 900), wdth: axis(50, 50, 150) }).settings).toEqual({
    wght: 500,
    wdth: 100,
  });
  expect(variationOf({ wght: axis(100, 400, 900) }).settings).toBeUndefined();
  expect(variationOf({ wght: axis(0.5, 1, 3), wdth: axis(0.6, 1, 1.3) })).toEqual({});
});
