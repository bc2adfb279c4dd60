import { describe, factsOf } from "../../analysis/table.js";
import type { Grammar } from "../../analysis/walk.js";
import type { Emptiness } from "./emptiness.js";
import { lintMessage, sketch, type LintMessage } from "./message.js";

export function emptyLoops({ places }: Grammar, emptyPrefix: Emptiness): LintMessage[] {
  return [...places].flatMap(([parser, { rule }]) =>
    factsOf(parser.node)
      .rounds(parser.node)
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
