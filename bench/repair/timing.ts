/** The milliseconds that each of some runs takes. */
export function timesOf(count: number, action: () => unknown): number[] {
  return Array.from({ length: count }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  });
}

/** The value that this share of the others lie below. */
export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length * share)]!;
}

export const medianTime = (count: number, action: () => unknown): number =>
  quantile(timesOf(count, action), 0.5);
