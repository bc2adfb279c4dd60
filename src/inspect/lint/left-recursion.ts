import { nameOf } from "../../analysis/names.js";
import { factsOf } from "../../analysis/table.js";
import type { Grammar } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import type { Emptiness } from "./emptiness.js";
import { lintMessage, type LintMessage } from "./message.js";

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
export function leftRecursion({ places }: Grammar, emptyPrefix: Emptiness): LintMessage[] {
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
    } else if (!done.has(parser) && places.get(parser)?.parts) {
      open.set(parser, path.length);
      const leading = factsOf(parser.node).leading(parser.node, (row) => emptyPrefix(row, true));
      path.push({ parser, rest: [...leading].reverse() });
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
