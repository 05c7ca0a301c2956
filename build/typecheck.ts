import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { tsc } from './build-all.js';
import { ROOT } from './paths.js';
import { FALLBACK_VERSION } from './runtime/fallback-electron.js';
import { runOrFail, script } from './runtime/processes.js';

const PROJECTS = [
  'core/tsconfig.pure.json',
  'core',
  'renderer',
  'build',
  'electron',
  'electron/tsconfig.fallback.json',
];

/** The fallback is never a dependency, so its typings are fetched on their own. */
function fetchFallbackTypings(): void {
  const cache = join(ROOT, 'node_modules', '.cache');
  const typings = join(cache, 'electron-fallback.d.ts');
  if (existsSync(typings)) return;
  mkdirSync(cache, { recursive: true });
  const cwd = mkdtempSync(join(cache, 'download-'));
  const shell = process.platform === 'win32';
  runOrFail('npm', ['pack', `electron@${FALLBACK_VERSION}`, '--silent'], { cwd, shell, stdio: 'ignore' });
  runOrFail('tar', ['-xzf', readdirSync(cwd)[0]!], { cwd });
  renameSync(join(cwd, 'package', 'electron.d.ts'), typings);
  rmSync(cwd, { recursive: true });
}

script(() => {
  fetchFallbackTypings();
  PROJECTS.forEach(tsc);
  console.log(`No type errors in ${PROJECTS.join(', ')}.`);
});
