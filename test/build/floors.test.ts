import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { floorRules } from '../../build/floors.js';

const complaints = (file: string, code: string) =>
  new Linter()
    .verify(code, [{ languageOptions: { parser: tseslint.parser } }, ...floorRules] as any, file)
    .map(({ ruleId }) => ruleId);

it.each([
  ['renderer/state/a.ts', "import { a } from '../gallery/grid';"],
  ['renderer/canvas/a.tsx', "import type { A } from '../gallery/grid';"],
  ['renderer/workers/a.ts', "void import('../state/gallery');"],
  ['renderer/editor/tools/a.ts', "import '../../gallery/grid';"],
  ['renderer/ui/a.ts', "import '../main';"],
  ['renderer/ipc.ts', "export * from './state/gallery';"],
  ['renderer/unplaced/a.ts', "import '../ui/modal';"],
  ['electron/ipc/a.ts', "export { a } from '../app/page';"],
  ['core/src/format/a.ts', "import type { Bitmap } from '../draw/bitmap.js';"],
  ['core/src/draw/a.ts', "import { op } from '../index.js';"],
])('the linter refuses %s: %s', (file, code) => {
  expect(complaints(file, code)).toEqual(['no-restricted-syntax']);
});

it('the linter allows imports downward', () => {
  const code = "import '../state/gallery'; import '../ui/modal'; import '../ipc'; import './cell';";
  expect(complaints('renderer/gallery/a.tsx', code)).toEqual([]);
  expect(complaints('renderer/editor/tools/a.ts', "import '../draft/runner';")).toEqual([]);
});
