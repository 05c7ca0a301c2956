import { join } from 'node:path';
import { parseRic, rectOf, renderPicture, renderScreen } from 'ric-core';
import { decodeImage } from 'ric-core/convert';
import { describe, expect, it } from 'vitest';
import {
  bytesOf,
  CORPUS,
  corpusFile,
  fromBase64,
  hasCorpus,
  readJsonLines,
  recordedScreens,
  toBase64,
} from '../../support/fixtures';
import { art } from '../../support/pictures';

const cases = [...recordedScreens('conformance'), ...recordedScreens('reports')];
const groupOf = (id: string) => id.replace(/\/\d+$/, '');

describe('screens recorded from the firmwares', () => {
  it('has all 2,000 conformance cases', () => expect(recordedScreens('conformance')).toHaveLength(2000));

  it.each([...new Set(cases.map(({ id }) => groupOf(id)))])('%s', (group) => {
    for (const { id, ric, call, screen } of cases.filter((each) => groupOf(each.id) === group)) {
      expect(toBase64(renderScreen(parseRic(fromBase64(ric)), call).bits), id).toBe(screen);
    }
  });
});

describe.skipIf(!hasCorpus)('real files', () => {
  it('draws every recorded screen and picture', () => {
    const expected = readJsonLines(join(CORPUS, 'expected.jsonl.gz'));
    expect(expected.length).toBeGreaterThan(100);
    for (const { file: name, cases, picture } of expected) {
      const file = parseRic(bytesOf(join(CORPUS, name)));
      for (const { call, screen } of cases)
        expect(toBase64(renderScreen(file, call).bits), name).toBe(screen);
      const drawn = renderPicture(file);
      expect({ ...rectOf(drawn), bits: toBase64(drawn.bits) }, name).toEqual(picture);
    }
  });

  it.each(['circles', 'ellipses', 'number', 'poly1', 'poly2', 'polystar'])(
    "equals a brick's screenshot of %s",
    (name) => {
      const { data, width } = decodeImage(bytesOf(join(CORPUS, 'screenshots', `${name}.nxt.png`)));
      const shot = Array.from({ length: 64 }, (_, row) =>
        Array.from({ length: 100 }, (_, x) =>
          data[(row * 2 * width + x * 2) * 4 + 1] < 128 ? '#' : '.',
        ).join(''),
      );
      expect(art(renderScreen(corpusFile(`${name}.ric`)))).toEqual(shot);
    },
  );
});
