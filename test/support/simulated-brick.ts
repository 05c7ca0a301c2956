import { isSameName, layoutFor, matches, SimulatedFlash, type StoredFile } from './simulated-flash';
import { RUNNER_MODULE, SimulatedPrograms } from './simulated-programs';

type Write = { kind: 'write'; file: StoredFile; written: number; isSpoilt: boolean; isForgotten: boolean };
type Search = { kind: 'search'; pattern: string; position: number };
type Handle = { kind: 'read'; file: StoredFile; position: number } | Write | Search;

const DISPLAY = 0x000a0001;
const MENU = 0x000c0001;

const little = (value: number, length: number) =>
  Array.from({ length }, (_, at) => (value >> (8 * at)) & 0xff);
const padded = (text: string, length = 20) => Array.from({ length }, (_, at) => text.charCodeAt(at) || 0);

/**
 * An NXT, as far as files and the screen go. Where a real one would quietly damage its flash, this one throws, and
 * notes it in `misuses`.
 */
export class SimulatedBrick {
  readonly flash: SimulatedFlash;
  readonly handles: (Handle | undefined)[] = new Array(16).fill(undefined);
  readonly display = new Uint8Array(1720);
  readonly menu = new Uint8Array(40);
  readonly misuses: string[] = [];
  readonly programs: SimulatedPrograms;
  name = 'NXT';
  address = [0x00, 0x16, 0x53, 1, 2, 3];
  millivolts = 8000;
  /** What the menu's data logger or a program writes to. */
  #log: Handle | undefined;
  readonly #isEnhanced: boolean;
  readonly #longest: number;

