import type { Expr, Grammar, Input, Options } from "../grammar.js";
import { BYTES, TOKENS } from "../alphabet.js";
import type { Dice } from "./dice.js";
import { randomChar } from "./leaves.js";

const MAX_UNITS = 60;

/** Walks a grammar, and writes what it would likely accept: characters, bytes or tokens' texts. */
function draw(dice: Dice, grammar: Grammar): unknown[] {
  let fuel = 120;
  const lineBreak = dice.pick(["\n", "\n", "\r\n", "\r"]);

  function write(part: Expr, indent?: string): unknown[] {
    if (part.examples) return [...dice.pick(part.examples)];
    if (fuel-- < 0) return [];
    const of = (index: number) => write(part.of[index], indent);
    const some = (min: number, max: number, make) => dice.list(min, max, make).flat();
    const { min = 0, max = 3, count } = part;
    const operator = (...fixities: string[]) => {
      const indexes = [...part.operators.keys()].filter((index) =>
        fixities.some((fixity) => part.operators[index].fixity.startsWith(fixity)),
      );
      return indexes.length ? of(dice.pick(indexes) + 1) : undefined;
    };
    const newLine = (indent: string) => {
      const blank = dice.maybe(15, "", " ", "\t# a");
      return [...(blank === undefined ? "" : lineBreak + blank), ...lineBreak, ...indent];
    };

    switch (part.op) {
      case "rule":
        return write(grammar.rules[part.index].body, indent);
      case "shared":
        return write(grammar.shared[part.index], indent);
      case "alt":
      case "longest":
        // Running low, take the last: in a recursive rule, that is the one that ends it.
        return part.of.length
          ? of(fuel < 70 ? part.of.length - 1 : dice.int(0, part.of.length - 1))
          : [];
      case "optional":
        return some(0, 1, () => of(0));
      case "many":
      case "fold":
        return some(min, dice.chance(10) ? max + 1 : max, () => of(0));
      case "times":
        return count > 0 ? some(Math.min(count, 3), Math.min(count, 3), () => of(0)) : [];
      case "sepBy":
        return [
          ...some(min, max, (index) => (index ? [...of(1), ...of(0)] : of(0))),
          ...(dice.chance(part.trailing ? 50 : 10) ? of(1) : []),
        ];
      case "anyOrder": {
        const { length } = part.keys;
        const first = dice.int(0, length - 1);
        const separator = (index: number) => (index && part.of[length] ? of(length) : []);
        return some(length - 1, length, (index) => [
          ...separator(index),
          ...of((first + index) % length),
        ]);
      }
      case "manyTill":
        return [...some(0, 3, () => of(0)), ...of(1)];
      case "chain":
      case "dispatch":
        return [...of(0), ...of(dice.int(1, part.of.length - 1))];
      case "counted":
      case "countedRounds":
        return [...of(0), ...some(0, 3, () => of(1))];
      case "lookahead":
      case "not":
      case "skipUntil":
        return dice.chance(20) ? of(0) : [];
      case "followedBy":
      case "notFollowedBy":
      case "recover":
      case "skipPast":
        return of(0);
      case "reparse":
        return part.of[0].op === "tokenize"
          ? [...of(1).reduce((text, token) => text + token + dice.pick([" ", " ", "\n", ""]), "")]
          : of(dice.chance(85) ? 1 : 0);
      case "lengthPrefixed": {
        const body = of(1);
        return [...(part.of[0].examples ? [body.length] : of(0)), ...body];
      }
      case "countedUnits":
        return [...of(0), ...some(0, 3, () => (grammar.reads === "bytes" ? 0x61 : "a"))];
      case "ascii":
        return of(0).map((char) => (typeof char === "string" ? char.charCodeAt(0) % 256 : char));
      case "precedence":
        return some(1, 4, (index) => {
          const infix = index ? operator("infix") : [];
          const affixes = (fixity: string) => some(0, dice.int(0, 2), () => operator(fixity) ?? []);
          return infix ? [...infix, ...affixes("prefix"), ...of(0), ...affixes("postfix")] : [];
        });
      case "block": {
        const deeper = indent === undefined ? "" : indent + dice.pick([" ", "  ", "\t"]);
        return some(1, 3, (index) => {
          const wrong = dice.maybe(8, deeper + " ", deeper.slice(1), "\t", " ");
          const opening = index || indent !== undefined || dice.chance(30);
          return [...(opening ? newLine(wrong ?? deeper) : []), ...write(part.of[0], deeper)];
        });
      }
      case "aligned":
        return [...newLine(indent ?? ""), ...of(0)];
      default:
        return part.of.flatMap((_, index) => of(index));
    }
  }
  return write(grammar.start).slice(0, MAX_UNITS);
}

const TOKEN_TEXTS = Object.values(TOKENS).flatMap(({ examples }) => examples);

function damage(dice: Dice, { reads }: Grammar, units: unknown[]): unknown[] {
  const at = dice.int(0, units.length);
  const fresh =
    reads === "text" ? randomChar(dice) : dice.pick(reads === "bytes" ? BYTES : TOKEN_TEXTS);
  return dice.weighted([
    [3, () => units.toSpliced(at, 1)],
    [3, () => units.toSpliced(at, 0, fresh)],
    [3, () => units.toSpliced(at, 1, fresh)],
    [1, () => units.toSpliced(at, 0, ...units.slice(at, at + 3))],
    [2, () => units.slice(0, at)],
  ]);
}

/** A view into the middle of a larger buffer, which shows a parser that reads past its input. */
export const bytesOf = (units: Iterable<number>) =>
  Uint8Array.of(0x61, ...units, 0, 1, 0x61).subarray(1, -3);

const tokenOf = (text: string) => ({
  kind: Object.keys(TOKENS).find((kind) => TOKENS[kind].examples.includes(text)),
  text,
});

/** An input that the grammar likely accepts, or one with a few faults. */
function randomInput(dice: Dice, grammar: Grammar): Input {
  let units = draw(dice, grammar);
  for (let faults = dice.pick([0, 0, 0, 1, 1, 2, 3]); faults; faults--)
    units = damage(dice, grammar, units);
  if (grammar.reads === "text") return (dice.chance(3) ? "\ufeff" : "") + units.join("");
  return grammar.reads === "bytes" ? bytesOf(units) : units.map(tokenOf);
}

/** A call of `parse` on an input, with options. One that has a `start` gets some input before it. */
export function randomRun(dice: Dice, grammar: Grammar): { input: Input; options: Options } {
  const options = {
    source: dice.maybe(10, "a.cfg"),
    prefix: dice.maybe(20, true),
    maxDepth: dice.maybe(15, 0, 1, 1, 2, 2, 3, 5),
    maxErrors: dice.maybe(10, 1, 2),
    keepBom: dice.maybe(10, true),
  };
  const input = randomInput(dice, grammar);
  if (dice.chance(90)) return { input, options };
  const before = randomInput(dice, grammar).slice(0, 3);
  const whole = grammar.reads === "bytes" ? bytesOf([...before, ...input]) : before.concat(input);
  return { input: whole, options: { ...options, start: before.length } };
}
