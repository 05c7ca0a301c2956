import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { zipSync } from 'fflate';
import { VERSION } from 'ric-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { reportBytes, ROOT } from '../support/fixtures';
import { tool, writeTree } from '../support/system';

const examples = [
  ...readFileSync(join(ROOT, 'docs/library.md'), 'utf8').matchAll(/^```(js|ts)\n([^]*?)^```/gm),
].map(([, language, code], index) => ({ name: `example-${index + 1}`, language, code }));

// On Windows npm is a batch file, which needs a shell.
describe.skipIf(process.platform === 'win32')('the packed library, installed in an empty folder', () => {
  let folder: string;
  const node = (...args: string[]) => String(tool(process.execPath, args, folder));
  const tsc = (...args: string[]) =>
    node(
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      ...args,
    );

  beforeAll(() => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'ric-test-')));
    // It has just been built, and other tests are using that build.
    tool('npm', ['pack', '-w', 'core', '--ignore-scripts', '--pack-destination', folder], ROOT);
    const [tarball] = readdirSync(folder);
    writeTree(folder, {
      'package.json': '{ "type": "module" }',
      'pack.zip': zipSync({ 'faces/plain.ric': reportBytes('plain') }),
    });
    tool('npm', ['install', '--prefer-offline', '--no-audit', `./${tarball}`], folder);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('brings its command, and neither Electron nor React', () => {
    expect(node('node_modules/.bin/ric', '--version')).toBe(`${VERSION}\n`);
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => /electron|react/.test(name))).toEqual(
      [],
    );
  });

  it.each(examples)('prints what the manual says in $name ($language)', ({ name, language, code }) => {
    writeTree(folder, { [`${name}.${language}`]: code });
    if (language === 'ts') tsc(`${name}.ts`);
    const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`);
    expect(promised).not.toEqual([]);
    expect(node(`${name}.js`).replace(/\p{Cc}\[\d+m/gu, '')).toBe(promised.join(''));
  });

  it('has types for every entry, which need neither those of Node nor those of the DOM', () => {
    const entries = ['', '/brick', '/convert', '/font', '/image', '/script', '/zip'];
    writeTree(folder, {
      'types.ts': entries
        .map((entry, index) => `export * as entry${index} from 'ric-core${entry}';`)
        .join('\n'),
      'node-types.ts':
        "import { loadRic } from 'ric-core/node';\nloadRic('a.ric').ops[0].type satisfies string;",
    });
    expect(tsc('--noEmit', '--lib', 'es2023', 'types.ts')).toBe('');
    expect(tsc('--noEmit', 'node-types.ts')).toBe('');
  });

  it("bundles its main entry for a browser, where it runs with none of Node's globals", async () => {
    writeTree(folder, { 'page.js': "export * from 'ric-core';" });
    const [{ output }]: any = await build({
      configFile: false,
      logLevel: 'silent',
      root: folder,
      build: { write: false, lib: { entry: 'page.js', formats: ['iife'], name: 'ric' } },
    });
    expect(output[0].moduleIds.filter((id: string) => !/ric-core\/dist|page\.js$|^\0/.test(id))).toEqual([]);
    expect(runInNewContext(`${output[0].code}; ric.drawText('Hi').width`)).toBe(12);
  });
});
