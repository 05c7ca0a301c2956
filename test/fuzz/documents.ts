import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  drawText,
  parseRic,
  readDocument,
  renderScreen,
  unlessRefused,
  writeDocument,
  type RicFile,
} from 'ric-core';
import { screensOf } from '../support/documents';
import { bytesOf, ROOT } from '../support/fixtures';
import { below, mutated, pick, type Case } from './mutation';
import { realPicture } from './pictures';

const FOLDER = join(ROOT, 'test/fixtures/made-by-0.2.0');
const OURS = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.ric'))
  .map((name) => bytesOf(join(FOLDER, name)));

/** A file that is read as a document draws the same once it is written back. */
export function document(): Case {
  const bytes = mutated(below(2) ? pick(OURS) : realPicture(), realPicture, 2);
  const numbers = Array.from({ length: 6 }, () => below(2 ** 16));
  const check = () => {
    const file = parseRic(bytes);
    const read = readDocument(file);
    const written = writeDocument(read);
    if (read.kind === 'records') {
      assert.deepEqual(written, bytes);
      return false;
    }
    const again = parseRic(written);
    assert.equal(readDocument(again).kind, read.kind);
    const drawings = (each: RicFile) =>
      numbers.flatMap((number) =>
        read.kind === 'font'
          ? unlessRefused(() =>
              drawText(read.letters[number % read.letters.length].character.repeat(2), { font: each }),
            )
          : (['enhanced', 'lego'] as const).map((firmware) =>
              unlessRefused(() => renderScreen(each, { firmware, args: [number % read.frames.length] })),
            ),
      );
    assert.deepEqual(drawings(again), drawings(file));
    assert.equal(screensOf(again, { args: [] }), screensOf(file, { args: [] }));
    return true;
  };
  return { extension: 'ric', bytes, settings: numbers, check };
}
