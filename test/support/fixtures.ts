import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { parseRic, type Call } from 'ric-core';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const REPORTS = join(ROOT, 'test/fixtures/reports');

export const bytesOf = (path: string) => new Uint8Array(readFileSync(path));
export const fromBase64 = (text: string) => new Uint8Array(Buffer.from(text, 'base64'));
export const toBase64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');

export const reportPath = (name: string) => join(REPORTS, `${name}.ric`);
export const reportBytes = (name: string) => bytesOf(reportPath(name));
export const report = (name: string) => parseRic(reportBytes(name));

export function readJsonLines(path: string) {
  return gunzipSync(readFileSync(path))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Screens recorded from the firmwares' own drawing code. */
export function recordedScreens(
  set: 'conformance' | 'reports',
): { id: string; ric: string; call: Call; screen: string }[] {
  return readJsonLines(join(ROOT, 'test/fixtures', set, 'screens.jsonl.gz'));
}

/** Real files by third parties, which may not be copied into the repository. */
export const CORPUS = process.env.RIC_CORPUS ?? join(ROOT, '../shared/corpus');
export const hasCorpus = existsSync(CORPUS);
if (!hasCorpus && process.env.CI && existsSync(join(ROOT, '../shared')))
  throw new Error(`CI needs the corpus at ${CORPUS}.`);

export function corpusFiles(part = 'pictures') {
  if (!hasCorpus) return [];
  const names = readdirSync(join(CORPUS, part), { recursive: true }) as string[];
  return names
    .filter((name) => name.endsWith('.ric'))
    .sort()
    .map((name) => join(CORPUS, part, name));
}

export const corpusPath = (name: string) => corpusFiles().find((path) => basename(path) === name)!;
export const corpusFile = (name: string) => parseRic(bytesOf(corpusPath(name)));

export const INPUTS = join(ROOT, 'test/fixtures/inputs');
