import { expecting } from "../../core/failure.js";
import { lookAway } from "../../core/kinds/look.js";
import type { CoreParser } from "../../core/node.js";
import type { Grammar } from "../../analysis/walk.js";
import { describe } from "../grammar/nodes.js";
import type { EmptyPrefix } from "./emptiness.js";
import { lintMessage, sketch, type LintMessage } from "./message.js";

/** What a parser repeats without bound: for each loop, the parts of one round, the culprit last. */
function roundsOf({ node }: CoreParser): CoreParser[][] {
  const [item, other] = node.children as [CoreParser, CoreParser?];
  switch (node.kind) {
    case "repeat":
      if (node.max < Infinity) return [];
      return [other ? [node.until ? lookAway(other, expecting()) : other, item] : [item]];
    case "block":
      return node.aligned ? [] : [[item]];
    case "precedence":
      return node.operators.map(({ fixity }, index) => {
        const operator = node.children[index + 1]!;
        return fixity.startsWith("infix") ? [operator, item] : [operator];
      });
    default:
      return [];
  }
}

export function emptyLoops({ places }: Grammar, emptyPrefix: EmptyPrefix): LintMessage[] {
  return [...places].flatMap(([parser, { rule }]) =>
    roundsOf(parser)
      .filter((round) => emptyPrefix(round, false) === round.length)
      .map((round) =>
        lintMessage(
          "empty-loop",
          rule,
          `${describe(parser)} repeats ${sketch(round.at(-1)!)}, which can match nothing, so the ` +
            "loop would never end. Make each round consume input: drop an optional(), or use " +
            "many1() for many() and + for * inside it.",
        ),
      ),
  );
}
