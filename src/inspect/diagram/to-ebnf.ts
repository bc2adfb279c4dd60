import { demandOptions } from "../../core/arguments.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike } from "../../core/types.js";
import { abbreviate } from "./abbreviate.js";
import { productionsOf } from "./productions.js";
import { loop, sequence, type Production, type Shape } from "./shape.js";

/** The options of `toEbnf`. */
export interface EbnfOptions {
  /** Shows the optional space and comments between tokens, which are otherwise left out. */
  space?: boolean | undefined;
}

// How tightly a piece of notation binds.
const CHOICE = 0;
const SEQUENCE = 1;
const UNARY = 2;
const ATOM = 3;

const MAX_LINE = 100;

/** What stands before a group. One with no mark has its role in a comment. */
const MARKS: Partial<Record<string, string>> = {
  "followed by": "&",
  "not followed by": "!",
  "read again as": "=> ",
};

function quantifier(min: number, max: number): string {
  if (max === Infinity) return min > 1 ? `{${min},}` : min ? "+" : "*";
  return min === max ? `{${min}}` : `{${min},${max}}`;
}

function notation(shape: Shape): [text: string, binding: number] {
  switch (shape.type) {
    case "terminal":
      return [shape.style === "special" ? `? ${shape.text} ?` : shape.text, ATOM];
    case "reference":
      return [shape.to.name, ATOM];
    case "sequence":
      if (!shape.items.length) return ['""', ATOM];
      return [shape.items.map((item) => write(item, SEQUENCE)).join(" "), SEQUENCE];
    case "choice":
      return [shape.items.map((item) => write(item, SEQUENCE)).join(" | "), CHOICE];
    case "optional": {
      const { item } = shape;
      const plain = item.type === "loop" && item.min === 1 && !item.separator;
      return [plain ? operand(item.item) + quantifier(0, item.max) : operand(item) + "?", UNARY];
    }
    case "loop": {
      const { item, separator, min, max } = shape;
      if (!separator) return [operand(item) + quantifier(min, max), UNARY];
      return notation(sequence(item, loop(sequence(separator, item), min - 1, max - 1)));
    }
    case "group": {
      const mark = MARKS[shape.role] ?? `/* ${shape.role} */ `;
      return [mark + write(shape.item, ATOM), UNARY];
    }
  }
}

function write(shape: Shape, binding: number): string {
  const [text, own] = notation(shape);
  return own < binding ? `(${text})` : text;
}

/** A quantifier straight after `? words ?` would be hard to read. */
function operand(shape: Shape): string {
  return write(shape, shape.type === "terminal" && shape.style === "special" ? ATOM + 1 : ATOM);
}

function writeRule({ name, shape }: Production): string {
  const line = `${name} ::= ${write(shape, CHOICE)}`;
  if (line.length <= MAX_LINE || shape.type !== "choice") return line;
  const options = shape.items.map((item) => write(item, SEQUENCE));
  return `${name} ::= ${options.join(`\n${" ".repeat(name.length + 3)}| `)}`;
}

/**
 * Writes a grammar as EBNF, a rule to a line.
 *
 * @example
 * const Digit = regexp(/\d/).pipe(named("Digit"));
 * toEbnf(Digit.pipe(sepBy1(","))).split("\n");
 * // => ['start ::= Digit ("," Digit)*', "Digit ::= /\\d/"]
 */
export function toEbnf(parser: AnyParserLike, options: EbnfOptions = {}): string {
  demandOptions(options, "toEbnf");
  const { rules, spaceLeftOut } = productionsOf(toParser(parser), !!options.space);
  const note = spaceLeftOut ? ["/* Optional space between tokens is left out. */"] : [];
  return [...abbreviate(rules).map(writeRule), ...note].join("\n");
}
