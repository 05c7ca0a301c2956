import { ROOT } from './paths.js';
import { isRoot, packageFile, runOrFail, script } from './runtime/processes.js';
import { INSTALL_TOOLS } from './tools/catalogue.js';
import { findTool } from './tools/find.js';
import { runWithElectron } from './with-display.js';

script(async () => {
  if (!isRoot() || !findTool('dpkg-deb')) {
    throw new Error(
      'These tests install and remove the .deb and a user account. Run them as root on a Debian or Ubuntu that you can spare.',
    );
  }
  runOrFail('npm', ['run', 'package'], { cwd: ROOT });
  process.env.RIC_INSTALL_TESTS = '1';
  const vitest = [packageFile('vitest', 'vitest.mjs'), 'run', '--project', 'install'];
  return runWithElectron([...vitest, ...process.argv.slice(2)], INSTALL_TOOLS);
});
