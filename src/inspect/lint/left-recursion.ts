import type { CoreParser } from "../../core/node.js";
import { isLeaf, nameOf } from "../grammar/nodes.js";
import type { Grammar } from "../../analysis/walk.js";
import type { EmptyPrefix } from "./emptiness.js";
import { lintMessage, type LintMessage } from "./message.js";

/** The parts that a parser can run at its own offset. A `memo` makes recursion through it sound. */
function leadingParts(parser: CoreParser, emptyPrefix: EmptyPrefix): readonly CoreParser[] {
  const { node } = parser;
  const { children } = node;
  const inRow = (): readonly CoreParser[] =>
    children.slice(0, emptyPrefix(children.slice(0, -1), true) + 1);
  if (isLeaf(parser)) return [];
  switch (node.kind) {
    case "rule":
      return [node.target()];
    case "sequence":
      return inRow();
    case "choice":
      return children;
    case "repeat":
      if (!node.max) return [];
      return node.until ? children : node.max > 1 ? inRow() : children.slice(0, 1);
    case "precedence":
      return children.filter((_, i) => !i || node.operators[i - 1]!.fixity === "prefix");
    // A nested block is deeper than the one around it, so it cannot start at the same place.
    case "block":
    case "memo":
      return [];
    default:
      return children.slice(0, 1);
  }
}

function report(cycle: readonly CoreParser[], rule: string | undefined): LintMessage {
  const names = cycle.flatMap((parser) => nameOf(parser) ?? []);
  if (!names.length) names.push("lazy");
  return lintMessage(
    "left-recursion",
    cycle.map(nameOf).find((name) => name !== undefined) ?? rule,
    `it calls itself before consuming any input (${[...names, names[0]].join(" -> ")}), so it ` +
      "would never end. Add memo() to the rule, or rewrite it with sepBy(), many() or precedence().",
  );
}

/** Searches depth first, on a stack of its own, for cycles among the leading parts. */
export function leftRecursion({ places }: Grammar, emptyPrefix: EmptyPrefix): LintMessage[] {
  const messages: LintMessage[] = [];
  const done = new Set<CoreParser>();
  /** The parsers being searched, with their places in `path`. */
  const open = new Map<CoreParser, number>();
  const path: { parser: CoreParser; rest: CoreParser[] }[] = [];

  const visit = (parser: CoreParser): void => {
    const index = open.get(parser);
    if (index !== undefined) {
      const cycle = path.slice(index).map((step) => step.parser);
      messages.push(report(cycle, places.get(parser)!.rule));
    } else if (!done.has(parser) && places.has(parser)) {
      open.set(parser, path.length);
      path.push({ parser, rest: [...leadingParts(parser, emptyPrefix)].reverse() });
    }
  };

  // Every cycle passes through a rule.
  for (const start of places.keys()) {
    if (start.node.kind === "rule") visit(start);
    while (path.length) {
      const { parser, rest } = path.at(-1)!;
      if (rest.length) {
        visit(rest.pop()!);
      } else {
        path.pop();
        open.delete(parser);
        done.add(parser);
      }
    }
  }
  return messages;
}
