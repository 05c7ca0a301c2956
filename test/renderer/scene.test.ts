import {
  analyse,
  arg,
  createRic,
  hasInk,
  op,
  Option,
  parseRic,
  preview,
  rectOf,
  SCREEN,
  type RicFile,
} from 'ric-core';
import { expect, it } from 'vitest';
import { buildSamples } from '../../renderer/welcome/samples';
import { initialInputs } from '../../renderer/model/call-inputs';
import { composeScene } from '../../renderer/model/scene';
import { factsOf } from '../../renderer/model/file-facts';
import { bytesOf, corpusFiles, fromBase64, recordedScreens, report } from '../support/fixtures';

function sceneOf(file: RicFile, request: object = {}, inputs?: object) {
  const facts = factsOf(file);
  return composeScene(file, facts, {
    view: 'picture',
    firmware: 'enhanced',
    inputs: inputs && { ...initialInputs(facts), ...inputs },
    ...request,
  });
}

it('is never a blank rectangle without a sentence', () => {
  const generated = recordedScreens('conformance')
    .filter((_, index) => index % 5 === 0)
    .map(({ ric }) => fromBase64(ric));
  for (const bytes of [...generated, ...corpusFiles().map(bytesOf)]) {
    for (const request of [{}, { view: 'screen' }, { view: 'screen', firmware: 'lego' }]) {
      const { bitmap, note } = sceneOf(parseRic(bytes), request);
      expect(bitmap.width > 0 && (hasInk(bitmap) || Boolean(note))).toBe(true);
    }
  }
});

it.each([
  [report('ellipse'), { firmware: 'lego' }, 'cannot draw ellipses'],
  [report('sprite-only'), { view: 'screen' }, 'no record copies them'],
  [createRic([op.pixel({ x: 200, y: 0 })]), { view: 'screen' }, 'lies off the screen'],
  [createRic([op.pixel({ options: Option.invert, x: 2, y: 0 })]), {}, 'only white'],
  [report('truncated'), {}, 'cut off'],
])('says why the canvas is not what one might expect (%#)', (file, request, note) => {
  expect(sceneOf(file, request).note).toContain(note);
});

it('falls back to the screen when a parameter makes the picture too large', () => {
  const scene = sceneOf(
    createRic([op.line({ x1: 0, y1: 0, x2: arg(0), y2: 0 })]),
    {},
    { values: { 0: 2 ** 30 } },
  );
  expect([rectOf(scene.bitmap), scene.note]).toEqual([SCREEN, expect.stringContaining('picture size limit')]);
});

it('has samples that are sound and on the screen', () => {
  const files = buildSamples().map(({ bytes }) => parseRic(bytes));
  expect(files.map((file) => analyse(file))).toMatchObject(
    ['picture', 'parameterised', 'parameterised', 'font'].map((kind) => ({
      kind,
      diagnostics: [],
      offScreen: false,
    })),
  );
  expect(files.every((file) => hasInk(preview(file).bitmap))).toBe(true);
});
