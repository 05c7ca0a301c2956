// The direction of imports, for ESLint. In each part a folder may import only from the floors below its own.

/** From the top. Folders on one floor may not import each other. */
export const FLOORS = {
  'core/src': [
    ['cli'],
    ['font', 'edit'],
    ['convert'],
    ['program'],
    ['script'],
    ['node'],
    ['brick', 'image', 'decode', 'zip'],
    ['document'],
    ['analyse'],
    ['draw'],
    ['format'],
    ['io'],
  ],
  electron: [['app'], ['brick'], ['files'], ['safekeeping', 'settings'], ['ipc']],
  renderer: [
    ['shell'],
    ['gallery', 'canvas', 'inspector', 'convert', 'import', 'editor', 'welcome', 'brick'],
    ['widgets'],
    ['state'],
    ['workers'],
    ['model'],
    ['ui'],
  ],
};

/** Files directly in a part that stand above all its floors. The others there lie below them. */
const ROOFS = 'main|preload|index|internal';
const IMPORTS =
  'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType';

/** Types and dynamic imports count too. A selector's pattern can hold a slash only as a code. */
const forbid = (files, pattern, message, ignores = []) => ({
  files: [files],
  ignores,
  rules: {
    'no-restricted-syntax': [
      'error',
      { selector: `:matches(${IMPORTS}) > Literal[value=/${pattern.replaceAll('/', '\\x2f')}/]`, message },
    ],
  },
});

export const floorRules = Object.entries(FLOORS).flatMap(([part, floors]) => [
  forbid(`${part}/*.ts`, '^\\./[\\w-]+/', 'This file lies below every folder.', [
    `${part}/{${ROOFS.replaceAll('|', ',')}}.ts`,
  ]),
  forbid(`${part}/*/**/*.{ts,tsx}`, '^\\.\\./', 'Give this folder a floor in build/floors.js.'),
  ...floors.flatMap((folders, level) => {
    const below = floors.slice(level + 1).flat();
    // From a subfolder, the first step up stays inside the folder.
    return folders.flatMap((folder) =>
      ['*', '*/*'].map((depth, steps) =>
        forbid(
          `${part}/${folder}/${depth}.{ts,tsx}`,
          `^(\\.\\./){${steps + 1},}((?!(${[folder, ...below].join('|')})/)[\\w-]+/|(${ROOFS})(\\.js)?$)`,
          `${folder}/ may import only from the floors below it: ${below.join(', ') || 'there are none'}.`,
        ),
      ),
    );
  }),
]);
