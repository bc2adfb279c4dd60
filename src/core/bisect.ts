/** The last index below `count` that passes a test, where all that do come first; -1 if none does. */
export function lastWhere(count: number, test: (index: number) => boolean): number {
  let low = -1;
  for (let high = count; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (test(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** In numbers that rise, the index of the last that is at most `value`. */
export function lastAtMost(numbers: readonly number[], value: number): number {
  return lastWhere(numbers.length, (index) => numbers[index]! <= value);
}
