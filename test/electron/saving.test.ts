import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { saveOver } from '../../electron/safekeeping/save-over';
import { DraftStore } from '../../electron/safekeeping/draft-store';
import { bytesOf, reportBytes, ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

vi.mock('electron', () => ({}));

const [plain, ellipse, font] = ['plain', 'ellipse', 'font'].map(reportBytes);

it('saves over a file only if it holds what was read', async () => {
  const path = join(scratch({ 'a.ric': plain }), 'a.ric');
  expect(await saveOver(path, font, ellipse)).toBe('changed');
  const sameSize = plain.map((byte, at) => (at === plain.length - 1 ? byte ^ 1 : byte));
  expect(await saveOver(path, font, sameSize)).toBe('changed');
  expect(bytesOf(path)).toEqual(plain);
  expect(await saveOver(path, font, plain)).toBe('saved');
  expect(bytesOf(path)).toEqual(font);
});

it('does not take its own save, asked for twice, for the change of another program', async () => {
  const path = join(scratch({ 'a.ric': plain }), 'a.ric');
  expect([await saveOver(path, font, plain), await saveOver(path, font, plain)]).toEqual(['saved', 'saved']);
  expect(await saveOver(path, ellipse, plain)).toBe('changed');
});

it('does not make the folder of a stick that has been pulled', async () => {
  const root = scratch({ 'stick/a.ric': plain });
  rmSync(join(root, 'stick'), { recursive: true });
  expect(await saveOver(join(root, 'stick/a.ric'), font, plain)).toEqual({
    problem: expect.stringContaining('“a.ric” was not saved.'),
  });
  expect(readdirSync(root)).toEqual([]);
});

it('opens unsaved work of version 1 whole, and leaves alone what it cannot read', async () => {
  const files = {
    'a.json': bytesOf(join(ROOT, 'test/fixtures/unsaved/version-1.json')),
    'b.json': '{"version":2}',
    'c.json': '{',
  };
  const folder = scratch(files);
  expect(await new DraftStore(folder).leftOver()).toEqual([
    {
      version: 1,
      key: 'a',
      time: 1797710400000,
      name: 'face.ric',
      path: '/gone/face.ric',
      bytes: plain,
      original: ellipse,
    },
  ]);
  expect(readdirSync(folder)).toEqual(Object.keys(files));
});

it('keeps and drops work in the order asked', async () => {
  const folder = scratch();
  const store = new DraftStore(folder);
  const work = { name: 'a.rs', bytes: plain, text: '// ä', original: font };
  await Promise.all([store.keep(work, undefined), store.drop()]);
  expect(readdirSync(folder)).toEqual([]);
  await store.keep(work, undefined);
  expect(await new DraftStore(folder).leftOver()).toMatchObject([work]);
});

it('offers the work of others, but never the draft that it is keeping', async () => {
  const store = new DraftStore(scratch());
  await store.keep({ name: 'first.ric', bytes: plain, original: font }, undefined);
  expect(await store.leftOver()).toEqual([]);
  store.continueWith();
  await store.keep({ name: 'second.ric', bytes: plain, original: font }, undefined);
  expect(await store.leftOver()).toMatchObject([{ name: 'first.ric' }]);
});
