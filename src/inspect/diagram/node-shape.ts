import { expectationOf, labelOf, showPattern, tokenOf, unquote } from "../../analysis/names.js";
import { describe } from "../../analysis/table.js";
import type { DispatchNode } from "../../combinators/dispatch/kind.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { STOP } from "../../core/abilities.js";
import { showArgument } from "../../core/arguments.js";
import type { CoreParser, RepeatNode } from "../../core/node.js";
import { escapeInvisible } from "../../core/quote.js";
import { choice, isEmpty, loop, optional, sequence, special, type Shape } from "./shape.js";

type ShapeOf = (parser: CoreParser) => Shape;

/** Nobody reads a terminal that is longer than this. */
const MAX_TERMINAL = 200;
const SHOWN = 60;

/** Keeps the start of a very long literal or pattern, and the mark that closes it. */
function cutShort(text: string): string {
  if (text.length <= MAX_TERMINAL) return text;
  const start = [...text.slice(0, 2 * SHOWN)].slice(0, SHOWN).join("").replace(/\\+$/, "");
  return start + "…" + text.slice(text.lastIndexOf(text[0]!));
}

/** Takes a literal as errors quote it. One that holds double quotes is plainer in single ones. */
function literal(quoted: string, ignoreCase?: unknown): Shape {
  const plainer = /^"[^']*\\"[^']*"$/.test(quoted) && unquote(quoted)?.includes('"');
  const inside = quoted
    .slice(1, -1)
    .replace(/\\./g, (escape) => (escape[1] === '"' ? '"' : escape));
  const text = cutShort(plainer ? `'${inside}'` : quoted) + (ignoreCase ? "i" : "");
  return { type: "terminal", style: "literal", text };
}

function pattern(regexp: RegExp, label: string | undefined): Shape {
  if (/^\w+$/.test(regexp.source)) return literal(`"${regexp.source}"`, regexp.ignoreCase);
  const plain = label && label[0] !== "/" ? escapeInvisible(label) : undefined;
  return { type: "terminal", style: "pattern", text: cutShort(showPattern(regexp)), label: plain };
}

function repetition(node: RepeatNode, shapeOf: ShapeOf): Shape {
  const [item, other] = node.children.map(shapeOf) as [Shape, Shape?];
  const { min, max } = node;
  if (node.until) {
    const notYet: Shape = { type: "group", role: "not followed by", item: other! };
    return sequence(loop(sequence(notYet, item), 0, Infinity), other!);
  }
  if (!node.trailing || !max) return loop(item, min, max, other);
  const some = sequence(loop(item, min || 1, max, other), optional(other!));
  return min ? some : optional(some);
}

function expression({ children, operators }: PrecedenceNode, shapeOf: ShapeOf): Shape {
  const anyOf = (fixity: string): Shape | undefined => {
    const fit = children.filter((_, i) => operators[i - 1]?.fixity.startsWith(fixity));
    return fit.length ? choice(fit.map(shapeOf)) : undefined;
  };
  const repeated = (item: Shape | undefined): Shape => loop(item ?? sequence(), 0, Infinity);
  const operand = sequence(
    repeated(anyOf("prefix")),
    shapeOf(children[0]!),
    repeated(anyOf("postfix")),
  );
  const infix = anyOf("infix");
  return infix ? loop(operand, 1, Infinity, infix) : operand;
}

/** A longer list of the tags that share a case is cut short. */
const MAX_TAGS = 6;

/** The cases of a `dispatch`, each after its tags. Those that read the same are shown as one. */
function cases({ children, tags, select }: DispatchNode, shapeOf: ShapeOf): Shape {
  const shapes = children.map((child, index) => (index ? shapeOf(child) : sequence()));
  const names = children.map((): string[] => []);
  for (const tag of tags) {
    const index = select(tag);
    const name = typeof tag === "string" && /^-?\d+$/.test(tag) ? tag : showArgument(tag);
    names[isEmpty(shapes[index]!) ? 0 : index]!.push(name);
  }
  const options = shapes.flatMap((shape, index) => {
    const own = names[index]!;
    if (!own.length) return index && !isEmpty(shape) ? [sequence(special("otherwise"), shape)] : [];
    const shown = own.length > MAX_TAGS ? [...own.slice(0, MAX_TAGS - 2), "…", own.at(-1)] : own;
    return [sequence(special("if " + shown.join(", ")), shape)];
  });
  return choice(options);
}

/** The shape of one parser, given a way to get those of its parts. */
export function nodeShape(parser: CoreParser, shapeOf: ShapeOf): Shape {
  const { node } = parser;
  const [first, second] = node.children as [CoreParser, CoreParser];
  const expected = expectationOf(parser) ?? [];
  switch (node.kind) {
    case "literal":
      return node.text.length ? literal(describe(parser), node.regexp) : sequence();
    case "pattern":
      return pattern(node.regexp, expected.length === 1 ? expected[0] : undefined);
    case "unit": {
      const rule = tokenOf(parser)?.rule.node;
      if (rule?.kind === "pattern") return pattern(rule.regexp, expected[0]);
      const name = escapeInvisible(describe(parser));
      return unquote(name) === undefined ? special(name) : literal(name);
    }
    case "field":
      return special(`${node.type}${node.bytes * 8}${node.littleEndian ? " le" : ""}`);
    case "primitive":
      if (node.role === "end") return special("end of input");
      if (node.sized?.units.type === "bits")
        return special(node.sized.size === 1 ? "1 bit" : `${node.sized.size} bits`);
      if (node.can === STOP) return special(node.name);
      if (!node.like) return special(node.name + ": known at run time");
      if (!node.reads) return sequence();
      return pattern(node.like(), node.noun ?? node.name);
    case "sequence":
      return sequence(...node.children.map(shapeOf));
    case "choice":
    case "longest":
      return choice(node.children.map(shapeOf));
    case "repeat":
      return repetition(node, shapeOf);
    case "precedence":
      return expression(node, shapeOf);
    case "look": {
      const role = node.failure ? "not followed by" : "followed by";
      return { type: "group", role, item: shapeOf(first) };
    }
    case "annotation": {
      const shape = shapeOf(first);
      const label = labelOf(parser)?.[0];
      const renamed = label && shape.type === "terminal" && shape.style === "pattern";
      return renamed ? { ...shape, label: escapeInvisible(label) } : shape;
    }
    case "dynamic":
      return sequence(...node.children.map(shapeOf), special(node.mode + ": known at run time"));
    case "counted":
      return sequence(
        shapeOf(first),
        node.units
          ? special(`that many ${node.units.type === "encoded" ? "bytes" : node.units.type}`)
          : { type: "group", role: "that many times", item: shapeOf(second) },
      );
    case "dispatch":
      return sequence(shapeOf(first), cases(node, shapeOf));
    case "region": {
      const role = node.mode === "field" ? "in that many bytes" : "at that offset";
      return sequence(shapeOf(first), { type: "group", role, item: shapeOf(second) });
    }
    case "block":
      if (node.aligned) return sequence(special("new line"), shapeOf(first));
      return sequence(
        special("indent"),
        loop(shapeOf(first), 1, Infinity, special("new line")),
        special("dedent"),
      );
    case "reparse": {
      // Each token shows its own rule, so the lexer would add nothing.
      const item = shapeOf(second);
      if (first.node.kind === "lexer") return item;
      return sequence(shapeOf(first), { type: "group", role: "read again as", item });
    }
    case "lexer":
      return loop(choice(node.children.slice(1).map(shapeOf)), 0, Infinity);
    case "anyOrder": {
      const shapes = node.children.map(shapeOf);
      const { length } = node.keys;
      return sequence(
        special("in any order"),
        loop(choice(shapes.slice(0, length)), 1, length, shapes[length]),
      );
    }
    case "balanced":
      return special("balanced");
    case "bitwise":
      return { type: "group", role: "in bits", item: shapeOf(first) };
    case "rule":
      return shapeOf(node.target());
    case "transform":
    case "store":
    case "ascii":
    case "commit":
    case "memo":
    case "recover":
    case "wrapper":
      return shapeOf(first);
  }
}
