import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import type { TestCase } from 'vitest/node';
import { coreAliases } from './build/core-aliases.js';
import { SKIPPED_TESTS } from './build/paths.js';
import { INSTALL_TOOLS, TEST_TOOLS, TOOLS, WINDOWS_TOOLS } from './build/tools/catalogue.js';
import { existsHere, findTool } from './build/tools/find.js';
import { SkippedTestsReporter } from './build/tools/skipped-tests.js';
import { missingForWindow } from './build/with-display.js';

const { RIC_ELECTRON_PATH, RIC_INSTALL_TESTS, RIC_PICTURES, RIC_SKIPPED_TESTS, RIC_WINDOWS_NODE } =
  process.env;

// The install tests change the system, Wine is large and the pictures replace the manual's, so each of
// these runs only by its own script.
const special = RIC_INSTALL_TESTS
  ? 'install'
  : RIC_WINDOWS_NODE
    ? 'windows'
    : RIC_PICTURES
      ? 'pictures'
      : undefined;
const wanted = special
  ? { install: INSTALL_TOOLS, windows: WINDOWS_TOOLS, pictures: TEST_TOOLS }[special]
  : TEST_TOOLS;
const paths = Object.fromEntries(wanted.map((name) => [name, findTool(name) ?? '']));
const windowLacks = RIC_ELECTRON_PATH ? missingForWindow(RIC_ELECTRON_PATH) : [];

const packagesLackedBy = ({ tags, project }: TestCase) => [
  ...(project.name === 'e2e' ? windowLacks : []),
  ...wanted.flatMap((name) =>
    tags.includes(name) && !paths[name] && existsHere(name) ? TOOLS[name].packages : [],
  ),
];

const WITH_MOCKS = ['test/{core/io,electron}/*.test.ts'];

const project = (name: string, include: string[], test: object = {}) => ({
  resolve: { alias: coreAliases },
  define: { DEV_SERVER: '""' },
  test: {
    name,
    include,
    testTimeout: 60_000,
    hookTimeout: 180_000,
    env: { RIC_TOOLS: JSON.stringify(paths) },
    // A test is tagged with the tools that it needs.
    tags: wanted.map((tool) => ({ name: tool, ...(!paths[tool] && { skip: true }) })),
    ...test,
  },
});

export default defineConfig({
  test: {
    // By default one core would be left idle, which on two cores is half.
    maxWorkers: Math.min(availableParallelism(), 6),
    reporters: ['default', new SkippedTestsReporter(RIC_SKIPPED_TESTS ?? SKIPPED_TESTS, packagesLackedBy)],
    projects: special
      ? [
          project(special, [`test/${special}/*.test.ts`], {
            fileParallelism: false,
            testTimeout: 600_000,
            hookTimeout: 600_000,
          }),
        ]
      : [
          // Loading the code anew for each file would take longer than most tests, so only those with mocks get that.
          project('unit', ['test/{build,core}/**/*.test.ts'], { exclude: WITH_MOCKS, isolate: false }),
          project('unit-mocked', WITH_MOCKS),
          project('unit-window', ['test/renderer/**/*.test.ts'], {
            isolate: false,
            setupFiles: 'test/support/window/mocks.ts',
          }),
          project('e2e', ['test/e2e/*.test.ts'], {
            isolate: false,
            expect: { poll: { timeout: 15_000, interval: 25 } },
            ...(windowLacks.length > 0
              ? { setupFiles: 'test/support/skip-all.ts' }
              : paths.Xvfb
                ? { setupFiles: 'test/support/own-display.ts' }
                : { fileParallelism: false, sequence: { groupOrder: 1 } }),
          }),
        ],
  },
});
