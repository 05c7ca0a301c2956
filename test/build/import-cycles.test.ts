import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../support/fixtures';
import { scratch } from '../support/system';

const withoutExtension = (path: string) => path.replace(/\.(tsx?|js)$/, '');

/** Each circle of imports below `folder`, as "a → b → a". Types and dynamic imports count. */
function cyclesIn(folder: string): string[] {
  const imports = new Map<string, string[]>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(tsx?|js)$/.test(name)) continue;
    const path = join(folder, name);
    const named = ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    imports.set(
      withoutExtension(path),
      named.filter((each) => each.startsWith('.')).map((each) => withoutExtension(join(dirname(path), each))),
    );
  }

  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) {
      const cycle = [...trail.slice(trail.indexOf(file)), file];
      cycles.push(cycle.map((each) => relative(folder, each)).join(' → '));
    } else if (!done.has(file)) {
      for (const next of new Set(imports.get(file))) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of [...imports.keys()].sort()) visit(file, []);
  return cycles;
}

it.each(['core/src', 'electron', 'renderer', 'build'])('no files in %s import each other', (part) => {
  expect(cyclesIn(join(ROOT, part))).toEqual([]);
});

it('finds a cycle through a type, a dynamic import and a re-export', () => {
  const folder = scratch({
    'a.ts': "import type { B } from './b';",
    'b.tsx': "const c = () => import('./c.js');",
    'c.ts': "export * from './d';",
    'd.ts': "type A = typeof import('./a');",
  });
  expect(cyclesIn(folder)).toEqual(['a → b → c → d → a']);
});
