import { FLASH_BYTES } from '../analyse/brick-fit.js';
import { flashPagesFor, freeFlashPages, roomIn } from '../analyse/flash.js';
import type { Bitmap } from '../draw/bitmap.js';
import type { Firmware } from '../draw/firmware.js';
import { MemorySource } from '../io/source.js';
import { hex } from '../wording.js';
import { TaskQueue } from '../io/task-queue.js';
import { pause } from '../io/pausable-work.js';
import { readActivity, type Activity } from './activity.js';
import { errorFor, otherFirmware, Status } from './errors.js';
import { Files, type BrickFile, type TransferOptions } from './files.js';
import { freeBytesIn } from './free-flash.js';
import type { Link } from './link.js';
import { runningProgram, startProgram, stopProgram } from './programs.js';
import { Screen } from './screen.js';
import { send, sendBack, type Keeper, type SendOptions } from './send.js';
import { Wire } from './wire.js';

export interface BrickInfo {
  readonly name: string;
  /** Its Bluetooth address, such as `00:16:53:01:02:03`. */
  readonly address: string;
  /** Such as `1.29`. */
  readonly version: string;
  /** A guess from the version: enhanced builds exist under LEGO's numbers too. */
  readonly firmware: Firmware;
  readonly millivolts: number;
  /** The largest file for which there is flash, if it lies in one piece. */
  readonly freeBytes: number;
}

/** What a plan to change a brick's files starts from. */
export interface BrickSurvey {
  /** Its `freeBytes` are those that there will be once the running program has been stopped. */
  readonly info: BrickInfo;
  readonly files: readonly BrickFile[];
  readonly activity?: Activity;
}

const PROTOCOL = 0x017c;
const LEGOS_LAST_VERSION = 131;
/** The menu stays busy for about 750 ms after a program has ended. */
const MENU_RETURNS_MS = 1000;
const LOOK_EVERY_MS = 100;

/** An NXT brick. Operations run one at a time, in the order of their calls, and fail with a `BrickError`. */
export class Brick {
  readonly #wire: Wire;
  readonly #version: number;
  readonly #files: Files;
  readonly #screen: Screen;
  readonly #fileQueue = new TaskQueue();
  /** The screen's messages may go between those of a transfer. */
  readonly #screenQueue = new TaskQueue();

  private constructor(wire: Wire, version: number) {
    this.#wire = wire;
    this.#version = version;
    this.#files = new Files(wire);
    this.#screen = new Screen(wire);
  }

  /** Takes the link over, and closes it if there is no brick at its end. */
  static async connect(link: Link): Promise<Brick> {
    const wire = new Wire(link);
    try {
      const versions = await wire.ask('versions');
      if (versions.status !== Status.done || versions.number(0, 2) !== PROTOCOL) throw otherFirmware();
      return new Brick(wire, versions.number(3, 1) * 100 + versions.number(2, 1));
    } catch (error) {
      await wire.close();
      throw error;
    }
  }

  /** False once the link has failed. Connect again to go on. */
  get isConnected(): boolean {
    return !this.#wire.isBroken;
  }

