// The `ric-viewer` command of an npm install. It is bundled into the app's folder.
import { fileURLToPath } from 'node:url';
import { answeredDirectly, exitStatusOf, requireDisplay, spawnApp } from './launch.js';
import { script } from './processes.js';

script(async () => {
  const args = process.argv.slice(2);
  if (answeredDirectly(args)) return 0;
  requireDisplay();
  return exitStatusOf(await spawnApp(fileURLToPath(new URL('.', import.meta.url)), args));
});
