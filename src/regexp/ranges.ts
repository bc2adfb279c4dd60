/** A set of code units or bytes, as sorted ranges that do not touch. Both ends are included. */
export type Ranges = readonly { readonly low: number; readonly high: number }[];

export const LAST_UNIT = 0xffff;
export const NONE: Ranges = [];
export const ALL: Ranges = [{ low: 0, high: 0xffff }];
export const NON_ASCII: Ranges = [{ low: 128, high: 0xffff }];

export function range(low: number, high = low): Ranges {
  return [{ low, high }];
}

export function union(first: Ranges, second: Ranges): Ranges {
  if (first === second || !second.length) return first;
  if (!first.length) return second;
  const merged: Ranges[number][] = [];
  let last: Ranges[number] | undefined;
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const next =
      j === second.length || (i < first.length && first[i]!.low < second[j]!.low)
        ? first[i++]!
        : second[j++]!;
    if (!last || next.low > last.high + 1) merged.push((last = next));
    else if (next.high > last.high)
      merged[merged.length - 1] = last = { low: last.low, high: next.high };
  }
  return merged;
}

export function complement(ranges: Ranges): Ranges {
  const gaps: Ranges[number][] = [];
  let low = 0;
  for (const taken of ranges) {
    if (taken.low > low) gaps.push({ low, high: taken.low - 1 });
    low = taken.high + 1;
  }
  if (low <= LAST_UNIT) gaps.push({ low, high: LAST_UNIT });
  return gaps;
}

/** The part of a set from `from` to `to`, moved by `shift`. */
export function within(ranges: Ranges, from: number, to: number, shift = 0): Ranges {
  const parts: Ranges[number][] = [];
  for (const { low, high } of ranges) {
    if (low <= to && high >= from)
      parts.push({ low: Math.max(low, from) + shift, high: Math.min(high, to) + shift });
  }
  return parts;
}

export function overlap(first: Ranges, second: Ranges): boolean {
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    if (first[i]!.high < second[j]!.low) i++;
    else if (second[j]!.high < first[i]!.low) j++;
    else return true;
  }
  return false;
}

export function includes(ranges: Ranges, unit: number): boolean {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle]!.high < unit) low = middle + 1;
    else high = middle;
  }
  return low < ranges.length && ranges[low]!.low <= unit;
}

export function isAll(ranges: Ranges): boolean {
  return ranges[0]?.low === 0 && ranges[0].high === LAST_UNIT;
}
