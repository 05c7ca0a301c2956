import type { FileVersion } from '../model/gallery-item';

/** Something about each file that listing skips, since it would be many times slower, until an order or a filter needs it. */
export class FactCache<Fact> {
  /** By stamp, so that a file that changes is asked about again. */
  readonly #known = new Map<number, Fact>();

  constructor(
    private readonly batchSize: number,
    private readonly ask: (items: readonly FileVersion[]) => Promise<Fact[]>,
  ) {}

  of({ stamp }: FileVersion): Fact | undefined {
    return this.#known.get(stamp);
  }

  lacks(items: readonly FileVersion[]): boolean {
    return items.some(({ stamp }) => !this.#known.has(stamp));
  }

  /** Asks a batch at a time, for as long as `goesOn`. */
  async learn(items: readonly FileVersion[], goesOn: () => boolean): Promise<void> {
    const missing = items.filter(({ stamp }) => !this.#known.has(stamp));
    for (let start = 0; start < missing.length; start += this.batchSize) {
      const batch = missing.slice(start, start + this.batchSize);
      for (const [index, fact] of (await this.ask(batch)).entries())
        this.#known.set(batch[index]!.stamp, fact);
      if (!goesOn()) return;
    }
  }

  clear(): void {
    this.#known.clear();
  }
}
