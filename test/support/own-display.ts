import { afterAll } from 'vitest';
import { startDisplay } from './desktop';

// Windows on one display share the focus and the clipboard, so each file of tests gets a display of its own.
const display = await startDisplay('2560x1600x24');
process.env.DISPLAY = display.name;
afterAll(display.stop);
