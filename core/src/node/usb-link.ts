import { promisify } from 'node:util';
import type { Device, InEndpoint, OutEndpoint } from 'usb';
import { BrickError, otherFirmware } from '../brick/errors.js';
import type { Link } from '../brick/link.js';
import { messageOf } from '../errors.js';
import { loadNative, MOST_STALE_REPLIES, timedOut } from './native-module.js';

const NXT = [0x0694, 0x0002] as const;
/** The boot loader, which other Atmel boards have too. */
const UPDATE_MODE = [0x03eb, 0x6124] as const;
const ENDPOINTS = { out: 0x01, in: 0x82 };
const PACKET = 64;
const TIMEOUT_MS = 2000;

/** The first brick on USB. It loads the package `usb`. */
export async function openUsbLink(): Promise<Link> {
  const { findByIds, usb } = await loadNative('usb', () => import('usb'));
  // On a machine with no USB at all, libusb does not even start.
  const find = (ids: readonly [number, number]): Device | undefined =>
    usb.INIT_ERROR ? undefined : findByIds(...ids);
  const device = find(NXT);
  if (!device) throw find(UPDATE_MODE) ? inUpdateMode() : noBrick();
  try {
    device.open(false);
    return await claim(device);
  } catch (error) {
    closeQuietly(device);
    throw explainUsbError(error, process.platform);
  }
}

async function claim(device: Device): Promise<Link> {
  // Without a reset a brick may answer only once after each plugging in. On Windows it breaks the connection.
  if (process.platform !== 'win32') await promisify(device.reset.bind(device))();
  if (device.configDescriptor) {
    // Opening again reads the interfaces. Setting the configuration again would lose a packet.
    device.close();
    device.open();
  } else await promisify(device.setConfiguration.bind(device))(1);

  const port = device.interface(0);
  port.claim();
  const [output, input] = [
    port.endpoint(ENDPOINTS.out) as OutEndpoint,
    port.endpoint(ENDPOINTS.in) as InEndpoint,
  ];
  output.timeout = input.timeout = TIMEOUT_MS;
  return {
    longestMessage: PACKET,
    async exchange(message) {
      try {
        await output.transferAsync(Buffer.from(message));
        for (let stale = 0; stale < MOST_STALE_REPLIES; stale++) {
          const reply = await input.transferAsync(PACKET);
          if (reply?.[1] === message[1]) return new Uint8Array(reply!);
        }
      } catch (error) {
        throw /TIME/.test(messageOf(error)) ? timedOut() : error;
      }
      throw otherFirmware();
    },
    async close() {
      await port.releaseAsync().catch(() => undefined);
      closeQuietly(device);
    },
  };
}

function closeQuietly(device: Device): void {
  try {
    device.close();
  } catch {
    // It has been unplugged.
  }
}

function noBrick(): BrickError {
  return new BrickError(
    'no-brick',
    'No brick was found on USB. Plug it in and switch it on, or connect by Bluetooth through its port.',
  );
}

function inUpdateMode(): BrickError {
  const message =
    "There is a device in firmware-update mode on USB. If it is a brick that only clicks, put a firmware on it with LEGO's software or BricxCC first.";
  return new BrickError('update-mode', message);
}

export function explainUsbError(cause: unknown, platform: string): BrickError {
  const reason = messageOf(cause);
  if (/ACCESS/.test(reason) && platform === 'linux') {
    const message =
      'You have no permission to use the brick. Install the udev rule from the manual (the .deb does), and plug the brick in again.';
    return new BrickError('no-permission', message, { cause });
  }
  if (/NOT_SUPPORTED|NOT_FOUND/.test(reason) && platform === 'win32') {
    const message =
      'Windows has the wrong driver for the brick. Give it WinUSB once, with Zadig or Device Manager, or connect by Bluetooth.';
    return new BrickError('wrong-driver', message, { cause });
  }
  if (/ACCESS|BUSY/.test(reason))
    return new BrickError(
      'in-use',
      'Another program is using the brick. Close that program, and try again.',
      { cause },
    );
  return new BrickError(
    'disconnected',
    `The brick cannot be opened (${reason}). Plug it in again, and try once more.`,
    { cause },
  );
}
