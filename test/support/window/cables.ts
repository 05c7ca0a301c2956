import { BrickError, type Link } from 'ric-core/brick';
import { directLink } from '../direct-link';
import { SimulatedBrick } from '../simulated-brick';
import { Gate, nextTask } from './tasks';

export interface BrickOptions {
  readonly name?: string;
  readonly firmware?: '1.29' | '1.32';
  /** A Bluetooth port, such as COM3. Without one, it is on USB. */
  readonly port?: string;
}

/** A simulated brick, and its way to the computer. */
export class Cable {
  /** It is pulled when these have been sent. */
  messagesLeft = Infinity;
  /** Sees each message first, and may meddle. */
  before?: (message: Uint8Array) => void;
  readonly gate = new Gate();
  #isPluggedIn = true;
  #pulls = 0;

  constructor(
    readonly brick: SimulatedBrick,
    readonly port?: string,
  ) {}

  get address() {
    return this.brick.address.map((byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join(':');
  }

  get isPluggedIn() {
    return this.#isPluggedIn;
  }

  /** The app notices at its next message. */
  unplug() {
    this.#isPluggedIn = false;
    this.#pulls++;
    this.brick.unplug();
  }

  /** A link from before stays dead. */
  plugIn() {
    this.#isPluggedIn = true;
    this.messagesLeft = Infinity;
  }

  open(): Link {
    const pulls = this.#pulls;
    const link = directLink(this.brick, this.port ? 128 : 64, (message) => {
      this.before?.(message);
      if (pulls === this.#pulls && this.messagesLeft-- <= 0) this.unplug();
      if (pulls !== this.#pulls) throw new Error('The cable was pulled.');
    });
    const exchange = async (message: Uint8Array) => {
      await new Promise<void>((resolve) => this.gate.pass(resolve)).then(nextTask);
      return link.exchange(message);
    };
    return { ...link, exchange };
  }
}

export class Cables {
  readonly all: Cable[] = [];

  plugIn(
    files: Record<string, Uint8Array> = {},
    { name = 'NXT', firmware = '1.29', port }: BrickOptions = {},
  ) {
    const brick = new SimulatedBrick({ firmware, link: port ? 'bluetooth' : 'usb' }).load(files);
    brick.name = name;
    brick.address[5] += this.all.length;
    const cable = new Cable(brick, port);
    this.all.push(cable);
    return cable;
  }

  listUsb() {
    return this.#at(undefined).map(({ address, brick }) => ({ address, name: brick.name }));
  }

  open({ port, address }: { port?: string; address?: string }) {
    const found = this.#at(port).filter((cable) => address === undefined || cable.address === address);
    if (found.length === 0) throw new BrickError('no-brick', `No brick was found on ${port ?? 'USB'}.`);
    if (found.length > 1) throw new BrickError('several-bricks', 'There are several bricks on USB.');
    return found[0].open();
  }

  #at(port: string | undefined) {
    return this.all.filter((cable) => cable.isPluggedIn && cable.port === port);
  }
}
