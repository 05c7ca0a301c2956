import { promisify } from 'node:util';
import type { Device, InEndpoint, OutEndpoint } from 'usb';
import { Brick, type BrickInfo } from '../brick/brick.js';
import { BrickError, otherFirmware } from '../brick/errors.js';
import { isSameName } from '../brick/files.js';
import type { Link } from '../brick/link.js';
import { messageOf } from '../errors.js';
import { loadNative, MOST_STALE_REPLIES, timedOut } from './native-module.js';

const NXT = [0x0694, 0x0002] as const;
/** The boot loader, which other Atmel boards have too. */
const UPDATE_MODE = [0x03eb, 0x6124] as const;
const ENDPOINTS = { out: 0x01, in: 0x82 };
const PACKET = 64;
const TIMEOUT_MS = 2000;

const opened = new Set<Device>();

export type UsbBrick = Pick<BrickInfo, 'address' | 'name'>;

/** The bricks on USB. One that cannot be opened, perhaps because it is in use, is left out unless all are such. */
export async function listUsbBricks(): Promise<UsbBrick[]> {
  const { bricks, failures } = await identify(await devicesWith(NXT));
  if (bricks.length === 0 && failures.length > 0) throw failures[0];
  return bricks.map(({ address, name }) => ({ address, name }));
}

/** The brick on USB with this name or address, or else the only one. It loads the package `usb`. */
export async function openUsbLink({ brick: wanted }: { brick?: string } = {}): Promise<Link> {
  const devices = await devicesWith(NXT);
  if (devices.length === 0) throw (await devicesWith(UPDATE_MODE)).length > 0 ? inUpdateMode() : noBrick();
  if (devices.length === 1 && wanted === undefined) return open(devices[0]!);

  const { bricks, failures } = await identify(devices);
  if (bricks.length === 0) throw failures[0];
  const matches = wanted === undefined ? [] : bricks.filter((brick) => isCalled(brick, wanted));
  if (matches.length === 1) return open(matches[0]!.device);

  const names = bricks.map(({ name, address }) => `${name} (${address})`);
  if (failures.length > 0) names.push(`${failures.length} that cannot be opened`);
  if (wanted !== undefined && matches.length === 0)
    throw new BrickError('no-brick', `No brick on USB is called “${wanted}”. Found: ${names.join(', ')}.`);
  const choice = wanted === undefined ? 'name or address' : 'address';
  throw new BrickError(
    'several-bricks',
    `There are several bricks on USB: ${names.join(', ')}. Choose one by its ${choice}.`,
  );
}

export function isCalled({ name, address }: UsbBrick, wanted: string): boolean {
  return isSameName(name, wanted) || isSameName(address.replaceAll(':', ''), wanted.replace(/[:-]/g, ''));
}

async function devicesWith([vendor, product]: readonly [number, number]): Promise<Device[]> {
  const { getDeviceList, usb } = await loadNative('usb', () => import('usb'));
  // On a machine with no USB at all, libusb does not even start.
  if (usb.INIT_ERROR) return [];
  return getDeviceList().filter(
    ({ deviceDescriptor: { idVendor, idProduct } }) => idVendor === vendor && idProduct === product,
  );
}

/** Only the brick itself knows its name, so each is asked. */
async function identify(
  devices: readonly Device[],
): Promise<{ bricks: (UsbBrick & { device: Device })[]; failures: unknown[] }> {
  const bricks = [];
  const failures: unknown[] = [];
  for (const device of devices) {
    try {
      const brick = await Brick.connect(await open(device));
      bricks.push({ ...(await brick.info().finally(() => brick.close())), device });
    } catch (error) {
      failures.push(error);
    }
  }
  return { bricks: bricks.sort((a, b) => a.address.localeCompare(b.address)), failures };
}

async function open(device: Device): Promise<Link> {
  // Opening it twice would end the link that this process already has.
  if (opened.has(device)) throw new BrickError('in-use', 'This brick is connected already.');
  try {
    opened.add(device);
    device.open(false);
    await requireUnused(device);
    return await claim(device);
  } catch (error) {
    closeQuietly(device);
    throw explainUsbError(error, process.platform);
  }
}

/** A reset would cut the transfer of another program that has the brick. Claiming it fails instead. */
async function requireUnused(device: Device): Promise<void> {
  if (!device.configDescriptor) return;
  device.close();
  device.open();
  const port = device.interface(0);
  port.claim();
  await port.releaseAsync();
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
  opened.delete(device);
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
      "Windows has no driver for the brick that works here. If LEGO's software is installed, close it, plug the brick in again and try once more. Otherwise connect by Bluetooth, or give the brick the WinUSB driver with Zadig; LEGO's software may then lose it until you change back.";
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
