import { isDamagingSize, MOST_FILES } from '../analyse/flash.js';
import { BrickError, errorFor, otherFirmware, Status } from './errors.js';
import { runningProgram } from './programs.js';
import { readMenu } from './menu.js';
import { fitsNameField, nameField, uint16, uint32, type MessageName, type Reply, type Wire } from './wire.js';

export interface BrickFile {
  /** Any characters up to U+00FF: clean it before you use it on a disk or in a terminal. */
  readonly name: string;
  readonly size: number;
}

export interface TransferOptions {
  /** An `AbortSignal` will do. It is looked at between messages. */
  readonly signal?: { readonly aborted: boolean };
  /** Gets the share that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const HANDLES = 16;
const LARGEST_FILE = 256 * 1024;
const READ_HEADER = 6;
const WRITE_HEADER = 3;
/** What a brick answers when another client has left handles open. */
const LEFTOVERS: readonly number[] = [
  Status.noHandles,
  Status.tooManyWrites,
  Status.fileOpen,
  Status.exists,
  Status.noSpace,
  Status.notInOnePiece,
  Status.tooManyFiles,
];
/** A log that was cropped to a damaging size is sound. */
const LOG_NAME = /\.(log|rdt|dat|txt|csv)$/i;
const UNUSED_NAME = 'no such file.tmp';

/** The brick ignores the case of ASCII letters only. */
export function isSameName(a: string, b: string): boolean {
  const fold = (name: string): string => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  return fold(a) === fold(b);
}

/** The steps of file operations. None leaves a handle open, unless the link fails. */
export class Files {
  #hasSwept = false;

  constructor(private readonly wire: Wire) {}

