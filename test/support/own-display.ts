import { afterAll } from 'vitest';
import { startDisplay, startWindowManager } from './desktop';
import { TOOL_PATHS } from './system';

// Windows on one display share the focus and the clipboard, so each file of tests gets a display of its own.
// It is as small as the screens of GitHub's Windows and macOS runners, so that no test comes to need more.
const display = await startDisplay('1024x768x24');
const manager = TOOL_PATHS.openbox ? await startWindowManager(display.name) : undefined;
process.env.DISPLAY = display.name;
afterAll(async () => {
  await manager?.stop();
  display.stop();
});
