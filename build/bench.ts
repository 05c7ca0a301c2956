import { join } from 'node:path';
import { build } from 'vite';
import { buildAll } from './build-all.js';
import { coreAliases } from './core-aliases.js';
import { ROOT } from './paths.js';
import { script } from './runtime/processes.js';
import { runWithElectron } from './with-display.js';

script(async () => {
  await buildAll();
  // Bundled like the app: a loader's wrappers round every function would be measured too.
  const outDir = join(ROOT, 'dist', 'bench');
  await build({
    configFile: false,
    logLevel: 'warn',
    root: ROOT,
    resolve: { alias: coreAliases },
    build: {
      ssr: true,
      outDir,
      target: 'node20',
      rolldownOptions: { input: ['test/bench/bench.ts', 'test/bench/read-one.ts'] },
    },
  });
  return runWithElectron([join(outDir, 'bench.js'), ...process.argv.slice(2)]);
});
