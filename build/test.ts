import { existsSync, readFileSync, rmSync } from 'node:fs';
import { buildAll } from './build-all.js';
import { SKIPPED_TESTS } from './paths.js';
import { obtainElectron } from './runtime/obtain-electron.js';
import { packageFile, script } from './runtime/processes.js';
import { tryToInstall } from './runtime/system-packages.js';
import { TEST_TOOLS } from './tools/catalogue.js';
import { missingPackages } from './tools/find.js';
import { missingForWindow, runWithDisplay } from './with-display.js';

script(async () => {
  rmSync(SKIPPED_TESTS, { force: true });
  await buildAll();
  const { executable } = await obtainElectron();
  tryToInstall([...missingForWindow(executable), ...missingPackages(TEST_TOOLS)]);
  const vitest = [packageFile('vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)];
  const status = runWithDisplay(executable, vitest);
  if (existsSync(SKIPPED_TESTS)) console.log(readFileSync(SKIPPED_TESTS, 'utf8'));
  return status;
});
