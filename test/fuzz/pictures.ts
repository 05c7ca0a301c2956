import assert from 'node:assert/strict';
import {
  analyse,
  compareFirmwares,
  footprintOf,
  INT32_MAX,
  INT32_MIN,
  lastPainter,
  parseRic,
  preview,
  renderPicture,
  renderScreen,
  resolveRecords,
  withinLimits,
  writeRic,
  type Call,
} from 'ric-core';
import { compileScript, ScriptError, toScript } from 'ric-core/script';
import { bytesOf, corpusFiles, fromBase64, recordedScreens } from '../support/fixtures';
import { below, mutated, pick, type Case } from './mutation';

const real = corpusFiles().map(bytesOf);
const generated = [...recordedScreens('conformance'), ...recordedScreens('reports')].map(({ ric }) =>
  fromBase64(ric),
);
export const realPicture = () => pick(real.length > 0 && below(2) ? real : generated);

const edgeNumber = () => pick([0, -1, 65, 255, 4095, 32_767, -32_768, INT32_MAX, INT32_MIN, below(200) - 50]);

function exercise(bytes: Uint8Array, call: Call) {
  const file = parseRic(bytes);
  assert.deepEqual(writeRic(file), bytes);
  analyse(file, call);
  preview(file);
  const record = below(file.ops.length);
  for (const draw of [renderScreen, renderPicture, compareFirmwares]) withinLimits(() => draw(file, call));
  withinLimits(() => resolveRecords(file, 0, file.ops.length, call));
  withinLimits(() => lastPainter(file, below(100), below(64), 'screen', call));
  if (file.ops.length > 0) withinLimits(() => footprintOf(file, record, 'picture', call));

  const { text, warnings } = toScript(file);
  if (/^\w/m.test(text)) assert.equal(Buffer.from(compileScript(text)).equals(bytes), warnings.length === 0);
  try {
    compileScript(mutated(Buffer.from(text.slice(0, 2000)), realPicture, 1));
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
  }
  return file.diagnostics.length === 0;
}

export function picture(): Case {
  const bytes = mutated(realPicture(), realPicture);
  const moved = below(3) === 0 ? { x: edgeNumber(), y: edgeNumber() } : {};
  const call: Call = {
    firmware: pick(['enhanced', 'lego']),
    args: Array.from({ length: below(20) }, edgeNumber),
    options: below(0x400),
    ...moved,
  };
  return { extension: 'ric', bytes, settings: call, check: () => exercise(bytes, call) };
}
