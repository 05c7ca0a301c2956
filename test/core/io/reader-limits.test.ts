import { zipSync } from 'fflate';
import { LIMITS } from 'ric-core';
import { fromByteArray, picturesInProgram } from 'ric-core/convert';
import { picturesInProgramAsync } from 'ric-core/program/internal';
import { compileScript } from 'ric-core/script';
import { readZip, searchArchive } from 'ric-core/zip';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { TextPositions } from '../../../core/src/script/text-positions';
import { reportBytes } from '../../support/fixtures';

const REAL_LIMITS = { ...LIMITS };
const lower = (limit: keyof typeof LIMITS, value: number) => Object.assign(LIMITS, { [limit]: value });
afterEach(() => {
  Object.assign(LIMITS, REAL_LIMITS);
  vi.restoreAllMocks();
});

const plain = reportBytes('plain');
const PICTURE = `byte p[] = {${plain.join()}};\n`;

/** Whether a timer ran before the work was done. */
async function letsOthersRun(work: () => Promise<unknown>) {
  let hasRun = false;
  setTimeout(() => (hasRun = true));
  await work();
  return hasRun;
}

describe('an archive', () => {
  const inner = zipSync({ 'a.ric': plain, 'b.ric': plain, 'c.txt': plain });
  const nested = zipSync({ '1.zip': inner, '2.zip': inner });

  it.each([
    ['archiveEntries', 8, 'entry limit of 7 files'],
    ['archivePictures', 4, 'entry limit of 3 pictures'],
    ['archiveBytes', 4 * plain.length, 'archive size limit'],
  ] as const)('adds up %s over the archives in it', async (limit, needed, message) => {
    lower(limit, needed);
    expect((await searchArchive(nested)).entries).toHaveLength(4);
    lower(limit, needed - 1);
    await expect(searchArchive(nested)).rejects.toThrow(message);
  });

  it('counts a very long name as several entries', async () => {
    lower('archiveEntries', 5);
    await expect(readZip(zipSync({ [`${'a/'.repeat(2000)}a.ric`]: plain }))).rejects.toThrow('entry limit');
  });
});

describe('a program', () => {
  it.each([
    ['sourceTokens', 2000, 'a '.repeat(2000), 'token limit of 2,000'],
    ['sourceTokens', 2000, 'const int a = b;'.repeat(40), 'token limit'],
    ['sourceTokens', 2000, '\\\n'.repeat(201), 'token limit'],
    ['sourceTokens', 2000, `d segment\n${';\n'.repeat(201)}`, 'token limit'],
    ['macroTokens', 2000, `#define A ${'1,'.repeat(300)}\n`.repeat(4), 'work limit of 2,000'],
    ['macroTokens', 2000, `#define A(x) x+x+x+x\n#if A(A(A(A(A(1)))))\n#endif\n`, 'work limit'],
    [
      'macroTokens',
      2000,
      `#define A(x) 1\nbyte a[] = {${`A(${'1 '.repeat(900)}),`.repeat(3)}};`,
      'work limit',
    ],
    ['macroTokens', 2000, `const int a = ${'1+'.repeat(1000)}1;`, 'work limit'],
    ['macroTokens', 2000, `byte a[] = {${'1+'.repeat(1000)}1};`, 'work limit'],
    ['macroTokens', 2000, `#pragma ${'a '.repeat(2000)}\n`, 'work limit'],
    ['imports', 2, '#import "a.ric"\n'.repeat(3), 'import limit of 2 imports'],
    ['programArrays', 2, 'int a[] = {x};'.repeat(2), 'array limit of 2 arrays'],
    ['programBytes', 2 * plain.length, '#import "a.ric"\n'.repeat(2), 'program size limit'],
    ['fileBytes', 100, `byte a[] = {${'1,'.repeat(101)} mistake};`, 'file size limit of 100 bytes'],
  ] as const)('is refused over %s (%#)', (limit, value, excess, message) => {
    lower(limit, value);
    expect(fromByteArray(PICTURE)).toEqual(plain);
    expect(() => picturesInProgram(excess + PICTURE, { readImport: () => plain })).toThrow(message);
  });

  it('spends nothing extra on constant strings', () => {
    lower('sourceTokens', 8000);
    expect(fromByteArray('const string s = "text";\n'.repeat(1000) + PICTURE)).toEqual(plain);
  });

  it('has a long array read in runs, which never cut a call of a macro', () => {
    const pixel = 'RICOpPixel(0, RICImgPoint(1, 2), 0),';
    const one = [...fromByteArray(`byte p[] = {${pixel}};`)];
    expect([...fromByteArray(`byte p[] = {${pixel.repeat(100)}};`)]).toEqual(Array(100).fill(one).flat());
    lower('macroTokens', 2000);
    expect(fromByteArray(`byte p[] = {${`${one.join()},`.repeat(1000)}};`)).toHaveLength(1000 * one.length);
  });

  it.each(['a;'.repeat(20_000), `byte a[] = {${'1,'.repeat(20_000)}};`])(
    'lets others run (%#)',
    async (long) => {
      const source = new TextEncoder().encode(long + PICTURE);
      expect(await letsOthersRun(() => picturesInProgramAsync(source))).toBe(true);
    },
  );
});

describe('a script', () => {
  const decodeImage = () => ({ width: 1, height: 1, data: new Uint8ClampedArray(4) });
  const source = ['a', 'b', 'a'].map((name) => `sprite(1, import("${name}.png"));`).join('');
  const compile = () => compileScript(source, { readImport: () => new Uint8Array(10), decodeImage });

  it.each([
    ['sourceTokens', 30, 'token limit'],
    ['imports', 2, 'import limit'],
    ['importBytes', 20, 'import size limit'],
  ] as const)('is refused over %s', (limit, needed, message) => {
    lower(limit, needed);
    expect(compile()).toHaveLength(36);
    lower(limit, needed - 1);
    expect(compile).toThrow(message);
  });
});

describe('the places of mistakes', () => {
  const text = '\nab\n\ncde\nf';

  it('are right in any order', () => {
    const places = new TextPositions(text);
    for (const offset of [10, 0, 7, 6, 3, 4, 1, 9, 8, 2, 5]) {
      const lines = text.slice(0, offset).split('\n');
      expect(places.at(offset)).toEqual({ line: lines.length, column: lines.at(-1)!.length + 1 });
    }
  });

  it('are found in one pass', () => {
    const places = new TextPositions(text);
    const reads = vi.spyOn(String.prototype, 'charCodeAt');
    for (let offset = 0; offset <= text.length; offset++) places.at(offset);
    const count = reads.mock.calls.length;
    reads.mockRestore();
    expect(count).toBe(text.length);
  });
});
