import { defineConfig } from 'vitest/config';
import { coreAliases } from './build/core-aliases.js';

const project = (name: string, include: string[], test: object = {}) => ({
  resolve: { alias: coreAliases },
  define: { DEV_SERVER: '""' },
  test: { name, include, testTimeout: 60_000, hookTimeout: 180_000, ...test },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', ['test/{core,electron,renderer}/**/*.test.ts']),
      // Windows share one display, and with it the focus and the clipboard.
      project('e2e', ['test/e2e/*.test.ts'], {
        fileParallelism: false,
        sequence: { groupOrder: 1 },
        expect: { poll: { timeout: 15_000, interval: 25 } },
      }),
      // These pack and install the product, so `npm run test:install` runs them only when asked.
      ...(process.env.RIC_INSTALL_TESTS
        ? [
            project('install', ['test/install/*.test.ts'], {
              fileParallelism: false,
              testTimeout: 600_000,
              hookTimeout: 600_000,
            }),
          ]
        : []),
    ],
  },
});
