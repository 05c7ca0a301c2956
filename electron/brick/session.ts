import { Bitmap, SCREEN } from 'ric-core';
import { Brick, isPlayer, type BrickFile, type BrickInfo } from 'ric-core/brick';
import { isPlayerSize, isSameName } from 'ric-core/brick/internal';
import { extensionOf } from 'ric-core/internal';
import { openSerialLink, openUsbLink } from 'ric-core/node';
import type { BrickProgress, ConnectedBrick, Send } from '../ipc/contract';

/** Often enough to notice a pulled cable, and to keep the brick awake. */
const CHECK_MS = 3000;
const PROGRESS_MS = 50;
const FACTORY_NAME = 'NXT';

/** What a long operation is given. */
export interface Work {
  readonly signal: AbortSignal;
  readonly tell: (progress: BrickProgress) => void;
}

function labelOf({ name, address }: BrickInfo): string {
  return name === FACTORY_NAME || name === ''
    ? `${FACTORY_NAME}-${address.slice(-5).replace(':', '')}`
    : name;
}

/** One connection to one brick, which tells the window how it is doing. */
export class BrickSession {
  readonly address: string;
  readonly label: string;
  /** A thumbnail and the canvas want the same file, and Bluetooth is slow. */
  readonly #contents = new Map<string, Promise<Uint8Array>>();
  readonly #closing = new AbortController();
  #working = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #isShowing = false;

  private constructor(
    readonly brick: Brick,
    info: BrickInfo,
    private readonly send: Send,
    private readonly onLost: (error: unknown) => void,
  ) {
    this.address = info.address;
    this.label = labelOf(info);
    this.#report(info);
    this.#checkSoon();
  }

  /** Without a port, on USB. */
  static async open(
    { port, address }: { port?: string; address?: string },
    send: Send,
    onLost: (error: unknown) => void,
  ): Promise<BrickSession> {
    const brick = await Brick.connect(
      await (port === undefined ? openUsbLink({ brick: address }) : openSerialLink(port)),
    );
    try {
      // The bar would otherwise count the flash that a cut transfer still holds.
      await brick.recoverFlash();
      return new BrickSession(brick, await brick.info(), send, onLost);
    } catch (error) {
      await brick.close();
      throw error;
    }
  }

  async pictures(): Promise<BrickFile[]> {
    this.#contents.clear();
    return (await this.brick.list()).filter(({ name }) => extensionOf(name) === 'ric');
  }

  read(name: string): Promise<Uint8Array> {
    const bytes =
      this.#contents.get(name) ?? this.brick.read(name, this.#closing).then(({ memory }) => memory);
    this.#contents.set(name, bytes);
    return bytes;
  }

  /** The running program, unless it is a player: stopping that loses nothing. */
  async usersProgram(): Promise<string | undefined> {
    const name = await this.brick.runningProgram();
    if (name === undefined) return undefined;
    const file = (await this.brick.list()).find((each) => isSameName(each.name, name));
    const mayBePlayer = file !== undefined && isPlayerSize(file.size);
    return mayBePlayer && isPlayer((await this.brick.read(file.name)).memory) ? undefined : name;
  }

  /** Files cannot be changed while a program runs. It stops a player, or the `agreed` one, and returns a sentence if so. */
  async makeWay(agreed: string | undefined): Promise<string | undefined> {
    const name = await this.brick.runningProgram();
    if (name === undefined) return undefined;
    if (name !== agreed && (await this.usersProgram()) !== undefined)
      throw new Error(
        `Nothing was changed, because “${name}” has just been started on the brick. Try again.`,
      );
    await this.brick.stopProgram();
    return `“${name}” was stopped.`;
  }

  /** Runs an operation that the user can watch and cancel. */
  async work<Result>(operation: (work: Work) => Promise<Result>): Promise<Result> {
    const { signal } = (this.#working = new AbortController());
    let next = 0;
    const tell = (progress: BrickProgress): void => {
      if (Date.now() < next) return;
      next = Date.now() + PROGRESS_MS;
      this.send({ type: 'brick-progress', progress });
    };
    try {
      return await operation({ signal, tell });
    } finally {
      // Not awaited: a link that fails from here on is no failure of the operation.
      void this.check();
    }
  }

  cancelWork(): void {
    this.#working.abort();
  }

  /** Without `bits`, it brings the menu back. */
  async show(bits: Uint8Array | undefined): Promise<'shown' | 'busy' | 'button-pressed'> {
    const wasShowing = this.#isShowing;
    this.#isShowing = bits !== undefined;
    if (!bits) {
      if (wasShowing) await this.brick.restoreMenu();
      return 'shown';
    }
    if (await this.brick.show(new Bitmap(SCREEN, bits))) return 'shown';
    return this.brick.wasButtonPressed ? 'button-pressed' : 'busy';
  }

  /** Ends a transfer in good order first, which may mean putting a file back. */
  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#closing.abort();
    this.cancelWork();
    await this.show(undefined).catch(() => undefined);
    await this.brick.close();
  }

  /** Asks how the brick is. If the link has failed, now or in any earlier message, `onLost` gets the cause. */
  async check(): Promise<void> {
    try {
      await this.brick.keepAwake();
      this.#report(await this.brick.info());
      this.#checkSoon();
    } catch (error) {
      if (!this.#closing.signal.aborted) this.onLost(error);
    }
  }

  #report(bare: BrickInfo): void {
    const info: ConnectedBrick = { ...bare, label: this.label };
    if (!this.#closing.signal.aborted) this.send({ type: 'brick', info });
  }

  #checkSoon(): void {
    clearTimeout(this.#timer);
    if (!this.#closing.signal.aborted) this.#timer = setTimeout(() => void this.check(), CHECK_MS);
  }
}
