import { runCommand } from './run.js';

void runCommand(process.argv.slice(2)).then((status) => (process.exitCode = status));
