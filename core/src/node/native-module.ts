import { BrickError } from '../brick/errors.js';
import { messageOf } from '../errors.js';

/** Native modules are optional, so that installing never needs a compiler. */
export function loadNative<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  return load().catch((cause: unknown) => {
    const [reason] = messageOf(cause).split('\n');
    const message = `The part that talks to a brick cannot be loaded (${reason}). Install the npm package "${name}" and, on Linux, libudev.`;
    throw new BrickError('no-support', message, { cause });
  });
}

export function timedOut(): BrickError {
  return new BrickError(
    'timeout',
    "The brick did not answer. See that it is switched on, in reach and running LEGO's firmware or the enhanced one, and connect again.",
  );
}

/** An earlier client can have left a reply or two, but a device that sends more is no brick. */
export const MOST_STALE_REPLIES = 8;
