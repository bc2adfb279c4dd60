// What a choice and a `dispatch` share: linking their alternatives, and passing over those that go one way.
import type { CoreParser } from "../../core/node.js";
import { choose } from "../choose.js";
import { UNEXPECTED, withNote } from "../fault.js";
import { Obstacle, type Linker, type Part } from "../part.js";
import { bothWaysOf, bothWaysPart } from "./both-ways.js";

export interface Alternative {
  readonly parser: CoreParser;
  /** Adds what comes before the parser's own part, such as a tag. */
  readonly lead?: (part: Part) => Part;
}

/** How many alternatives from an index on have the same `mapBoth` around them. */
function runOfSameWays(alternatives: readonly Alternative[], start: number): number {
  const first = bothWaysOf(alternatives[start]!.parser);
  let end = start + 1;
  for (; first && end < alternatives.length; end++) {
    const other = bothWaysOf(alternatives[end]!.parser);
    if (other?.forward !== first.forward || other.backward !== first.backward) break;
  }
  return end - start;
}

/** The parts of the alternatives that can be written, and the obstacles of the others. */
export function linkAlternatives(
  alternatives: readonly Alternative[],
  linker: Linker,
  keep: boolean,
): { options: Part[]; obstacles: Obstacle[] } {
  const options: Part[] = [];
  const obstacles: Obstacle[] = [];
  for (let i = 0, count; i < alternatives.length; i += count) {
    const { parser, lead } = alternatives[i]!;
    count = keep ? runOfSameWays(alternatives, i) : 1;
    if (count === 1) {
      const part = linker.attempt(parser, keep);
      if (part instanceof Obstacle) obstacles.push(part);
      else options.push(lead ? lead(part) : part);
      continue;
    }
    // Such alternatives turn the value back once, and choose by the result.
    const inside = alternatives
      .slice(i, i + count)
      .map((each) => ({ ...each, parser: each.parser.node.children[0]! }));
    const linked = linkAlternatives(inside, linker, keep);
    if (linked.options.length)
      options.push(bothWaysPart(bothWaysOf(parser)!, choose(linked.options)));
    obstacles.push(...linked.obstacles);
  }
  return { options, obstacles };
}

/** A choice among options. If an alternative was passed over, a value that fits no other says so. */
export function chooseAmong(
  options: readonly Part[],
  obstacles: readonly Obstacle[],
  whole?: CoreParser,
): Part {
  const passed = obstacles.find(({ isRecursion }) => !isRecursion);
  if (!options.length && obstacles.length) throw passed ?? obstacles[0]!;
  const part = choose(options, whole);
  if (!passed) return part;
  return {
    sorts: part.sorts,
    write(out, value) {
      if (part.write(out, value)) return true;
      const fault = out.fault!;
      const isUnclaimed = fault.inner
        ? fault.score < UNEXPECTED
        : typeof fault.reason !== "function";
      if (isUnclaimed && !out.halted)
        out.fault = withNote(fault, "an alternative was passed over: " + passed.message);
      return false;
    },
  };
}
