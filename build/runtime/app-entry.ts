// What Electron starts. Packages switch off Electron's "run as Node" fuse, so the installed `ric`
// command runs here, in a main process that never opens a window.
import { app } from 'electron';

if (app.commandLine.hasSwitch('ric-command')) {
  const args = process.argv.slice(process.argv.indexOf('--') + 1);
  void import('../../core/src/cli/run.js').then(async ({ runCommand }) => app.exit(await runCommand(args)));
} else {
  void import('../../electron/main.js');
}
