import { buildAll } from './build-all.js';
import { packageFile, script } from './runtime/processes.js';
import { runWithElectron } from './with-display.js';

script(async () => {
  await buildAll();
  return runWithElectron([packageFile('vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)]);
});
