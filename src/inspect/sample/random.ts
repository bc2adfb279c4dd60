/** A small seeded generator: a Weyl sequence through an integer hash. */
export class Random {
  private state = 0;

  constructor(seed: number) {
    // Every digit of the seed counts, so fractions and large numbers give their own sequences.
    for (const digit of String(seed)) this.state = this.below(2 ** 32) ^ digit.charCodeAt(0);
  }

  /** A whole number from 0 up to but not including `limit`. */
  below(limit: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  pick<T>(options: readonly T[]): T | undefined {
    return options[this.below(options.length)];
  }

  shuffled<T>(options: readonly T[]): T[] {
    const rest = [...options];
    return options.map(() => rest.splice(this.below(rest.length), 1)[0]!);
  }

  /** A count from `min` to `max`, usually near `min`. */
  count(min: number, max: number): number {
    let count = min;
    while (count < max && this.chance(0.62)) count++;
    return count;
  }
}