  constructor({ firmware, link = 'usb' }: { firmware: '1.29' | '1.32'; link?: 'usb' | 'bluetooth' }) {
    this.#isEnhanced = firmware === '1.32';
    this.#longest = link === 'usb' ? 64 : 128;
    this.flash = new SimulatedFlash(this.#isEnhanced ? 410 : 477);
    this.programs = new SimulatedPrograms(this.flash, (what) => this.#misuse(what));
    this.display[117] = 0x03;
    this.display[1719] = this.#isEnhanced ? 0x5a : 0;
    this.menu.set([0x80, 0x07], 26);
  }

  /** The name of the program that is running. */
  get program() {
    return this.programs.running;
  }

  set program(name: string | undefined) {
    this.programs.running = name;
  }

  /** The finished files, by name. */
  get contents() {
    return Object.fromEntries(this.flash.files.map(({ name, bytes }) => [name, bytes]));
  }

  /** Puts files there, as another client would have. */
  load(files: Record<string, Uint8Array>) {
    for (const [name, bytes] of Object.entries(files))
      this.flash.files.unshift({
        name,
        bytes,
        pages: this.flash.reserve(bytes.length, true)!,
        isLinear: true,
      });
    return this;
  }

  /** A data file that a program has not filled. */
  loadUnfilled(name: string, bytes: Uint8Array, reserved: number) {
    const pages = this.flash.reserve(reserved, false)!;
    this.flash.files.unshift({ name, bytes, pages, isLinear: false, reserved });
  }

  /** Any button wakes the menu, which draws `screen`. */
  press(screen: Uint8Array) {
    this.menu[26] |= 0x80;
    this.display.set(screen, 119);
  }

  /** NXT Datalog, which is no program, but takes all the free flash. */
  startDatalog() {
    const handle = this.handles.indexOf(undefined);
    this.#openWrite(handle, 'OBD_1.log', this.flash.room, false);
    this.#log = this.handles[handle];
    this.menu.set([0xc0, 0x06], 26);
  }

  /** The running program opens a file, which is closed when it is stopped. */
  startProgramLog(size: number) {
    const handle = this.handles.indexOf(undefined);
    this.#openWrite(handle, 'run.log', size, false);
    this.#log = this.handles[handle];
  }

  /** The View screen makes the menu busy, and opens no file. */
  showView() {
    this.menu.set([0xc0, 0x06], 26);
  }

  /** So does the warning of a low battery. */
  showPopUp() {
    this.menu[26] |= 0x40;
    this.display[117] |= 0x08;
  }

  /** A write that a cut Bluetooth link has left open. */
  leaveWriteOpen(size: number) {
    this.#openWrite(this.handles.indexOf(undefined), 'cut.ric', size, true);
  }

  unplug() {
    for (const [number, handle] of this.handles.entries()) if (handle !== this.#log) this.#close(number);
  }

  answer(message: Uint8Array): Uint8Array | undefined {
    const [kind, opcode] = message;
    if ((kind & 0x7f) > 1) return undefined;
    const body =
      kind & 1
        ? this.#system(Buffer.concat([message, Buffer.alloc(64)]), message.length)
        : this.#direct(Buffer.from(message));
    return kind & 0x80 ? undefined : Uint8Array.from([0x02, opcode, ...body]);
  }

  #misuse(what: string): never {
    this.misuses.push(what);
    throw new Error(`This damages a real brick: ${what}.`);
  }

  #direct(request: Buffer) {
    const opcode = request[1];
    if (opcode === 0x00) return [this.programs.start(request.toString('latin1', 2, 22).split('\0')[0])];
    if (opcode === 0x01) {
      if (this.program !== undefined && this.#log) {
        const handle = this.handles.indexOf(this.#log);
        this.#log = undefined;
        this.#close(handle);
      }
      return [this.programs.stop()];
    }
    const running = this.programs.reported;
    const replies: Record<number, number[]> = {
      0x03: [0],
      0x0b: [0, ...little(this.millivolts, 2)],
      0x0d: [0, ...little(600_000, 4)],
      0x11: [running ? 0 : 0xec, ...padded(running ?? '')],
    };
    return replies[opcode] ?? [0xbe];
  }

  /** The reply from its status on. */
  #system(request: Buffer, length: number): number[] {
    const nameAt = (at: number) => request.toString('latin1', at, at + 20).split('\0')[0];
    const [, opcode, handle] = request;
    const name = nameAt(2);
    switch (opcode) {
      case 0x80:
        return this.#withHandle(name, 4, (free) => this.#openRead(free, name));
      case 0x81:
      case 0x89: {
        const isLinear = opcode === 0x89 || /\.(rxe|sys|rtm)/i.test(name.slice(1));
        return this.#withHandle(name, 0, (free) => [
          this.#openWrite(free, name, request.readUInt32LE(22), isLinear),
          free,
        ]);
      }
      case 0x82:
        return this.#read(handle, request.readUInt16LE(3));
      case 0x83:
        return this.#write(handle, request.subarray(3, length));
      case 0x84:
        // A running program holds a handle for its own file, and no request tells which.
        if (this.program !== undefined && !this.handles[handle])
          this.#misuse("closing a handle that may be the running program's");
        return [this.#close(handle), handle];
      case 0x85: {
        const [status] = this.#withHandle(name, 0, () => [this.#delete(name)]);
        this.flash.reportedRoom = this.flash.room;
        return [status, ...padded(name)];
      }
      case 0x86:
        return this.#withHandle(name, 24, (free) => {
          const reply = this.#findNext(
            (this.handles[free] = { kind: 'search', pattern: name, position: -1 }),
            free,
          );
          if (reply[0] !== 0) this.handles[free] = undefined;
          return reply;
        });
      case 0x87: {
        const search = this.handles[handle];
        return search?.kind === 'search' ? this.#findNext(search, handle) : [0x87, handle, ...padded('', 24)];
      }
      case 0x88:
        return [0, 0x7c, 0x01, this.#isEnhanced ? 32 : 29, 0x01];
      case 0x94:
      case 0x95:
        return this.#useMap(request);
      case 0x9b:
        return [
          0,
          ...padded(this.name, 15),
          ...this.address,
          0,
          ...little(0, 4),
          ...little(this.flash.reportedRoom, 4),
        ];
      case 0x97:
      case 0xa0:
      case 0xa4:
        return this.#misuse(`the command ${opcode.toString(16)}`);
    }
    if (opcode !== 0xa3 || !this.#isEnhanced) return new Array(length).fill(0);
    const [status, free] = this.#withHandle(nameAt(22), 0, (own) => [this.#rename(name, nameAt(22)), own]);
    return [status, free, ...padded(name), ...padded(nameAt(22))];
  }

  /** `rest` is how many bytes follow the handle in the reply. */
  #withHandle(name: string, rest: number, work: (handle: number) => number[]) {
    const free = this.handles.indexOf(undefined);
    if (free < 0) return [0x81, 0, ...padded('', rest)];
    return name.length > 19 ? [0x92, free, ...padded('', rest)] : work(free);
  }

  #newest(pattern: string) {
    return this.flash.files.find(({ name }) => matches(pattern, name));
  }

  #all<Kind extends Handle['kind']>(kind: Kind) {
    return this.handles.filter((handle) => handle?.kind === kind) as Extract<Handle, { kind: Kind }>[];
  }

  #isOpen(file: StoredFile) {
    return (
      this.#all('read').some((reader) => reader.file === file) || isSameName(file.name, this.program ?? '\0')
    );
  }

  #openRead(handle: number, name: string) {
    const file = this.#newest(name);
    if (!file) return [0x87, handle, ...little(0, 4)];
    this.handles[handle] = { kind: 'read', file, position: 0 };
    if (file.bytes.length > 0) return [0, handle, ...little(file.bytes.length, 4)];
    this.#close(0);
    return [0x87, 0, ...little(0, 4)];
  }

  #openWrite(handle: number, name: string, size: number, isLinear: boolean) {
    const writes = this.#all('write');
    if (this.#newest(name) || writes.some(({ file }) => isSameName(file.name, name))) return 0x8f;
    if (this.flash.files.length + writes.length >= 127) return 0x83;
    if (writes.length >= 4) return 0x8c;
    if (size > this.flash.room) return 0x82;
    const pages = this.flash.reserve(size, isLinear);
    if (!pages) return 0x89;
    const { isDamaged, taken } = layoutFor(size);
    const isAstray = pages.length < taken || (isLinear && pages.at(-1) !== pages[0] + taken - 1);
    if (isAstray) this.misuses.push(`a file of ${size} bytes whose last ones go astray`);
    if (isDamaged) this.#misuse(`a file of ${size} bytes`);
    const file = { name, bytes: new Uint8Array(size), pages, isLinear };
    this.handles[handle] = { kind: 'write', file, written: 0, isSpoilt: false, isForgotten: false };
    return 0;
  }

  #read(handle: number, count: number) {
    const reader = this.handles[handle];
    const given = Math.min(count, this.#longest - 6);
    const data = new Uint8Array(given);
    let status = 0x93;
    if (reader?.kind === 'read') {
      const rest = reader.file.bytes.subarray(reader.position, reader.position + given);
      data.set(rest);
      reader.position += rest.length;
      status = rest.length < given ? 0x85 : 0;
    }
    // The recordings do this on purpose, so it is only noted.
    if (count > given) this.misuses.push(`a read of ${count} bytes`);
    return [status, handle, ...little(count, 2), ...data];
  }

  #write(handle: number, data: Uint8Array) {
    const write = this.handles[handle];
    if (write?.kind !== 'write') return [0x93, handle, 0, 0];
    if (write.isForgotten) this.#misuse('a write that was open while another was abandoned');
    const accepted = data.subarray(0, write.file.bytes.length - write.written);
    write.file.bytes.set(accepted, write.written);
    write.written += accepted.length;
    write.isSpoilt ||= accepted.length < data.length;
    return [write.isSpoilt ? 0x84 : 0, handle, ...little(accepted.length, 2)];
  }

  #close(number: number) {
    const handle = this.handles[number];
    if (number > 15) return 0;
    if (!handle) return 0x88;
    if (handle === this.#log) this.#misuse('closing a log that is being written');
    this.handles[number] = undefined;
    if (handle.kind !== 'write') return 0;
    if (handle.isSpoilt || handle.written < handle.file.bytes.length) {
      this.flash.rebuild();
      for (const other of this.#all('write')) other.isForgotten = true;
    } else {
      if (handle.isForgotten) this.#misuse('a write that was open while another was abandoned');
      this.flash.files.unshift(handle.file);
      for (const search of this.#all('search')) search.position++;
    }
    return 0;
  }

  #delete(pattern: string) {
    const file = this.#newest(pattern);
    if (!file) return 0x87;
    if (this.#isOpen(file)) return 0x8b;
    if (this.#all('write').length > 0) this.#misuse('a deletion while a write is open');
    const position = this.flash.files.indexOf(file);
    this.flash.files.splice(position, 1);
    for (const search of this.#all('search')) if (search.position > position) search.position--;
    this.flash.rebuild();
    return 0;
  }

  #rename(from: string, to: string) {
    if (this.#newest(to)) return 0x8f;
    if (from.length > 19) return 0x92;
    const file = this.#newest(from);
    if (!file) return 0x87;
    if (this.#isOpen(file)) return 0x8b;
    file.name = to;
    return 0;
  }

  #findNext(search: Search, handle: number) {
    const position = this.flash.files.findIndex(
      ({ name }, at) => at > search.position && matches(search.pattern, name),
    );
    if (position < 0) return [0x87, handle, ...padded('', 24)];
    search.position = position;
    const { name, bytes, reserved } = this.flash.files[position];
    return [0, handle, ...padded(name), ...little(reserved ?? bytes.length, 4)];
  }

  #useMap(request: Buffer) {
    const isRead = request[1] === 0x94;
    const [module, offset] = [request.readUInt32LE(2), request.readUInt16LE(6)];
    const count = Math.min(request.readUInt16LE(8), isRead ? this.#longest - 9 : Infinity);
    const menu = isRead && this.programs.keepsMenuBusy ? this.menu.with(26, 0xc0).with(27, 0x06) : this.menu;
    const map = { [DISPLAY]: this.display, [MENU]: menu, [RUNNER_MODULE]: this.programs.map }[module];
    const status = !map ? 0x90 : offset + count > map.length ? 0x91 : 0;
    const header = [status, ...little(module, 4), ...little(status === 0 ? count : 0, 2)];
    if (isRead)
      return [...header, ...(status === 0 ? map!.subarray(offset, offset + count) : new Uint8Array(count))];
    if (status !== 0) return header;

    if (module === DISPLAY && offset < 117 && count > 0) this.#misuse("a write over the display's pointers");
    map!.set(request.subarray(10, 10 + count), offset);
    if (module === MENU && this.menu[27] === 0x06) {
      this.menu.set([0x80, 0x07], 26);
      this.display.fill(0, 119, 919);
    }
    return header;
  }
}
