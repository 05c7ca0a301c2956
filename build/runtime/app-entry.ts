// What Electron starts. Packages switch off Electron's "run as Node" fuse, so the installed `ric`
// command runs here, in a main process that never opens a window.
import { app } from 'electron';

if (app.commandLine.hasSwitch('ric-command')) {
  const args = process.argv.slice(process.argv.indexOf('--') + 1);
  void import('../../core/src/cli/start.js').then(async ({ startCommand }) =>
    app.exit(await startCommand(args)),
  );
} else {
  void import('../../electron/main.js');
}
