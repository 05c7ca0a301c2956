import { join } from 'node:path';
import { bundleApp } from './bundle.js';
import { ROOT } from './paths.js';
import { script } from './runtime/processes.js';
import { runWithElectron } from './with-display.js';

// Retakes the manual's pictures. Vitest runs the steps, since the helpers that drive the app are the tests'.
script(async () => {
  await bundleApp();
  process.env.RIC_PICTURES = '1';
  return runWithElectron([join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'], ['umockdev']);
});
