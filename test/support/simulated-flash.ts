export interface StoredFile {
  name: string;
  bytes: Uint8Array;
  pages: number[];
  isLinear: boolean;
  /** Of a data file that is not full: the size that it is listed with. */
  reserved?: number;
}

const up4 = (value: number) => Math.ceil(value / 4) * 4;

/** The firmware's sums for a file of this size, its two faults included. */
export function layoutFor(size: number) {
  const header = 36 + 2 * Math.floor((size + 35 + 2 * Math.floor((size + 35) / 256)) / 256);
  const taken = Math.ceil((size + up4(header)) / 256);
  return { wanted: Math.ceil((size + header) / 256), taken, isDamaged: taken - 1 > (up4(header) - 36) / 2 };
}

/** The brick's pages of flash, and its files, newest first. */
export class SimulatedFlash {
  readonly files: StoredFile[] = [];
  /** What Device info reports: a copy of `room`, which is not always fresh. */
  reportedRoom: number;
  #used: boolean[];
  #freePages: number;

  constructor(readonly pageCount: number) {
    this.#used = new Array(pageCount).fill(false);
    this.#freePages = pageCount;
    this.reportedRoom = this.room;
  }

  get room() {
    const pages = this.#freePages;
    const listed = (36 + 2 * (pages - 1)) % 256 < 4 ? pages - 2 : pages - 1;
    return 256 * pages - up4(36 + 2 * listed);
  }

  /** Undefined if a linear file finds no run of pages. */
  reserve(size: number, isLinear: boolean) {
    const { wanted, taken } = layoutFor(size);
    const run = isLinear ? wanted : 1;
    const start = this.#used.findIndex(
      (_, at) => at + run <= this.pageCount && !this.#used.slice(at, at + run).includes(true),
    );
    if (start < 0) return undefined;
    const pages = [...this.#used.keys()].filter((page) => page >= start && !this.#used[page]).slice(0, taken);
    for (const page of pages) this.#used[page] = true;
    this.#freePages -= wanted;
    this.reportedRoom = this.room;
    return pages;
  }

  /** From the finished files alone, which is how the pages of an open write get forgotten. */
  rebuild() {
    this.#used.fill(false);
    for (const { pages } of this.files) for (const page of pages) this.#used[page] = true;
    this.#freePages = this.#used.filter((used) => !used).length;
  }
}

const fold = (name: string) => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());

export const isSameName = (a: string, b: string) => fold(a) === fold(b);

export function matches(pattern: string, name: string) {
  if (pattern.includes('*.*')) return true;
  if (pattern.includes('.*')) return fold(name).startsWith(fold(pattern.slice(0, -1)));
  if (pattern.includes('*.')) return fold(name).includes(fold(pattern.slice(1, 5)));
  return isSameName(pattern, name);
}
