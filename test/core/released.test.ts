import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import manifest from '../../core/package.json';
import { plugIn, ricBrick } from '../support/bricks';
import { reportBytes, reportPath, REPORTS, ROOT } from '../support/fixtures';
import { ric, ricInProcess } from '../support/system';

// One file for each release, never edited: whatever it names must go on working.
const RELEASES = join(ROOT, 'test/fixtures/released');
const releases = readdirSync(RELEASES).map((name) => ({
  name,
  ...JSON.parse(readFileSync(join(RELEASES, name), 'utf8')),
}));

const builtFile = (entry: string, condition: 'types' | 'default') =>
  join(ROOT, 'core', (manifest.exports as any)[entry.replace('ric-core', '.')][condition]);

const program = ts.createProgram(
  Object.keys(manifest.exports)
    .filter((entry) => !entry.endsWith('.ttf'))
    .map((entry) => builtFile(entry, 'types')),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();
const declaredIn = (entry: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(builtFile(entry, 'types'))!)!);

/** Such as `[].bounds.left: number`. */
function fieldsIn(value: any, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsIn(item, `${path}[]`));
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsIn(item, `${path}.${key}`));
}

const lacking = (wanted: string[], present: string[]) => wanted.filter((name) => !present.includes(name));

describe.each(releases)('what $name released', ({ exports, flags, choices, infoJson, brickJson = {} }) => {
  it.each<any>(Object.entries(exports))('is still exported from %s', async (entry, { values, types }) => {
    const module = await import(pathToFileURL(builtFile(entry, 'default')).href);
    const declared = declaredIn(entry).map(({ name }) => name);
    expect([lacking(values, Object.keys(module)), lacking([...values, ...types], declared)]).toEqual([
      [],
      [],
    ]);
  });

  it.each<any>(Object.entries(flags))('is still a flag of "%s"', async (command, released) => {
    const { out } = await ricInProcess([...command.split(' ').slice(1), '--help']);
    // "<" marks a flag that takes a value.
    const offered = [...out.matchAll(/^ {2}((?:-\w, )?--[\w-]+(?: <)?)/gm)].map(([, flag]) => flag);
    expect(lacking(released, offered)).toEqual([]);
  });

  it.each<any>(Object.entries(choices))('is still a choice of %s', async (flag, released) => {
    // A flag that stands alone is one of "ric convert".
    const words = flag.startsWith('ric ') ? flag.split(' ').slice(1) : ['convert', flag];
    const { err } = await ricInProcess([...words, '?']);
    expect(lacking(released, /Allowed choices are (.*)\./.exec(err)![1].split(', '))).toEqual([]);
  });

  it('is still a field of "ric info --json"', async () => {
    const animation = join(ROOT, 'test/fixtures/made-by-0.3.0/timed.ric');
    const { out } = await ricInProcess(['info', '--json', '--nxc', REPORTS, animation]);
    expect(lacking(infoJson, fieldsIn(JSON.parse(out)))).toEqual([]);
  });

  it.for(Object.keys(brickJson))(
    'is still a field of "ric brick %s --json"',
    { tags: ['umockdev', 'gcc'] },
    async (command) => {
      const { attached } = await plugIn('usb', { 'a.ric': reportBytes('plain') });
      const { out } = await ricBrick(attached, [command, '--json']);
      expect(lacking(brickJson[command], fieldsIn(JSON.parse(out)))).toEqual([]);
    },
  );
});

it('keeps the exit statuses', () => {
  const calls = [['check', reportPath('plain')], ['check', reportPath('truncated')], ['check']];
  expect(calls.map((args) => ric(args).status)).toEqual([0, 1, 2]);
});

it("marks the app's helpers in the typings, and publishes no entry for them", () => {
  const marked = declaredIn('ric-core')
    .filter((symbol) => symbol.getJsDocTags(checker).some(({ name }) => name === 'deprecated'))
    .map(({ name }) => name);
  expect(lacking(['clamp', 'plural', 'hex', 'listed'], marked)).toEqual([]);
  expect(marked).not.toContain('parseRic');
  expect(Object.keys(manifest.exports).filter((entry) => /internal|\*/.test(entry))).toEqual([]);
});
