/** Random choices that a seed repeats. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 to one less than `count`. */
  below(count: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % count;
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  weighted<Item>(items: readonly (readonly [weight: number, item: Item])[]) {
    let rest = this.below(items.reduce((sum, [weight]) => sum + weight, 0));
    return items.find(([weight]) => (rest -= weight) < 0)![1];
  }
}
