import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { otherFirmware, Status } from './errors.js';
import { DRAWS_STATUS_LINE, MENU, MENU_RESTART, readMenu, type Menu } from './menu.js';
import { uint16, uint32, type Wire } from './wire.js';

// Offsets in the map of the firmware's display. Before its flags lie pointers: never write there.
const DISPLAY = { module: 0x000a0001, flags: 117, screen: 119, popUp: 919 };
const SCREEN_BYTES = 800;
const SHOWS_POP_UP = 0x08;
const READ_HEADER = 9;
const WRITE_HEADER = 10;

/** Calls `visit` with each pixel's place in the brick's buffer, where a byte is eight pixels down, the top one lowest. */
function forEachPixel(visit: (x: number, y: number, at: number, bit: number) => void): void {
  for (let down = 0; down < SCREEN.height; down++) {
    for (let x = 0; x < SCREEN.width; x++)
      visit(x, SCREEN.height - 1 - down, (down >> 3) * SCREEN.width + x, 1 << (down & 7));
  }
}

/** Whether the menu is still idle while a picture hides it. */
const isHidden = ({ isIdle, flags }: Menu): boolean => isIdle && (flags & DRAWS_STATUS_LINE) === 0;

/** Whether a message of the firmware's, such as that of a low battery, covers the screen. */
export async function showsPopUp(wire: Wire): Promise<boolean> {
  const reply = await wire.ask('readMap', uint32(DISPLAY.module), uint16(DISPLAY.flags), uint16(1));
  return reply.status === Status.done && (reply.bytes[6]! & SHOWS_POP_UP) !== 0;
}

/** The brick's display. */
export class Screen {
  /** What we last put there, as long as nothing else is known to have drawn. */
  #shown: Uint8Array | undefined;
  /** The menu's own screen. Restarting the menu would not bring back all of it, such as the text of NXT Program. */
  #covered: Uint8Array | undefined;
  #state: 'free' | 'over-menu' | 'over-program' | 'pressed' = 'free';

  constructor(private readonly wire: Wire) {}

  get wasButtonPressed(): boolean {
    return this.#state === 'pressed';
  }

  async capture(): Promise<Bitmap> {
    const start = DISPLAY.screen - DISPLAY.flags;
    const usual = await this.#read(DISPLAY.flags, start + SCREEN_BYTES);
    const buffer =
      usual[0]! & SHOWS_POP_UP ? await this.#read(DISPLAY.popUp, SCREEN_BYTES) : usual.subarray(start);
    const bitmap = new Bitmap(SCREEN);
    forEachPixel((x, y, at, bit) => bitmap.set(x, y, (buffer[at]! & bit) !== 0));
    return bitmap;
  }

  /** Returns false if something else may draw on the screen. */
  async show(bitmap: Bitmap): Promise<boolean> {
    if (this.wasButtonPressed) return false;
    const buffer = new Uint8Array(SCREEN_BYTES);
    forEachPixel((x, y, at, bit) => (buffer[at]! |= bitmap.get(x, y) ? bit : 0));

    const menu = await readMenu(this.wire);
    if (this.#state === 'over-menu') {
      if (!isHidden(menu)) return this.#giveWay();
    } else if (menu.isIdle) await this.#hide(menu);
    else {
      // Presses cannot be seen here, so painting again and again could hide a dialog from its user.
      if (this.#state === 'free') await this.#paint(buffer);
      this.#state = 'over-program';
      return false;
    }

    if (!(await this.#paint(buffer))) return true;
    const after = await readMenu(this.wire);
    if (isHidden(after)) return true;
    // The press came while we painted, so part of the picture lies over what the menu drew.
    if (after.isIdle) await this.#write(MENU.module, MENU.state, [MENU_RESTART]);
    return this.#giveWay();
  }

  async restoreMenu(): Promise<void> {
    const covered = this.#covered;
    this.#state = 'free';
    this.#covered = undefined;
    if (!isHidden(await readMenu(this.wire))) return;
    if (covered) await this.#paint(covered);
    const menu = await readMenu(this.wire);
    if (covered && isHidden(menu))
      await this.#write(MENU.module, MENU.flags, [menu.flags | DRAWS_STATUS_LINE]);
    else if (menu.isIdle) await this.#write(MENU.module, MENU.state, [MENU_RESTART]);
  }

  async #hide(menu: Menu): Promise<void> {
    this.#shown = this.#covered = undefined;
    // If it is hidden already, the screen holds an earlier client's picture.
    if (!isHidden(menu)) {
      await this.#write(MENU.module, MENU.flags, [menu.flags & ~DRAWS_STATUS_LINE]);
      this.#covered = await this.#read(DISPLAY.screen, SCREEN_BYTES);
    }
    this.#state = 'over-menu';
  }

  #giveWay(): false {
    this.#state = 'pressed';
    this.#covered = undefined;
    return false;
  }

  /** Sends what differs from the last picture, if that is known to be there still. Returns whether anything did. */
  async #paint(buffer: Uint8Array): Promise<boolean> {
    const before = this.#state === 'over-menu' ? this.#shown : undefined;
    this.#shown = undefined;
    const longest = this.wire.longestMessage - WRITE_HEADER;
    const differs = (at: number): boolean => buffer[at] !== before?.[at];
    for (let at = 0; at < SCREEN_BYTES; at++) {
      if (!differs(at)) continue;
      let last = Math.min(at + longest, SCREEN_BYTES) - 1;
      while (!differs(last)) last--;
      await this.#write(DISPLAY.module, DISPLAY.screen + at, buffer.subarray(at, last + 1));
      at = last;
    }
    this.#shown = buffer;
    return buffer.some((_, at) => differs(at));
  }

  async #read(start: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length;) {
      const count = Math.min(this.wire.longestMessage - READ_HEADER, length - at);
      const reply = await this.wire.ask('readMap', uint32(DISPLAY.module), uint16(start + at), uint16(count));
      const piece = reply.orThrow().bytes.subarray(6, 6 + count);
      if (piece.length === 0) throw otherFirmware();
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }

  async #write(module: number, offset: number, bytes: Uint8Array | number[]): Promise<void> {
    (await this.wire.ask('writeMap', uint32(module), uint16(offset), uint16(bytes.length), bytes)).orThrow();
  }
}
