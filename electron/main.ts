import { app, Menu } from 'electron';
import { APP_ID } from './app-id';
import { informationFor, packPaths, pathsIn, unpackPaths } from './app/arguments';
import { registerPageScheme, servePage } from './app/page';
import { lockDown } from './app/security';
import { Viewer } from './app/viewer';

const args = process.argv.slice(1);
const information = informationFor(args);
// A second launch resolves its own paths: its argv arrives reordered, and its working folder is not ours.
const paths = pathsIn(args, process.cwd(), process.defaultApp ? app.getAppPath() : undefined);

if (information) {
  console.log(information);
  app.exit(0);
} else if (app.requestSingleInstanceLock(packPaths(paths))) {
  start();
} else {
  app.exit(0);
}

function start(): void {
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  registerPageScheme();
  lockDown();
  spareNetworkProcess();
  // Spares building the default menu, which ours would replace.
  Menu.setApplicationMenu(null);

  const viewer = new Viewer();
  viewer.open(paths);

  app.on('second-instance', (_event, _argv, _cwd, data) => viewer.open(unpackPaths(data)));
  listenForOpenFile((opened) => viewer.open(opened));
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });

  void app.whenReady().then(() => {
    servePage();
    viewer.show();
    app.on('activate', () => viewer.show());
  });
}

/** The app has no network, so Chromium need not start a process to serve one. */
function spareNetworkProcess(): void {
  const features = [app.commandLine.getSwitchValue('enable-features'), 'NetworkServiceInProcess2'];
  app.commandLine.appendSwitch('enable-features', features.filter(Boolean).join());
}

/** macOS sends one event for each of several files, and may do so before the app is ready. */
function listenForOpenFile(open: (paths: string[]) => void): void {
  const gathered: string[] = [];
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (gathered.push(path) === 1) setTimeout(() => open(gathered.splice(0)), 50);
  });
}
