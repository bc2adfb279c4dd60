import { alternativesOf } from "../../core/kinds/choice/choice.js";
import type { ChoiceNode, CoreParser } from "../../core/node.js";
import type { LongestNode } from "../../primitives/longest.js";
import { same } from "../equal.js";
import { dropped, Obstacle, writeNothing, type Entry, type Write } from "../part.js";
import { EXPLICIT } from "../records.js";
import { gapPart } from "../text.js";
import { chooseAmong, linkAlternatives } from "./alternatives.js";

/** The value of an alternative that is `succeed`, as the last one of an `optional` is. */
function fallbackOf(parser: CoreParser | undefined): { value: unknown } | undefined {
  const node = parser?.node;
  return node?.kind === "literal" && !node.text.length ? node : undefined;
}

export const choicePart: Entry<ChoiceNode | LongestNode> = (parser, linker, keep) => {
  const parsers = alternativesOf(parser.node, ({ node }) => keep || !node.writtenAs);
  const fallback = fallbackOf(parsers.at(-1));
  if (!keep && fallback) {
    const first = linker.attempt(parsers[0]!, false);
    const isGiven = parsers[0]!.node.writtenAs && !(first instanceof Obstacle);
    if (isGiven) return first;
    return !(first instanceof Obstacle) && first.blank ? gapPart(linker) : dropped(writeNothing);
  }
  const { options, obstacles } = linkAlternatives(
    parsers.map((each) => ({ parser: each })),
    linker,
    keep,
  );
  const part = chooseAmong(options, obstacles, keep ? parser : undefined);
  if (!keep)
    return dropped(
      part.write,
      options.some(({ blank }) => blank),
    );
  if (!fallback) return part;
  const write: Write = (out, value) =>
    (out.effort.care < EXPLICIT && same(value, fallback.value)) || part.write(out, value);
  return { write, sorts: part.sorts };
};
