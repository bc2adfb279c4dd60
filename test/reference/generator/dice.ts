import type { Random } from "fast-check";

/** Handy ways to draw from fast-check's seeded source. */
export class Dice {
  constructor(private source: Random) {}

  /** From `min` to `max`, both included. */
  int(min: number, max: number): number {
    return this.source.nextInt(min, max);
  }

  chance(percent: number): boolean {
    return this.int(0, 99) < percent;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.int(0, options.length - 1)];
  }

  /** One of `options` with the given chance, or else `undefined`. */
  maybe<T>(percent: number, ...options: T[]): T | undefined {
    return this.chance(percent) ? this.pick(options) : undefined;
  }

  list<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }

  /** Calls one of the makers, each as often as its weight says. */
  weighted<T>(makers: readonly (readonly [weight: number, make: () => T])[]): T {
    let left = this.int(0, makers.reduce((sum, [weight]) => sum + weight, 0) - 1);
    return makers.find(([weight]) => (left -= weight) < 0)[1]();
  }
}
