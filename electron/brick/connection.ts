import { messageOf, TaskQueue } from 'ric-core/internal';
import type { BrickReport, Problem, Send } from '../ipc/contract';
import type { BrickSession } from './session';

export type Operations = typeof import('./lazy-exports');

/** Stands for an address where any brick will do. */
export const ANY_BRICK = Symbol('any brick');

/** Holds the one session, and hands it out only to those who mean its brick. */
export class Connection {
  #session: BrickSession | undefined;
  /** Why the last session ended, unless the user ended it. */
  #loss: string | undefined;
  /** Searching, connecting and closing take turns. */
  readonly #queue = new TaskQueue();
  #closingCount = 0;

  constructor(
    private readonly send: Send,
    private readonly onEnded: () => void,
  ) {}

  get hasDevice(): boolean {
    return this.#session !== undefined || this.#closingCount > 0;
  }

  findUsbBricks(): Promise<Awaited<ReturnType<Operations['listUsbBricks']>> | Problem> {
    return this.#queue.take(async () => (await import('./lazy-exports')).listUsbBricks()).catch(asProblem);
  }

  connect(way: { port?: string; address?: string }): Promise<Problem | undefined> {
    const open = async (): Promise<undefined> => {
      if (this.#session) return;
      const { BrickSession } = await import('./lazy-exports');
      const onLost = (error: unknown): void =>
        void this.#queue.take(() => this.#end(session, messageOf(error)));
      const session: BrickSession = await BrickSession.open(way, this.send, onLost);
      this.#session = session;
    };
    return this.#queue.take(open).catch(asProblem);
  }

  /** For the user's own wish. Any other ending comes from the session, with its cause. */
  disconnect(): Promise<void> {
    return this.#queue.take(() => this.#end(this.#session));
  }

  /** Throws a sentence unless that very brick is connected. */
  sessionOf(address: string | typeof ANY_BRICK): BrickSession {
    const session = this.#session;
    if (session && (address === ANY_BRICK || address === session.address)) return session;
    if (!session && this.#loss !== undefined) throw new Error(this.#loss);
    if (address === ANY_BRICK) throw new Error('No brick is connected.');
    const now = session ? `${session.label} is another brick` : 'No brick is connected';
    throw new Error(`${now}. Connect the one whose address is ${address}.`);
  }

  async using<Result>(
    address: string | typeof ANY_BRICK,
    work: (session: BrickSession, operations: Operations) => Result | Promise<Result>,
  ): Promise<Result | Problem> {
    let session: BrickSession | undefined;
    try {
      session = this.sessionOf(address);
      const result = await work(session, await import('./lazy-exports'));
      return isIncomplete(result) && !session.brick.isConnected ? { ...result, isLinkLost: true } : result;
    } catch (error) {
      const isLinkLost = session ? !session.brick.isConnected : !this.#session && this.#loss !== undefined;
      return { ...asProblem(error), ...(isLinkLost && { isLinkLost }) };
    } finally {
      if (session && !session.brick.isConnected) void session.check();
    }
  }

  async #end(session: BrickSession | undefined, problem?: string): Promise<void> {
    if (!session || session !== this.#session) return;
    this.#session = undefined;
    this.#loss = problem;
    this.send({ type: 'brick', problem });
    this.onEnded();
    this.#closingCount++;
    await session.close().finally(() => this.#closingCount--);
  }
}

function isIncomplete(result: unknown): boolean {
  return (result as Partial<BrickReport> | undefined)?.isComplete === false;
}

function asProblem(error: unknown): Problem {
  return { problem: messageOf(error) };
}
