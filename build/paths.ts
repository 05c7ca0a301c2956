import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url));

/** The bundled app: a folder that Electron runs as it is, and that packages are made from. */
export const APP_FOLDER: string = join(ROOT, 'dist', 'app');

export const RELEASE_FOLDER: string = join(ROOT, 'release');

/** Exists after a test run that skipped tests for want of a tool. */
export const SKIPPED_TESTS: string = join(ROOT, 'dist', 'skipped-tests.txt');