  async info(): Promise<BrickInfo> {
    const device = (await this.#wire.ask('deviceInfo')).orThrow();
    const battery = (await this.#wire.ask('battery')).orThrow();
    return {
      name: device.text(0, 15),
      address: Array.from(device.bytes.subarray(15, 21), (byte) => hex(byte, 2)).join(':'),
      version: (this.#version / 100).toFixed(2),
      firmware: this.#version > LEGOS_LAST_VERSION ? 'enhanced' : 'lego',
      millivolts: battery.number(0, 2),
      freeBytes: freeBytesIn(device),
    };
  }

  /** Transfers do not keep a brick awake. Call this every minute. */
  async keepAwake(): Promise<void> {
    await this.#wire.ask('keepAlive');
  }

  /** Every file, newest first. */
  list(): Promise<BrickFile[]> {
    return this.#fileQueue.take(() => this.#files.list());
  }

  read(name: string, options?: TransferOptions): Promise<MemorySource> {
    return this.#fileQueue.take(
      async () => new MemorySource(await this.#files.read(await this.#named(name), options)),
    );
  }

  /** Stores a file and reads it back. Without `replace`, a name that is taken is refused. */
  send(name: string, bytes: Uint8Array, options: SendOptions = {}): Promise<void> {
    return this.#fileQueue.take(() => send(this.#files, name, bytes, this.#namingBrick(options)));
  }

  /** Like `send`, for a file that a `Keeper` was given. It also takes an empty one, or a program of 474 bytes. */
  sendBack(name: string, bytes: Uint8Array, options: SendOptions = {}): Promise<void> {
    return this.#fileQueue.take(() => sendBack(this.#files, name, bytes, this.#namingBrick(options)));
  }

  /** Frees the flash that a transfer which was cut short still holds, so that `info` tells the truth. */
  async recoverFlash(): Promise<void> {
    await this.#fileQueue.take(() => this.#files.recoverFlash());
  }

  /** Recovers the flash, and tells what there is room for and what is in the way. It stops nothing. */
  survey(): Promise<BrickSurvey> {
    return this.#fileQueue.take(async () => {
      let activity = await readActivity(this.#wire);
      for (let waited = 0; activity === 'menu' && waited < MENU_RETURNS_MS; waited += LOOK_EVERY_MS) {
        await pause(LOOK_EVERY_MS);
        activity = await readActivity(this.#wire);
      }
      const isExact = await this.#files.recoverFlash();
      const [info, files] = [await this.info(), await this.#files.list()];
      const freeBytes = isExact ? info.freeBytes : Math.max(info.freeBytes, roomBeside(files, info.firmware));
      return { info: { ...info, freeBytes }, files, activity };
    });
  }

  /** Deletes the file of exactly this name, never the match of a pattern. */
  delete(name: string): Promise<void> {
    return this.#fileQueue.take(async () => {
      await this.#files.requireNoProgram();
      await this.#files.closeLeftovers();
      await this.#files.delete((await this.#named(name)).name);
    });
  }

  /** The name of the program that is running, with `.rxe`. */
  runningProgram(): Promise<string | undefined> {
    return this.#fileQueue.take(() => runningProgram(this.#wire));
  }

  /** Stops whichever program is running, and waits until it has ended. */
  stopProgram(): Promise<void> {
    return this.#fileQueue.take(() => stopProgram(this.#wire));
  }

  /** Starts an `.rxe` until it is seen running, for about 3 seconds. So one that ends at once runs many times, and fails. */
  startProgram(name: string): Promise<void> {
    return this.#fileQueue.take(() => startProgram(this.#wire, name));
  }

  capture(): Promise<Bitmap> {
    return this.#screenQueue.take(() => this.#screen.capture());
  }

  /**
   * Puts the part of `bitmap` that lies on the screen there, until a button is pressed. After the first time, only
   * changes are sent. Returns false if a program has the screen, and may draw over it, or if `wasButtonPressed`.
   */
  show(bitmap: Bitmap): Promise<boolean> {
    return this.#screenQueue.take(() => this.#screen.show(bitmap));
  }

  /** `show` has seen a button pressed, and paints nothing more until `restoreMenu`: the user needs to see the menu. */
  get wasButtonPressed(): boolean {
    return this.#screen.wasButtonPressed;
  }

  restoreMenu(): Promise<void> {
    return this.#screenQueue.take(() => this.#screen.restoreMenu());
  }

  /** Waits for the operations that were asked for. */
  close(): Promise<void> {
    return this.#fileQueue.take(() => this.#screenQueue.take(() => this.#wire.close()));
  }

  #namingBrick(options: SendOptions): SendOptions {
    const keep = options.replace;
    const replace: Keeper | undefined = keep && (async (name, old) => keep(name, old, await this.info()));
    return { ...options, replace };
  }

  async #named(name: string): Promise<BrickFile> {
    const file = await this.#files.find(name);
    if (!file) throw errorFor(Status.notFound);
    return file;
  }
}

/** An estimate, since other builds of the firmware have other amounts of flash. */
function roomBeside(files: readonly BrickFile[], firmware: Firmware): number {
  const taken = files.reduce((sum, { size }) => sum + flashPagesFor(size), 0);
  return roomIn(Math.max(0, freeFlashPages(FLASH_BYTES[firmware]) - taken));
}
