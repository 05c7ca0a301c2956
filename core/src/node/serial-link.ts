import { BrickError, otherFirmware } from '../brick/errors.js';
import type { Link } from '../brick/link.js';
import { messageOf } from '../errors.js';
import { loadNative, MOST_STALE_REPLIES, timedOut } from './native-module.js';

const LONGEST_MESSAGE = 128;
const TIMEOUT_MS = 5000;
/** Opening a Bluetooth port is what calls the brick. */
const OPEN_TIMEOUT_MS = 20_000;
/** From Node 26.4 on, `serialport` hands over what has arrived only when a timer fires (its issue 3148). */
const NUDGE_MS = 10;

/** A paired brick, through its Bluetooth serial port: `COM5`, `/dev/rfcomm0`. It loads the package `serialport`. */
export async function openSerialLink(path: string): Promise<Link> {
  const { SerialPort } = await loadNative('serialport', () => import('serialport'));
  // The rate means nothing over Bluetooth, but must be given.
  const port = new SerialPort({ path, baudRate: 115_200, autoOpen: false });
  const close = (): Promise<void> =>
    new Promise((resolve) => (port.isOpen ? port.close(() => resolve()) : resolve()));

  let received = Buffer.alloc(0);
  let failure: Error | undefined;
  let wake = (): void => undefined;
  const fail = (error?: Error | null): void => {
    failure ??= error ?? new Error('the port was closed');
    wake();
  };
  port.on('error', fail).on('close', fail);

  /** Waits until `ready` returns something, the port fails, or the time is up. */
  const until = async <Value>(ready: () => Value | undefined, timeoutMs: number): Promise<Value> => {
    const timer = setTimeout(() => fail(timedOut()), timeoutMs);
    const nudge = setInterval(() => undefined, NUDGE_MS);
    try {
      for (;;) {
        const value = ready();
        if (value !== undefined) return value;
        if (failure) throw failure;
        await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      clearTimeout(timer);
      clearInterval(nudge);
    }
  };

  /** Each message follows its length, and the stream may be cut anywhere. */
  const takeMessage = (): Uint8Array | undefined => {
    const end = received.length < 2 ? Infinity : 2 + received.readUInt16LE();
    if (received.length < end) return undefined;
    const message = new Uint8Array(received.subarray(2, end));
    received = received.subarray(end);
    return message;
  };

  port.open((error) => (error ? fail(error) : failure ? void close() : wake()));
  await until(() => port.isOpen || undefined, OPEN_TIMEOUT_MS).catch((error: unknown) => {
    throw error instanceof BrickError ? error : explainPortError(error, path);
  });
  // On Unix `serialport` reads a port that has hung up again and again, unless it was waiting for data just then.
  if (port.port && 'poller' in port.port)
    port.port.poller.once('disconnect', (error: Error | null) => {
      fail(error);
      void close();
    });
  port.on('data', (chunk: Buffer) => {
    received = Buffer.concat([received, chunk]);
    wake();
  });

  return {
    longestMessage: LONGEST_MESSAGE,
    async exchange(message) {
      // In one call: a brick waits for ever for the rest of half a message.
      if (!failure) port.write(Buffer.from([message.length, 0, ...message]));
      for (let stale = 0; stale < MOST_STALE_REPLIES; stale++) {
        const reply = await until(takeMessage, TIMEOUT_MS);
        if (reply[1] === message[1]) return reply;
      }
      throw otherFirmware();
    },
    close,
  };
}

function explainPortError(cause: unknown, path: string): BrickError {
  const reason = messageOf(cause).replace(/^Error:? /, '');
  if (/permission denied/i.test(reason)) {
    const message = `You have no permission to use ${path}. On Linux, join the group "dialout" and log in again.`;
    return new BrickError('no-permission', message, { cause });
  }
  if (/lock|busy|access denied/i.test(reason))
    return new BrickError('in-use', `Another program is using ${path}. Close that program, and try again.`, {
      cause,
    });
  const message = `${path} cannot be opened (${reason}). Check the port's name, and that the brick is paired, switched on and in reach.`;
  return new BrickError('no-brick', message, { cause });
}
