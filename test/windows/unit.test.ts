import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { packageFile, runOrFail } from '../../build/runtime/processes';
import { CORPUS, ROOT } from '../support/fixtures';
import { TOOL_PATHS } from '../support/system';
import { startWine } from './wine';

const PATIENCE_MS = 30 * 60_000;

/** Wine is slow, above all at starting a process. */
const OPTIONS = ['--pool=threads', '--testTimeout=240000', '--no-cache'];

const onDriveZ = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

it('the unit tests pass in Node for Windows', { tags: ['mingw'], timeout: PATIENCE_MS }, () => {
  const windows = startWine(PATIENCE_MS);
  onTestFinished(windows.stop);

  // Node looks for a package here last, even in a process that a test starts with an empty environment.
  for (const [name, folder] of Object.entries<string>(JSON.parse(process.env.RIC_WINDOWS_PACKAGES!)))
    cpSync(folder, join(windows.tools, 'lib/node', name), { recursive: true });

  const library = join(windows.drive, 'windows/system32/bcryptprimitives.dll');
  const source = join(import.meta.dirname, 'process-prng.cpp');
  if (!existsSync(library)) runOrFail(TOOL_PATHS.mingw, ['-shared', '-static', source, '-o', library]);

  const { status, stdout, stderr } = windows.run(
    'C:\\tools\\node.exe',
    [onDriveZ(packageFile('vitest', 'vitest.mjs')), 'run', '--project', 'unit*', ...OPTIONS],
    {
      cwd: onDriveZ(ROOT),
      env: {
        CI: process.env.CI,
        NO_COLOR: '1',
        RIC_CORPUS: onDriveZ(CORPUS),
        // Wine has none of the outside tools, and the checkout's note is about those of Linux.
        RIC_SKIPPED_TESTS: 'C:\\tools\\skipped-tests.txt',
      },
      maxBuffer: 1 << 28,
    },
  );
  console.log(stdout + stderr);
  expect(status).toBe(0);
});
