import { labelOf, nameOf } from "../../analysis/names.js";
import { partsOf } from "../../analysis/roles.js";
import { soleChild } from "../../analysis/table.js";
import { signatureOf } from "../../analysis/unfolding.js";
import { readGrammar } from "../../analysis/walk.js";
import type { CoreParser, RuleNode } from "../../core/node.js";
import { likeness } from "./likeness.js";
import { uniqueName } from "./names.js";
import { nodeShape } from "./node-shape.js";
import { sequence, special, weightOf, type Production, type Shape } from "./shape.js";
import { spaceFinder } from "./space.js";

/** A part without a name gets a rule of its own if it is heavier and is used more than once. */
const MAX_REPEATED = 60;
/** How many different rules are shown of a grammar that unfolds for ever. */
const MAX_UNFOLDED = 100;
/** How many of them may differ only in their counts, as a depth argument makes them. */
const MAX_ALIKE = 8;

export interface Productions {
  /** The top rule first. Their names are distinct. */
  readonly rules: readonly Production[];
  readonly spaceLeftOut: boolean;
}

/** What `label` or `context` calls a parser in errors. */
function captionOf(parser: CoreParser): string | undefined {
  let part: CoreParser | undefined = parser;
  for (let depth = 0; part && depth < 20; depth++, part = soleChild(part)) {
    const { node } = part;
    const caption = labelOf(part)?.[0] ?? (node.kind === "annotation" ? node.context : undefined);
    if (caption !== undefined) return caption;
  }
  return undefined;
}

/** The keyword that a shape starts with. */
function keywordOf(shape: Shape | undefined): string | undefined {
  if (shape?.type === "terminal") return /^"(\p{L}+)"i?$/u.exec(shape.text)?.[1];
  return shape?.type === "sequence" ? keywordOf(shape.items[0]) : undefined;
}

/** A grammar as rules to show: the named ones, and unnamed parts that recur or are shared. */
export function productionsOf(root: CoreParser, keepSpace: boolean): Productions {
  const { places, unopened } = readGrammar(root);
  const endless = unopened.size > 0;
  const isSpace = spaceFinder(places.keys());
  const numberOf = likeness();
  const named: [Production, CoreParser][] = [];
  /** Their names stay empty until the end, unless they have a caption. */
  const unnamed = new Set<Production>();
  const shapes = new Map<CoreParser | number, Shape>();
  /** The parsers being converted, each with its production once it has met itself. */
  const open = new Map<CoreParser | number, Production | undefined>();
  let spaceLeftOut = false;
  let unfolded = 0;
  const alike = new Map<string, number>();

  const isOneTooMany = (rule: RuleNode): boolean => {
    const outline = signatureOf(rule);
    const count = outline === undefined ? 0 : (alike.get(outline) ?? 0) + 1;
    if (outline !== undefined) alike.set(outline, count);
    return ++unfolded > MAX_UNFOLDED || count > MAX_ALIKE;
  };

  const invent = (parser: CoreParser): Production => {
    const rule = { name: captionOf(parser) ?? "", shape: sequence() };
    unnamed.add(rule);
    return rule;
  };

  const convert = (parser: CoreParser, key: CoreParser | number): Shape => {
    const name = nameOf(parser);
    const { node } = parser;
    if (node.kind === "rule" && endless && isOneTooMany(node))
      return special("more rules, without end");
    if (name !== undefined) {
      const to = { name, shape: sequence() };
      named.push([to, partsOf(parser)[0]!]);
      return { type: "reference", to };
    }
    if (!keepSpace && isSpace(parser)) {
      spaceLeftOut = true;
      return sequence();
    }
    open.set(key, undefined);
    const skipsSpace = !keepSpace && node.kind === "sequence" && node.lexeme;
    if (skipsSpace) spaceLeftOut = true;
    const shape = skipsSpace ? shapeOf(node.children[0]!) : nodeShape(parser, shapeOf);
    let to = open.get(key);
    open.delete(key);
    const shared = (places.get(parser)?.uses ?? 2) > 1 && weightOf(shape) > MAX_REPEATED;
    if (shared && shape.type !== "terminal" && shape.type !== "reference") to ??= invent(parser);
    if (to) to.shape = shape;

    return to ? { type: "reference", to } : shape;
  };

  const shapeOf = (parser: CoreParser): Shape => {
    const copied = nameOf(parser) !== undefined || (endless && parser.node.kind === "rule");
    const key = copied ? numberOf(parser) : parser;
    if (open.has(key)) {
      const to = open.get(key) ?? invent(parser);
      open.set(key, to);
      return { type: "reference", to };
    }
    if (!shapes.has(key)) shapes.set(key, convert(parser, key));
    return shapes.get(key)!;
  };

  const shape = shapeOf(root);
  for (const [rule, body] of named) rule.shape = shapeOf(body);
  const top = shape.type === "reference" ? shape.to : { name: "", shape };
  top.name ||= "start";

  // The author's names are settled first, so that they are the ones that stay as they are.
  const rules = new Set([...named.map(([rule]) => rule), top, ...unnamed]);
  const used = new Set<string>();
  let parts = 0;
  for (const rule of rules) {
    const keyword = keywordOf(rule.shape);
    rule.name = uniqueName(rule.name || (keyword ? keyword + "_part" : `part${++parts}`), used);
  }
  return { rules: [...new Set([top, ...rules])], spaceLeftOut };
}
