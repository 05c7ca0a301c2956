import { Bitmap, SCREEN } from 'ric-core';
import { Brick, type BrickFile } from 'ric-core/brick';
import { extensionOf } from 'ric-core/internal';
import { keepOnDisk, openSerialLink, openUsbLink } from 'ric-core/node';
import type { Shelf } from '../files/origins';
import type { AppEvent, FileForBrick } from '../ipc/contract';

/** Often enough to notice a pulled cable, and to keep the brick awake. */
const CHECK_MS = 3000;
const PROGRESS_MS = 50;

/** One connection to a brick, which tells the window how it is doing. */
export class BrickSession implements Shelf {
  title = '';
  readonly #brick: Brick;
  readonly #send: (event: AppEvent) => void;
  readonly #onLost: (error: unknown) => void;
  /** A thumbnail and the canvas want the same file, and Bluetooth is slow. */
  readonly #contents = new Map<string, Promise<Uint8Array>>();
  readonly #closing = new AbortController();
  #sending = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #isShowing = false;

  private constructor(brick: Brick, send: (event: AppEvent) => void, onLost: (error: unknown) => void) {
    this.#brick = brick;
    this.#send = send;
    this.#onLost = onLost;
  }

  /** Without a port, on USB. */
  static async open(
    port: string | undefined,
    send: (event: AppEvent) => void,
    onLost: (error: unknown) => void,
  ): Promise<BrickSession> {
    const brick = await Brick.connect(await (port === undefined ? openUsbLink() : openSerialLink(port)));
    const session = new BrickSession(brick, send, onLost);
    await session.#report().catch(async (error: unknown) => {
      await brick.close();
      throw error;
    });
    session.#checkSoon();
    return session;
  }

  get isConnected(): boolean {
    return this.#brick.isConnected;
  }

  files(): Promise<BrickFile[]> {
    return this.#brick.list();
  }

  async list(): Promise<BrickFile[]> {
    this.#contents.clear();
    return (await this.files()).filter(({ name }) => extensionOf(name) === 'ric');
  }

  read(name: string): Promise<Uint8Array> {
    const bytes =
      this.#contents.get(name) ?? this.#brick.read(name, this.#closing).then(({ memory }) => memory);
    this.#contents.set(name, bytes);
    return bytes;
  }

  async send({ name, bytes, replaces }: FileForBrick): Promise<void> {
    const { signal } = (this.#sending = new AbortController());
    let next = 0;
    const onProgress = (share: number): void => {
      if (Date.now() < next) return;
      next = Date.now() + PROGRESS_MS;
      this.#send({ type: 'brick-progress', share });
    };
    await this.#changing(
      this.#brick.send(name, bytes, { signal, onProgress, replace: replaces ? keepOnDisk() : undefined }),
    );
  }

  cancelSending(): void {
    this.#sending.abort();
  }

  delete(name: string): Promise<void> {
    return this.#changing(this.#brick.delete(name));
  }

  /** Without `bits`, it brings the menu back. Returns whether the screen is ours. */
  async show(bits: Uint8Array | undefined): Promise<boolean> {
    const wasShowing = this.#isShowing;
    this.#isShowing = bits !== undefined;
    if (bits) return this.#brick.show(new Bitmap(SCREEN, bits));
    if (wasShowing) await this.#brick.restoreMenu();
    return true;
  }

  async capture(): Promise<Uint8Array> {
    return (await this.#brick.capture()).bits;
  }

  /** Ends a transfer in good order first, which may mean putting a file back. */
  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#closing.abort();
    this.cancelSending();
    await this.show(undefined).catch(() => undefined);
    await this.#brick.close();
  }

  async #changing(work: Promise<void>): Promise<void> {
    await work.finally(() => this.#report().catch(() => undefined));
  }

  async #report(): Promise<void> {
    const info = await this.#brick.info();
    this.title = info.name;
    if (!this.#closing.signal.aborted) this.#send({ type: 'brick', info });
  }

  #checkSoon(): void {
    const check = async (): Promise<void> => {
      await this.#brick.keepAwake();
      await this.#report();
      this.#checkSoon();
    };
    if (!this.#closing.signal.aborted)
      this.#timer = setTimeout(
        () => void check().catch((error: unknown) => this.#closing.signal.aborted || this.#onLost(error)),
        CHECK_MS,
      );
  }
}
