import type { Kernel } from "../../core/node.js";
import { escapeInvisible } from "../../core/quote.js";
import { labelOf, nameOf, partsOf } from "../grammar/nodes.js";
import { readGrammar } from "../grammar/walk.js";
import { likeness } from "./likeness.js";
import { nodeShape } from "./nodeShape.js";
import { sequence, sizeOf, special, type Production, type Shape } from "./shape.js";
import { spaceFinder } from "./space.js";

/** A part without a name gets a rule of its own if it is larger than this and used more than once. */
const MAX_REPEATED = 6;
/** How many different rules are shown of a grammar that unfolds for ever. */
const MAX_UNFOLDED = 100;

export interface Productions {
  /** The top rule first. Their names are distinct. */
  readonly rules: readonly Production[];
  readonly spaceLeftOut: boolean;
}

/** The label that best names a part: its own, or that of what it starts with. */
function labelNear(parser: Kernel): string | undefined {
  for (let part: Kernel | undefined = parser; part; part = part.node.children[0]) {
    const label = labelOf(part)?.[0];
    if (label !== undefined || part.node.kind === "choice") return label;
  }
  return undefined;
}

/** Gives each rule a name of its own. Those that the author chose come first. */
function settleNames(rules: readonly Production[], invented: ReadonlySet<Production>): void {
  const used = new Set<string>();
  for (const rule of [...rules.filter((each) => !invented.has(each)), ...invented]) {
    const base = escapeInvisible(rule.name).replace(/\s+/g, "_") || "_";
    rule.name = base;
    for (let count = 2; used.has(rule.name); count++) rule.name = `${base}_${count}`;
    used.add(rule.name);
  }
}

/** A grammar as rules to show: the named ones, and unnamed parts that recur or are shared. */
export function productionsOf(root: Kernel, keepSpace: boolean): Productions {
  const { places, endless } = readGrammar(root);
  const isSpace = spaceFinder();
  const numberOf = likeness();
  const rules: Production[] = [];
  const invented = new Set<Production>();
  const named: [Production, Kernel][] = [];
  const shapes = new Map<Kernel | number, Shape>();
  /** The unnamed rules being converted, each with its production once it has met itself. */
  const open = new Map<Kernel | number, Production | undefined>();
  let spaceLeftOut = false;
  let unfolded = 0;

  const add = (name: string, shape: Shape, isInvented: boolean): Production => {
    const rule = { name, shape };
    rules.push(rule);
    if (isInvented) invented.add(rule);
    return rule;
  };

  const convert = (parser: Kernel, key: Kernel | number): Shape => {
    const name = nameOf(parser);
    const isRule = parser.node.kind === "rule";
    if (isRule && endless && ++unfolded > MAX_UNFOLDED) return special("more rules, without end");
    if (name !== undefined) {
      const to = add(name, sequence(), false);
      named.push([to, partsOf(parser)[0]!]);
      return { type: "reference", to };
    }
    if (!keepSpace && isSpace(parser)) {
      spaceLeftOut = true;
      return sequence();
    }
    if (isRule) open.set(key, undefined);
    const shape = isRule ? shapeOf(partsOf(parser)[0]!) : nodeShape(parser, shapeOf);
    let to = open.get(key);
    open.delete(key);
    if (to) to.shape = shape;
    else if ((places.get(parser)?.uses ?? 2) > 1 && sizeOf(shape) > MAX_REPEATED) {
      to = add(labelNear(parser) ?? "part", shape, true);
    }
    return to ? { type: "reference", to } : shape;
  };

  const shapeOf = (parser: Kernel): Shape => {
    const copied = nameOf(parser) !== undefined || (endless && parser.node.kind === "rule");
    const key = copied ? numberOf(parser) : parser;
    if (open.has(key)) {
      const to = open.get(key) ?? add(labelNear(partsOf(parser)[0]!) ?? "rule", sequence(), true);
      open.set(key, to);
      return { type: "reference", to };
    }
    if (!shapes.has(key)) shapes.set(key, convert(parser, key));
    return shapes.get(key)!;
  };

  const shape = shapeOf(root);
  const top = shape.type === "reference" ? shape.to : add("start", shape, true);
  if (invented.has(top)) top.name = "start";
  for (const [rule, body] of named) rule.shape = shapeOf(body);
  settleNames(rules, invented);
  const others = rules.filter((rule) => rule !== top);
  others.sort((a, b) => +invented.has(a) - +invented.has(b));
  return { rules: [top, ...others], spaceLeftOut };
}
