// npm run fuzz -- [seconds] [seed]: mutates real files, and keeps those that break a promise of the library.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { document } from './documents';
import { bdf, openType, sheet } from './fonts';
import { image, svg } from './images';
import { program, rgf } from './imports';
import { pick, seedWith } from './mutation';
import { picture } from './pictures';

const [seconds = 60, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);
/** One case runs a dozen renders, each of which may take up to about a second. */
const SLOW_MS = 5000;
const MOST_FAILURES = 50;

/** Unlike the clock, this does not run on while a busy machine does other work. */
function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function fuzz() {
  console.log(`Fuzzing for ${seconds} s with seed ${seed}.`);
  seedWith(seed);
  const readers = Object.entries({ picture, document, program, bdf, openType, sheet, rgf, image, svg }).map(
    ([name, make]) => ({
      name,
      make,
      cases: 0,
      taken: 0,
      slowestMs: 0,
    }),
  );
  let failures = 0;
  for (const end = Date.now() + seconds * 1000; Date.now() < end && failures < MOST_FAILURES;) {
    const reader = pick(readers);
    const { extension, bytes, settings, check } = reader.make();
    reader.cases++;
    const start = processorMs();
    try {
      if (await check()) reader.taken++;
      const ms = Math.round(processorMs() - start);
      reader.slowestMs = Math.max(reader.slowestMs, ms);
      assert.ok(ms < SLOW_MS, `too slow: ${ms} ms`);
    } catch (error) {
      failures++;
      const path = `fuzz-failures/${seed}-${reader.name}-${reader.cases}.${extension}`;
      mkdirSync('fuzz-failures', { recursive: true });
      writeFileSync(path, bytes);
      console.error(`${path} with ${JSON.stringify(settings)}:`, error);
    }
  }
  console.table(readers, ['name', 'cases', 'taken', 'slowestMs']);
  console.log(`${failures} failures, in ${Math.round(processorMs() / 1000)} s of processor time.`);
  process.exitCode = failures > 0 ? 1 : 0;
}

void fuzz();
