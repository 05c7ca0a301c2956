import { Bitmap } from '../draw/bitmap.js';
import { SCREEN } from '../draw/rect.js';
import { otherFirmware, Status } from './errors.js';
import { uint16, uint32, type Wire } from './wire.js';

// Offsets in the maps of two of the firmware's modules. Before the display's flags lie pointers: never write there.
const DISPLAY = { module: 0x000a0001, flags: 117, screen: 119, popUp: 919 };
const MENU = { module: 0x000c0001, flags: 26, state: 27 };
const SCREEN_BYTES = 800;
const SHOWS_POP_UP = 0x08;
const DRAWS_STATUS_LINE = 0x80;
const MENU_IDLE = 0x07;
const MENU_RESTART = 0x06;
const READ_HEADER = 9;
const WRITE_HEADER = 10;

/** Calls `visit` with each pixel's place in the brick's buffer, where a byte is eight pixels down, the top one lowest. */
function forEachPixel(visit: (x: number, y: number, at: number, bit: number) => void): void {
  for (let down = 0; down < SCREEN.height; down++) {
    for (let x = 0; x < SCREEN.width; x++)
      visit(x, SCREEN.height - 1 - down, (down >> 3) * SCREEN.width + x, 1 << (down & 7));
  }
}

/** The brick's display. */
export class Screen {
  readonly #wire: Wire;
  /** What we last put there, as long as nothing else is known to have drawn. */
  #shown: Uint8Array | undefined;

  constructor(wire: Wire) {
    this.#wire = wire;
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

  /** Returns false if a program or a dialog has the screen, and may draw over the picture. */
  async show(bitmap: Bitmap): Promise<boolean> {
    const buffer = new Uint8Array(SCREEN_BYTES);
    forEachPixel((x, y, at, bit) => (buffer[at]! |= bitmap.get(x, y) ? bit : 0));

    const flags = await this.#idleMenuFlags();
    const hasDrawn = flags === undefined || (flags & DRAWS_STATUS_LINE) !== 0;
    if (hasDrawn && flags !== undefined)
      await this.#write(MENU.module, MENU.flags, [flags & ~DRAWS_STATUS_LINE]);
    const before = hasDrawn ? undefined : this.#shown;
    this.#shown = undefined;

    const longest = this.#wire.longestMessage - WRITE_HEADER;
    const differs = (at: number): boolean => buffer[at] !== before?.[at];
    for (let at = 0; at < SCREEN_BYTES; at++) {
      if (!differs(at)) continue;
      let last = Math.min(at + longest, SCREEN_BYTES) - 1;
      while (!differs(last)) last--;
      await this.#write(DISPLAY.module, DISPLAY.screen + at, buffer.subarray(at, last + 1));
      at = last;
    }
    this.#shown = buffer;
    return flags !== undefined;
  }

  async restoreMenu(): Promise<void> {
    this.#shown = undefined;
    if ((await this.#idleMenuFlags()) !== undefined)
      await this.#write(MENU.module, MENU.state, [MENU_RESTART]);
  }

  async #idleMenuFlags(): Promise<number | undefined> {
    const { status, bytes } = await this.#wire.ask(
      'readMap',
      uint32(MENU.module),
      uint16(MENU.flags),
      uint16(2),
    );
    return status === Status.done && bytes[7] === MENU_IDLE ? bytes[6] : undefined;
  }

  async #read(start: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length;) {
      const count = Math.min(this.#wire.longestMessage - READ_HEADER, length - at);
      const reply = await this.#wire.ask(
        'readMap',
        uint32(DISPLAY.module),
        uint16(start + at),
        uint16(count),
      );
      const piece = reply.orThrow().bytes.subarray(6, 6 + count);
      if (piece.length === 0) throw otherFirmware();
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }

  async #write(module: number, offset: number, bytes: Uint8Array | number[]): Promise<void> {
    (await this.#wire.ask('writeMap', uint32(module), uint16(offset), uint16(bytes.length), bytes)).orThrow();
  }
}
