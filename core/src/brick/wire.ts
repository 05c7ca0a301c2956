import { TaskQueue } from '../io/task-queue.js';
import { BrickError, errorFor, otherFirmware, Status } from './errors.js';
import type { Link } from './link.js';

const DIRECT = 0;
const SYSTEM = 1;
const REPLY = 2;
const NAME_BYTES = 20;

/** All that we ever send: its kind, its opcode, and the length of its reply without any data. */
const COMMANDS = {
  openRead: [SYSTEM, 0x80, 8],
  openWrite: [SYSTEM, 0x81, 4],
  read: [SYSTEM, 0x82, 6],
  write: [SYSTEM, 0x83, 6],
  close: [SYSTEM, 0x84, 4],
  delete: [SYSTEM, 0x85, 23],
  findFirst: [SYSTEM, 0x86, 28],
  findNext: [SYSTEM, 0x87, 28],
  versions: [SYSTEM, 0x88, 7],
  openWriteLinear: [SYSTEM, 0x89, 4],
  readMap: [SYSTEM, 0x94, 9],
  writeMap: [SYSTEM, 0x95, 9],
  deviceInfo: [SYSTEM, 0x9b, 33],
  startProgram: [DIRECT, 0x00, 3],
  stopProgram: [DIRECT, 0x01, 3],
  battery: [DIRECT, 0x0b, 5],
  keepAlive: [DIRECT, 0x0d, 7],
  currentProgram: [DIRECT, 0x11, 23],
} as const;

export type MessageName = keyof typeof COMMANDS;

export const uint16 = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
export const uint32 = (value: number): number[] => [...uint16(value), ...uint16(value >>> 16)];

/** A name is bytes, which we hold as the characters of the same codes. */
export function nameField(name: string): number[] {
  return Array.from({ length: NAME_BYTES }, (_, at) => name.charCodeAt(at) || 0);
}

export function fitsNameField(name: string): boolean {
  return name.length < NAME_BYTES && [...name].every((character) => character > '\0' && character <= '\xff');
}

/** Offsets count from the byte after the status. */
export class Reply {
  readonly status: number;
  readonly bytes: Uint8Array;

  constructor(message: Uint8Array) {
    this.status = message[2]!;
    this.bytes = message.subarray(3);
  }

  get handle(): number {
    return this.bytes[0]!;
  }

  number(at: number, length: number): number {
    return this.bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  text(at: number, length: number = NAME_BYTES): string {
    return String.fromCharCode(...this.bytes.subarray(at, at + length)).split('\0')[0]!;
  }

  orThrow(): this {
    if (this.status !== Status.done) throw errorFor(this.status);
    return this;
  }
}

/** Messages over a link, one at a time. A read or a write cannot be repeated, so after one failure nothing more is sent. */
export class Wire {
  readonly longestMessage: number;
  readonly #queue = new TaskQueue();
  #failure: BrickError | undefined;

  constructor(private readonly link: Link) {
    this.longestMessage = Math.min(link.longestMessage ?? 64, 128);
  }

  get isBroken(): boolean {
    return this.#failure !== undefined;
  }

  ask(command: MessageName, ...fields: Iterable<number>[]): Promise<Reply> {
    const [kind, opcode, length] = COMMANDS[command];
    const message = Uint8Array.from([kind, opcode, ...fields.flatMap((field) => [...field])]);
    return this.#queue.take(async () => {
      if (this.#failure) throw this.#failure;
      try {
        const reply = await this.link.exchange(message);
        if (reply[0] !== REPLY || reply[1] !== opcode || reply.length < length) throw otherFirmware();
        return new Reply(reply);
      } catch (cause) {
        const lost =
          'The connection to the brick was lost. See that it is switched on, and plugged in or in reach, and connect again.';
        throw (this.#failure =
          cause instanceof BrickError ? cause : new BrickError('disconnected', lost, { cause }));
      }
    });
  }

  close(): Promise<void> {
    return this.#queue.take(() => {
      this.#failure ??= new BrickError('disconnected', 'The connection to the brick has been closed.');
      return this.link.close();
    });
  }
}
