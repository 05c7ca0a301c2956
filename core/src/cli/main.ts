import { startCommand } from './start.js';

void startCommand(process.argv.slice(2)).then((status) => (process.exitCode = status));
