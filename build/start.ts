import { bundleApp } from './bundle.js';
import { APP_FOLDER } from './paths.js';
import { answeredDirectly, exitStatusOf, requireDisplay, spawnApp } from './runtime/launch.js';
import { script } from './runtime/processes.js';

script(async () => {
  const args = process.argv.slice(2);
  if (answeredDirectly(args)) return 0;
  requireDisplay();
  await bundleApp();
  // npm runs scripts in the project's root; relative paths belong to where it was called.
  return exitStatusOf(await spawnApp(APP_FOLDER, args, process.env.INIT_CWD));
});
