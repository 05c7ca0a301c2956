import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { expandWildcards } from '../../../core/src/cli/wildcards';
import { scratch } from '../../support/system';

it('expands * and ? in the order of numbers, unless a file has that very name', () => {
  const literal = process.platform === 'win32' ? [] : ['what?.ric'];
  const names = ['w10.ric', 'w9.RIC', '.hidden.ric', 'whats.ric', 'a[1]/x.ric', ...literal];
  const folder = scratch(Object.fromEntries(names.map((name) => [name, ''])));
  const expand = (pattern: string) =>
    expandWildcards([join(folder, pattern)]).map((path) => relative(folder, path));

  expect(expand('*.ric')).toEqual(['w9.RIC', 'w10.ric', ...literal, 'whats.ric']);
  expect(expand('what?.ric')).toEqual([literal[0] ?? 'whats.ric']);
  expect(expand('*/x.ric')).toEqual([join('a[1]', 'x.ric')]);
  expect(expand('a[1]/?.*')).toEqual([join('a[1]', 'x.ric')]);
  expect(expand('*.png')).toEqual(['*.png']);
});
