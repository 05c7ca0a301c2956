// Runs the unit tests, the command, the disk code and the installer's parts as Windows programs, under Wine.
import { buildAll } from './build-all.js';
import { packageFile, run, script } from './runtime/processes.js';
import { requirePackages } from './runtime/system-packages.js';
import { WINDOWS_TOOLS } from './tools/catalogue.js';
import { missingPackages } from './tools/find.js';
import { windowsNode, windowsPackages } from './windows-node.js';

script(async () => {
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('These tests need Wine, on Linux for x64. On Windows itself, run "npm test".');
  requirePackages(() => missingPackages(WINDOWS_TOOLS));
  const env = {
    ...process.env,
    RIC_WINDOWS_NODE: await windowsNode(),
    RIC_WINDOWS_PACKAGES: JSON.stringify(await windowsPackages()),
  };
  await buildAll();
  return run(process.execPath, [packageFile('vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)], {
    env,
  });
});
