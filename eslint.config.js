import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { floorRules } from './build/floors.js';

const restrictImports = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const noApp = { regex: '^(electron|react)|/(electron|renderer)/', message: 'Core knows nothing of the app.' };
const noNode = { regex: '^node:|/(node|cli)/', message: 'Only core/src/node and core/src/cli may use Node.' };
const coreByName = { regex: '/core/', message: "Import core by its package's name." };

const inPage = [
  coreByName,
  {
    regex: '^(node:|electron$|ric-core/node)|/electron/(?!ipc/(contract|commands)$)',
    message: 'The page is sandboxed.',
  },
  { regex: '/electron/ipc/contract$', allowTypeImports: true, message: 'Only its types cross over.' },
];

const NO_WAITING = 'Wait for the thing itself, or for an event that must follow it, or drive the clock.';
const FIXED_WAITS = [
  'MemberExpression[property.name=waitForTimeout]',
  'NewExpression[callee.name=Promise] CallExpression[callee.name=setTimeout][arguments.length>1]',
];

export default defineConfig(
  { ignores: ['**/dist', 'release'] },
  js.configs.recommended,
  {
    files: ['{core,electron,renderer,build}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-deprecated': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['test/**/*.ts', '*.ts'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['test/**/*.ts'],
    ignores: ['test/bench/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...FIXED_WAITS.map((selector) => ({ selector, message: NO_WAITING })),
      ],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(node:)?timers/promises$', allowImportNames: ['setImmediate'], message: NO_WAITING },
          ],
        },
      ],
    },
  },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },

  // Who may import what.
  floorRules,
  restrictImports(['core/src/**'], [noApp]),
  restrictImports(['core/src/{brick,edit,font,convert,program,script,image,decode,zip}/**'], [noApp, noNode]),
  restrictImports(
    ['core/src/*.ts', 'core/src/{io,format,draw,analyse}/**'],
    [
      {
        regex: '^[^.]|/(brick|edit|font|convert|program|script|image|decode|zip|node|cli)/',
        message: "Core's main entry has no dependencies.",
      },
    ],
  ),
  restrictImports(
    ['electron/**/*.ts'],
    [
      coreByName,
      {
        regex: '^react|/renderer/|^ric-core/(convert|script|image)',
        message: 'The main process only moves bytes.',
      },
      {
        regex: '^ric-core(/node)?$',
        importNamePattern: '^(parseRic|loadRic|render|draw|preview|analyse)',
        message: 'The main process tells what a file is, but never examines or draws it.',
      },
    ],
  ),
  restrictImports(['renderer/**/*.{ts,tsx}'], inPage),
  restrictImports(
    ['renderer/{workers,model}/**'],
    [...inPage, { regex: '^(react|zustand)', message: 'Workers and the model know no stores and no React.' }],
  ),
);