  /** Newest first. */
  async list(): Promise<BrickFile[]> {
    const first = await this.#open('findFirst', nameField('*.*'));
    if (first.status === Status.notFound) return [];
    const files: BrickFile[] = [];
    return this.#closing(first.orThrow().handle, async () => {
      for (
        let hit = first;
        hit.status !== Status.notFound;
        hit = await this.wire.ask('findNext', [first.handle])
      )
        if (files.push(fileIn(hit.orThrow())) > MOST_FILES) throw otherFirmware();
      return files;
    });
  }

  /** The brick treats every name as a pattern, and takes the newest match. So a name is used only if it matches this file. */
  async find(name: string): Promise<BrickFile | undefined> {
    if (!fitsNameField(name)) return undefined;
    const hit = await this.#open('findFirst', nameField(name));
    if (hit.status === Status.notFound) return undefined;
    await this.wire.ask('close', [hit.orThrow().handle]);
    const file = fileIn(hit);
    if (isSameName(file.name, name)) return file;
    throw new BrickError(
      'bad-name',
      'The brick takes a name with a star for a pattern, which matches another file. Name each file in full.',
    );
  }

  async read({ name, size: listed }: BrickFile, options: TransferOptions = {}): Promise<Uint8Array> {
    // Opening an empty file would close a handle of someone else's.
    if (listed === 0) return new Uint8Array(0);
    if ((isDamagingSize(listed) && !LOG_NAME.test(name)) || listed > LARGEST_FILE)
      throw new BrickError(
        'bad-size',
        'The firmware damages files of this size, and may crash on reading one. It can only be deleted.',
      );
    const opened = (await this.#open('openRead', nameField(name))).orThrow();
    return this.#closing(opened.handle, async () => {
      // A data file is listed with the size that was reserved for it, and opens with the size that was written.
      const size = opened.number(1, 4);
      if (size > listed)
        throw new BrickError('not-stored', 'The file on the brick has just changed. Try again.');
      const bytes = new Uint8Array(size);
      for (const [at, count] of pieces(size, this.wire.longestMessage - READ_HEADER, options)) {
        const piece = (await this.wire.ask('read', [opened.handle], uint16(count)))
          .orThrow()
          .bytes.subarray(3);
        if (piece.length !== count) throw otherFirmware();
        bytes.set(piece, at);
      }
      return bytes;
    });
  }

  /** Only a file in one piece can be drawn. One that is closed short of its size vanishes. */
  async write(
    name: string,
    bytes: Uint8Array,
    options: TransferOptions = {},
    inOnePiece = true,
  ): Promise<void> {
    const command = inOnePiece ? 'openWriteLinear' : 'openWrite';
    const { handle } = (await this.#open(command, nameField(name), uint32(bytes.length))).orThrow();
    await this.#closing(handle, async () => {
      try {
        for (const [at, count] of pieces(bytes.length, this.wire.longestMessage - WRITE_HEADER, options))
          (await this.wire.ask('write', [handle], bytes.subarray(at, at + count))).orThrow();
      } catch (error) {
        // Abandoning a write spoils any other that is open, just as deleting does.
        if (!this.#hasSwept && !this.wire.isBroken) await this.#sweep(handle);
        throw error;
      }
    });
  }

  /** `name` must be no pattern, or one that `find` has just matched to this very file. The file may be gone already. */
  async delete(name: string): Promise<void> {
    await this.closeLeftovers();
    const reply = await this.#open('delete', nameField(name));
    if (reply.status !== Status.notFound) reply.orThrow();
  }

  /** While any write is open, deleting makes the brick forget that file's flash pages. An open write cannot be detected. */
  async closeLeftovers(): Promise<void> {
    if (!this.#hasSwept && !(await this.#sweep())) throw errorFor(Status.fileOpen);
  }

  /** Frees the flash of abandoned writes, unless the brick is at work. Only a deletion corrects its figure, even a failed one. */
  async recoverFlash(): Promise<void> {
    if ((await this.#sweep()) && !(await this.find(UNUSED_NAME))) await this.delete(UNUSED_NAME);
  }

  /** A program or the data logger may be writing a file, which a deletion or a cancelled transfer would damage. */
  async requireNoProgram(): Promise<void> {
    const work = await this.#work();
    if (work)
      throw new BrickError('program-running', `${work} Stop it with the dark grey button, and try again.`);
  }

  /** A sentence for what the brick is at work on, if anything. */
  async #work(): Promise<string | undefined> {
    if ((await runningProgram(this.wire)) !== undefined) return 'A program is running on the brick.';
    return (await readMenu(this.wire)).isBusy ? 'The brick is busy, perhaps with NXT Datalog.' : undefined;
  }

  /** Sends a command that takes a handle, and repeats it if another client's open handles blocked it. */
  async #open(command: MessageName, ...fields: number[][]): Promise<Reply> {
    const reply = await this.wire.ask(command, ...fields);
    return LEFTOVERS.includes(reply.status) && (await this.#sweep())
      ? this.wire.ask(command, ...fields)
      : reply;
  }

  /** Closes every handle but our own, unless a program or the data logger may own them. Returns whether it did. */
  async #sweep(own?: number): Promise<boolean> {
    if (await this.#work()) return false;
    for (let handle = 0; handle < HANDLES; handle++)
      if (handle !== own) await this.wire.ask('close', [handle]);
    return (this.#hasSwept = true);
  }

  async #closing<Result>(handle: number, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } finally {
      if (!this.wire.isBroken) await this.wire.ask('close', [handle]);
    }
  }
}

function fileIn(hit: Reply): BrickFile {
  return { name: hit.text(1), size: hit.number(21, 4) };
}

export function throwIfCancelled({ signal }: TransferOptions): void {
  if (signal?.aborted) throw new BrickError('cancelled', 'The transfer was cancelled.');
}

function* pieces(
  size: number,
  longest: number,
  options: TransferOptions,
): Generator<[at: number, count: number]> {
  for (let at = 0; at < size; at += longest) {
    throwIfCancelled(options);
    options.onProgress?.(at / size);
    yield [at, Math.min(longest, size - at)];
  }
  options.onProgress?.(1);
}
