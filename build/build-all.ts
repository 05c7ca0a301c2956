import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleApp } from './bundle.js';
import { ROOT } from './paths.js';
import { packageFile, runOrFail } from './runtime/processes.js';

export function tsc(project: string): void {
  runOrFail(process.execPath, [packageFile('typescript', 'bin/tsc'), '--project', join(ROOT, project)]);
}

/** Builds the library into core/dist and the app into dist/app. */
export async function buildAll(): Promise<void> {
  rmSync(join(ROOT, 'core', 'dist'), { recursive: true, force: true });
  tsc('core');
  await bundleApp();
}
