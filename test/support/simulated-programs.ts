import { matches, type SimulatedFlash } from './simulated-flash';

export const RUNNER_MODULE = 0x00010001;

const STOPPING_MS = 5;
const DEAF_MS = 750;

/** A program whose header promises more than the file holds ends in "File error!". */
function isWhole(bytes: Uint8Array) {
  const file = Buffer.from(bytes);
  if (file.length < 38 || file.toString('latin1', 0, 13) !== 'MindstormsNXT') return false;
  const word = (index: number) => file.readUInt16LE(16 + 2 * index);
  return file.length >= 38 + 4 * word(0) + word(3) + 4 * word(9) + 2 * word(10);
}

/** Starting and stopping programs. It goes by `Date.now()`, so fake timers drive it. */
export class SimulatedPrograms {
  /** Firmware 1.05 goes on naming a program that has ended. */
  namesEndedProgram = false;
  lostStarts = 0;
  #name: string | undefined;
  #endsAt = -Infinity;

  constructor(
    readonly flash: SimulatedFlash,
    readonly misuse: (what: string) => never,
  ) {}

  get running() {
    return Date.now() < this.#endsAt ? this.#name : undefined;
  }

  /** As if by the brick's buttons, some time ago. */
  set running(name: string | undefined) {
    this.#name = name ?? this.#name;
    this.#endsAt = name === undefined ? -Infinity : Infinity;
  }

  /** What Current program gives. */
  get reported() {
    return this.namesEndedProgram ? this.#name : this.running;
  }

  get map() {
    const map = new Uint8Array(32);
    map[28] = this.running !== undefined ? 0x02 : this.keepsMenuBusy ? 0x05 : 0;
    return map;
  }

  /** While it is busy, starts are lost. */
  get keepsMenuBusy() {
    return Date.now() < this.#endsAt + DEAF_MS;
  }

  start(pattern: string) {
    const file = this.flash.files.find(({ name }) => matches(pattern, name));
    if (!file) return 0xc0;
    if (!/\.rxe$/i.test(file.name)) this.misuse(`starting ${file.name}, which is no program`);
    if (this.keepsMenuBusy) this.lostStarts++;
    else if (isWhole(file.bytes)) this.running = file.name;
    else this.#endsAt = Date.now();
    return 0;
  }

  stop() {
    if (this.running === undefined) return 0xec;
    this.#endsAt = Math.min(this.#endsAt, Date.now() + STOPPING_MS);
    return 0;
  }
}
