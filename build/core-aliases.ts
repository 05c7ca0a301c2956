import { join } from 'node:path';
import type { Alias } from 'vite';
import { ROOT } from './paths.js';

/** The app and the tests use core's source, as `paths` in tsconfig.json does, so they need no build of it. */
export const coreAliases: Alias[] = [
  { find: /^ric-core((\/\w+)?\/internal)$/, replacement: `${join(ROOT, 'core', 'src')}$1.ts` },
  { find: /^ric-core(\/\w+)?$/, replacement: `${join(ROOT, 'core', 'src')}$1/index.ts` },
];
