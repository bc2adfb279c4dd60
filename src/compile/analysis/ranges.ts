/** A set of code units or bytes, as sorted ranges that do not touch. Both ends are included. */
export type Ranges = readonly (readonly [low: number, high: number])[];

export const NON_ASCII: Ranges = [[128, 0xffff]];

export function union(first: Ranges, second: Ranges): Ranges {
  if (!first.length || !second.length) return first.length ? first : second;
  const merged: [number, number][] = [];
  let last: [number, number] | undefined;
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const next =
      j === second.length || (i < first.length && first[i]![0] < second[j]![0])
        ? first[i++]!
        : second[j++]!;
    if (last && next[0] <= last[1] + 1) last[1] = Math.max(last[1], next[1]);
    else merged.push((last = [next[0], next[1]]));
  }
  return merged;
}

export function overlap(first: Ranges, second: Ranges): boolean {
  return first.some((a) => second.some((b) => a[0] <= b[1] && b[0] <= a[1]));
}

export function includes(ranges: Ranges, unit: number): boolean {
  return ranges.some((range) => range[0] <= unit && unit <= range[1]);
}
