// npm run fuzz -- [seconds] [seed]: mutates real files, and keeps those that break a promise of the library.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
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

const [seconds = 60, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);
/** One case runs a dozen renders, each of which may take up to about a second. */
const SLOW_MS = 5000;

let state = seed || 1;
function below(limit: number) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % Math.max(limit, 1);
}
const pick = <T>(items: readonly T[]) => items[below(items.length)];

const real = corpusFiles().map(bytesOf);
const generated = [...recordedScreens('conformance'), ...recordedScreens('reports')].map(({ ric }) =>
  fromBase64(ric),
);
const original = () => pick(real.length > 0 && below(2) ? real : generated);

const EDGE_WORDS = [
  0, 1, 2, 10, 11, 0x20, 0x38, 0xff, 0xfff, 0x1000, 0x1100, 0x1201, 0x7fff, 0x8001, 0xf001, 0xffff,
];
const edgeNumber = () => pick([0, -1, 65, 255, 4095, 32_767, -32_768, INT32_MAX, INT32_MIN, below(200) - 50]);

function mutate(bytes: number[]) {
  const at = below(bytes.length);
  const word = pick(EDGE_WORDS);
  pick([
    () => (bytes[at] ^= 1 << below(8)),
    () => bytes.splice(at & ~1, 2, word & 0xff, word >> 8),
    () => bytes.splice(at & ~1, 2, word & 0xff, word >> 8),
    () => bytes.splice(at, below(8)),
    () => bytes.splice(at),
    () => bytes.push(...original()),
  ])();
}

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
  const script = [...Buffer.from(text.slice(0, 2000))];
  mutate(script);
  try {
    compileScript(Uint8Array.from(script));
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
  }
}

console.log(
  `Fuzzing for ${seconds} s with seed ${seed}, from ${real.length} real and ${generated.length} generated files.`,
);
let cases = 0;
let failures = 0;
let slowest = 0;
for (const end = Date.now() + seconds * 1000; Date.now() < end && failures < 10; cases++) {
  const bytes = [...original()];
  for (let count = 1 + below(5); count > 0; count--) mutate(bytes);
  const moved = below(3) === 0 ? { x: edgeNumber(), y: edgeNumber() } : {};
  const call: Call = {
    firmware: pick(['enhanced', 'lego']),
    args: Array.from({ length: below(20) }, edgeNumber),
    options: below(0x400),
    ...moved,
  };
  const start = performance.now();
  try {
    exercise(Uint8Array.from(bytes), call);
    slowest = Math.max(slowest, performance.now() - start);
    assert.ok(performance.now() - start < SLOW_MS, 'too slow');
  } catch (error) {
    failures++;
    mkdirSync('fuzz-failures', { recursive: true });
    writeFileSync(`fuzz-failures/${seed}-${cases}.ric`, Uint8Array.from(bytes));
    console.error(`fuzz-failures/${seed}-${cases}.ric with ${JSON.stringify(call)}:`, error);
  }
}
console.log(`${cases} cases, ${failures} failures; the slowest took ${Math.round(slowest)} ms.`);
process.exitCode = failures > 0 ? 1 : 0;
