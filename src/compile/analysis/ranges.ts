/** A set of code units or bytes, as sorted ranges that do not touch. Both ends are included. */
export type Ranges = readonly (readonly [low: number, high: number])[];

export const NON_ASCII: Ranges = [[128, 0xffff]];

export function union(first: Ranges, second: Ranges): Ranges {
  if (!first.length || !second.length) return first.length ? first : second;
  const merged: [number, number][] = [];
  for (const [low, high] of [...first, ...second].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && low <= last[1] + 1) last[1] = Math.max(last[1], high);
    else merged.push([low, high]);
  }
  return merged;
}

export function overlap(first: Ranges, second: Ranges): boolean {
  return first.some((a) => second.some((b) => a[0] <= b[1] && b[0] <= a[1]));
}

export function includes(ranges: Ranges, unit: number): boolean {
  return ranges.some((range) => range[0] <= unit && unit <= range[1]);
}

/** Finds the ASCII characters that a pattern matches on their own, once for each pattern. */
export class AsciiSets {
  private readonly known = new Map<string, Ranges>();

  of(source: string, flags: string): Ranges {
    const key = `${flags}/${source}`;
    let ranges = this.known.get(key);
    if (!ranges) this.known.set(key, (ranges = measure(source, flags)));
    return ranges;
  }
}

function measure(source: string, flags: string): Ranges {
  // Asking the regexp engine costs a compilation, which a plain character does not need.
  if (/^(?:[^.$^\x80-\uffff]|\\[^\w\x80-\uffff])$/.test(source) && !flags.includes("i")) {
    const code = source.charCodeAt(source.length - 1);
    return [[code, code]];
  }
  const regexp = new RegExp(source, flags.replace("y", ""));
  const ranges: [number, number][] = [];
  let last: [number, number] | undefined;
  for (let code = 0; code < 128; code++) {
    if (!regexp.test(String.fromCharCode(code))) last = undefined;
    else if (last) last[1] = code;
    else ranges.push((last = [code, code]));
  }
  return ranges;
}
