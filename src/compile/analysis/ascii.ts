// Which ASCII characters a pattern for one character matches.
import { union, type Ranges } from "./ranges.js";

const SHORTHANDS: Readonly<Record<string, string>> = { d: "0-9", w: "0-9A-Z_a-z", s: "\t-\r " };
const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" };

/** The code of the character or simple escape at an index, and the index after it. */
function readCode(source: string, at: number): [code: number, end: number] {
  if (source[at] !== "\\") return [source.charCodeAt(at), at + 1];
  const letter = source[at + 1]!;
  const digits = letter === "x" ? 2 : letter === "u" ? 4 : 0;
  const end = at + 2 + digits;
  const hex = source.slice(at + 2, end);
  if (digits) return [/^\w+$/.test(hex) ? Number("0x" + hex) : NaN, end];
  const char = CONTROLS[letter] ?? (/\W/.test(letter) ? letter : "");
  return [char.charCodeAt(0), end];
}

/** Reads the inside of a class, unless it has something unusual. */
function readMembers(source: string): Ranges | undefined {
  let ranges: Ranges = [];
  for (let at = 0; at < source.length;) {
    const shorthand = source[at] === "\\" && SHORTHANDS[source[at + 1]!];
    if (shorthand) {
      at += 2;
      if (source[at] === "-" && at + 1 < source.length) return undefined;
      ranges = union(ranges, readMembers(shorthand)!);
      continue;
    }
    const [low, next] = readCode(source, at);
    const [high, end] =
      source[next] === "-" && next + 1 < source.length ? readCode(source, next + 1) : [low, next];
    if (!(low <= high) || end > source.length) return undefined;
    if (low < 128) ranges = union(ranges, [[low, Math.min(high, 127)]]);
    at = end;
  }
  return ranges;
}

function complement(ranges: Ranges): Ranges {
  const lows = [0, ...ranges.map((range) => range[1] + 1)];
  return lows
    .map((low, index) => [low, (ranges[index]?.[0] ?? 128) - 1] as const)
    .filter((range) => range[0] <= range[1]);
}

/** Asks the regexp engine, which always knows, but must compile the pattern first. */
export function askEngine(regexp: RegExp): Ranges {
  const ranges: [number, number][] = [];
  let last: [number, number] | undefined;
  for (let code = 0; code < 128; code++) {
    if (!regexp.test(String.fromCharCode(code))) last = undefined;
    else if (last) last[1] = code;
    else ranges.push((last = [code, code]));
  }
  return ranges;
}

/** Reading the common forms here takes an eighth off the time to compile a grammar. */
function read(source: string, flags: string): Ranges | undefined {
  // With `u`, two surrogates are one end of a range.
  if (
    source === "." ||
    flags.includes("i") ||
    (flags.includes("u") && /[\ud800-\udfff]|\\ud/i.test(source))
  )
    return undefined;
  if (source[0] !== "[") return readMembers(source);
  if (source[1] !== "^") return readMembers(source.slice(1, -1));
  const excluded = readMembers(source.slice(2, -1));
  return excluded && complement(excluded);
}

export function asciiOf(source: string, flags: string): Ranges {
  return read(source, flags) ?? askEngine(new RegExp(source, flags.replace("y", "")));
}
