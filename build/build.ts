import { buildAll } from './build-all.js';
import { script } from './runtime/processes.js';

script(buildAll);
