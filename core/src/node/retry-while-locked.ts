import { errorCodeOf } from './file-errors.js';

const LONGEST_WAIT_MS = 1000;
const HELD = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY', 'EPERM'];

/** Tries again for a second or so: on Windows a virus scanner or an indexer holds a new file for a moment. */
export function retryWhileLocked(action: () => void): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return action();
    } catch (error) {
      if (waitMs > LONGEST_WAIT_MS || !HELD.includes(errorCodeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}
