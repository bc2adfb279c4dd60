import { expr, type Expr } from "../grammar.js";
import { COMMON, RARE } from "../alphabet.js";
import type { Dice } from "./dice.js";

/** Some source, and a way to draw text that it will likely match. */
type Piece = { source: string; draw: () => string };

const words = (list: string) => list.trim().split(/\s+/);

const CHARACTERS = words(String.raw`
  a a b b c 0 1 , ; - A k s é ſ 😀 . . \d \d \D \w \w \W \s \s \S \n \r \t \. \+ \( \) \\ \/ \^ \$ \|
  \x61 \u0062 \u00e9 \u212a \cJ \0 \ud83d \ud83d\ude00 [ab] [a-c] [a-z] [A-Z] [0-9] [^a] [^,;] [^\n] [^"\\]
  [^] [] [\s,] [^\s\d] [\w-] [-+] [\]a] [[a] [(|)] [*?] [\b] [a^] [^^] [\0-\x1f] [\x7f-\xff] [à-ÿ] [😀a] [^😀] [^\W]
`);
const UNICODE_CHARACTERS = words(String.raw`
  \p{L} \P{L} \p{Lu} \p{Ll} \P{Lu} [\p{L}\d] [^\p{L}] \u{61} \u{1f600} [😀-😁] [\u{10000}-\u{10ffff}]
`);
/** What only a pattern without `u` allows, often with a surprising meaning. */
const LEGACY_CHARACTERS = words(
  String.raw`\a \- \k \p \u \x \c \141 \01 \8 { } ] [\d-a] [\c] [\1]`,
);
const SET_CHARACTERS = words(String.raw`[\p{L}--[a]] [[a-c]&&[^b]] [[a][b]] [\q{ab|c}] [\q{}a]`);
/** These overlap, so patterns made of them backtrack a lot. */
const RIVALS = words(String.raw`a a a b b c [ab] [^a] \w . é`);
const QUANTIFIERS = words("* * + + + ? ? {2} {0} {1} {0,1} {0,2} {1,2} {2,3} {2,} {0,}");
const UNITS = [...new Set([...COMMON, ...RARE, ..."8{}]/^$|*?pux\b\x01"])];

const matching = new Map<string, string[]>();

function unitsMatching(source: string, flags: string): string[] {
  const key = `${source}/${flags}`;
  if (!matching.has(key)) {
    const whole = new RegExp(`^(?:${source})$`, flags.replace(/[^isuv]/g, ""));
    matching.set(
      key,
      UNITS.filter((unit) => whole.test(unit)),
    );
  }
  return matching.get(key);
}

function pieces(dice: Dice, flags: string) {
  const groups: { name?: string; last: string }[] = [];
  const silent = (source: string): Piece => ({ source, draw: () => "" });
  const unicode = flags.includes("u") ? UNICODE_CHARACTERS : LEGACY_CHARACTERS;
  const special = flags.includes("v") ? SET_CHARACTERS : unicode;
  const crowded = dice.chance(30);

  function character(): Piece {
    const source = dice.pick(crowded ? RIVALS : dice.chance(12) ? special : CHARACTERS);
    const units = unitsMatching(source, flags);
    const likely = crowded ? units.filter((unit) => "abcé".includes(unit)) : units;
    return { source, draw: () => dice.pick(likely.length ? likely : UNITS) };
  }

  function quantified({ source, draw }: Piece): Piece {
    if (dice.chance(50)) return { source, draw };
    const quantifier = dice.pick(QUANTIFIERS);
    const counts = [0, 1, 2, 3].filter((n) => RegExp(`^a${quantifier}$`).test("a".repeat(n)));
    return {
      source: source + quantifier + (dice.chance(15) ? "?" : ""),
      draw: () => Array.from({ length: dice.pick(counts) }, draw).join(""),
    };
  }

  function group(depth: number): Piece {
    const name = dice.maybe(20, `g${groups.length}`);
    const captures = name || dice.chance(40);
    const capture = { name, last: "" };
    if (captures) groups.push(capture);
    const { source, draw } = alternatives(depth - 1);
    const opener = name ? `(?<${name}>` : captures ? "(" : "(?:";
    return { source: `${opener}${source})`, draw: () => (capture.last = draw()) };
  }

  function backreference(): Piece {
    const capture = dice.pick(groups);
    const source = capture.name ? `\\k<${capture.name}>` : `\\${groups.indexOf(capture) + 1}`;
    return { source, draw: () => capture.last };
  }

  const lookaround = (depth: number) =>
    silent(`(?${dice.pick(["=", "!", "<=", "<!"])}${alternatives(depth - 1).source})`);

  const term = (depth: number): Piece =>
    dice.weighted([
      [20, () => quantified(character())],
      [depth && (crowded ? 14 : 6), () => quantified(group(depth))],
      [crowded ? 0 : depth && 1, () => lookaround(depth)],
      [crowded ? 0 : groups.length && 3, () => quantified(backreference())],
      [crowded ? 0 : 1, () => silent(dice.pick(["^", "$", "\\b", "\\B"]))],
    ]);

  function alternatives(depth: number): Piece {
    const branches = dice.list(1, dice.chance(30) ? 3 : 1, () => [
      ...(dice.chance(5) ? [silent("^")] : []),
      ...dice.list(dice.chance(5) ? 0 : 1, dice.pick([1, 2, 3]), () => term(depth)),
    ]);
    return {
      source: branches.map((terms) => terms.map(({ source }) => source).join("")).join("|"),
      draw: () => dice.pick(branches).reduce((text, { draw }) => text + draw(), ""),
    };
  }

  return { ...alternatives(dice.pick([0, 1, 1, 2])), groups };
}

/** A random regular expression, with `examples` of text that it will likely match. */
export function randomPattern(dice: Dice): Expr {
  const percents = { d: 2, g: 4, i: 20, m: 12, s: 12, u: 35, v: 6, y: 4 };
  const flags = Object.keys(percents)
    .filter((flag) => dice.chance(percents[flag]))
    .join("")
    .replace("uv", "v");
  try {
    const { source, draw, groups } = pieces(dice, flags);
    const numbers = new RegExp(`|${source}`, flags).exec("").keys();
    const group = dice.maybe(15, true, ...numbers, ...groups.flatMap(({ name }) => name ?? []));
    return expr("regexp", [], { source, flags, group, examples: dice.list(4, 4, draw) });
  } catch (error) {
    // Not every piece suits every flag or neighbour, as with `\0` before `1` under `u`.
    if (error.name !== "SyntaxError") throw error;
    return randomPattern(dice);
  }
}
