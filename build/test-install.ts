import { ROOT } from './paths.js';
import { hasCommand, isRoot, packageFile, runOrFail, script } from './runtime/processes.js';
import { installPackages } from './runtime/system-packages.js';
import { runWithElectron } from './with-display.js';

/** The commands that the tests use, and their Debian packages. */
const TOOLS = {
  xdotool: 'xdotool',
  gio: 'libglib2.0-bin',
  appstreamcli: 'appstream',
  Xvfb: 'xvfb',
  git: 'git',
  pkill: 'procps',
};

script(async () => {
  if (!isRoot() || !hasCommand('apt-get')) {
    throw new Error(
      'These tests install and remove the .deb and a user account. Run them as root on a Debian or Ubuntu that you can spare.',
    );
  }
  installPackages(Object.entries(TOOLS).flatMap(([command, name]) => (hasCommand(command) ? [] : name)));
  runOrFail('npm', ['run', 'package'], { cwd: ROOT });
  process.env.RIC_INSTALL_TESTS = '1';
  return runWithElectron([
    packageFile('vitest', 'vitest.mjs'),
    'run',
    '--project',
    'install',
    ...process.argv.slice(2),
  ]);
});
