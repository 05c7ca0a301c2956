import {
  flashPagesFor,
  isDamagingSize,
  isMiscountedSize,
  MOST_FILES,
  MOST_FLASH_BYTES,
} from '../analyse/flash.js';
import { describeActivity, readActivity } from './activity.js';
import { withGapsCovered } from './cover-gaps.js';
import { BrickError, errorFor, otherFirmware, Status } from './errors.js';
import { findOpenWrites, HANDLES } from './free-flash.js';
import { isPlayer, isPlayerSize } from './player.js';
import { runningProgram } from './programs.js';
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
/** The firmware keeps these files in one piece, whatever it is asked. */
const ONE_PIECE_NAME = /.\.(rxe|sys|rtm)/i;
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
    if ((isDamagingSize(listed) && !LOG_NAME.test(name)) || listed > MOST_FLASH_BYTES)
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
    const fields = [nameField(name), uint32(bytes.length)];
    if (!isMiscountedSize(bytes.length) || !(inOnePiece || ONE_PIECE_NAME.test(name)))
      return this.#fill(await this.#open(command, ...fields), bytes, options);

    await this.closeLeftovers();
    await this.#refreshFreeBytes();
    try {
      // `#open` would take the cover for a leftover, and close it.
      await withGapsCovered(this.wire, flashPagesFor(bytes.length), async () =>
        this.#fill(await this.wire.ask(command, ...fields), bytes, options),
      );
    } finally {
      if (!this.wire.isBroken) await this.#refreshFreeBytes();
    }
  }

  async #fill(opened: Reply, bytes: Uint8Array, options: TransferOptions): Promise<void> {
    const { handle } = opened.orThrow();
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

  /** While any write is open, deleting makes the brick forget that file's flash pages. */
  async closeLeftovers(): Promise<void> {
    if (!this.#hasSwept && !(await this.#sweep())) throw errorFor(Status.fileOpen);
  }

  /**
   * Frees the flash of abandoned writes, and corrects the brick's figure for it. Returns false if that figure may
   * still be too low, because the open writes may be those of a user's program or of the menu.
   */
  async recoverFlash(): Promise<boolean> {
    try {
      if (!(await this.#sweep()) && !(await this.#closeWritesBesideProgram())) return false;
      // Another client may leave a write open before we come to change a file.
      this.#hasSwept = false;
      await this.#refreshFreeBytes();
      return true;
    } catch (error) {
      // A program may hold every handle, which is no reason to fail whoever only wants the figure.
      if (error instanceof BrickError && error.code === 'file-busy') return false;
      throw error;
    }
  }

  /** A program or the data logger may be writing a file, which a deletion or a cancelled transfer would damage. */
  async requireNoProgram(): Promise<void> {
    const activity = await readActivity(this.wire);
    if (activity) throw new BrickError('program-running', describeActivity(activity));
  }

  /** A player writes no file, so any write beside it is a leftover. Returns whether a program runs with none open. */
  async #closeWritesBesideProgram(): Promise<boolean> {
    const name = await runningProgram(this.wire);
    if (name === undefined) return false;
    const writes = await findOpenWrites(this.wire);
    if (writes.length === 0) return true;
    const file = (await this.list()).find((each) => isSameName(each.name, name));
    if (!file || !isPlayerSize(file.size) || !isPlayer(await this.read(file))) return false;
    if ((await runningProgram(this.wire)) !== name) return false;
    for (const handle of writes) await this.wire.ask('close', [handle]);
    return true;
  }

  /** Only a deletion corrects the brick's figure, even one that finds no file and so changes nothing. */
  async #refreshFreeBytes(): Promise<void> {
    if (!(await this.find(UNUSED_NAME))) await this.wire.ask('delete', nameField(UNUSED_NAME));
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
    if (await readActivity(this.wire)) return false;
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
