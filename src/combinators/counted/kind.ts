import { BE_EMPTY, CONSUME, FAIL } from "../../core/abilities.js";
import { demand } from "../../core/errors.js";
import { guardEffect } from "../../core/failure.js";
import type { Units } from "../../core/inverses.js";
import { primitive } from "../../core/kinds/primitive.js";
import type { CoreParser, CountedRun, LoopBase, PrimitiveNode } from "../../core/node.js";
import { define } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import { countParser, isNumeric, sizeOf, withCount } from "./count.js";
import { exactly, repeatExactly, roundHelpers, type RoundHelpers } from "./times.js";

/** The first child gives a count: of the units that `read` takes, or of rounds of the second child. */
export interface CountedNode extends LoopBase {
  readonly kind: "counted";
  /** Its public function's name, to show to people. Nothing may depend on it. */
  readonly name: string;
  readonly read?: CountedRun;
  readonly units?: Units;
  /** The parser that does as this one does after a given count. */
  readonly fixed: (count: number | bigint, item: CoreParser) => CoreParser;
  /** Generated code calls these two. */
  readonly sizeOf: typeof sizeOf;
  readonly helpers?: RoundHelpers;
}

declare module "../../core/node.js" {
  interface Kinds {
    counted: CountedNode;
  }
}

function linkCounted({ children, name, read, skip }: CountedNode): Run {
  const { run } = children[0]!;
  const item = children[1];
  return (state, at, keep) => {
    const count = run(state, at, true);
    if ((at = state.end) < 0) return undefined;
    guardEffect(state);
    const size = sizeOf(state, count, at, name);
    if (size < 0) return undefined;
    if (read !== undefined) return read(state, at, size, keep);
    return repeatExactly(state, item!, at, size, keep, skip);
  };
}

/** A way to read any number of units. */
export interface UnitReader {
  readonly name: string;
  readonly reads: number;
  readonly read: CountedRun;
  readonly units: Units;

  /** A pattern for one unit that it typically reads. */
  readonly like: RegExp;
  /** The parsers for small sizes, because `chain(take)` asks for one at each use. */
  readonly known: CoreParser[];
}

const MAX_KNOWN = 256;

function ofSize({ name, reads, read, units, like }: UnitReader, size: number): CoreParser {
  const facts: Omit<PrimitiveNode, "kind" | "children"> = {
    name,
    reads,
    can: size ? CONSUME | FAIL : BE_EMPTY,
    sized: { read, size, units },
    like: () => new RegExp(`${like.source}{${size}}`, like.flags),
  };
  return primitive(facts, (state, at, keep) => read(state, at, size, keep));
}

/** Reads as many units as a count says. */
export function countedUnits(reader: UnitReader, count: unknown): CoreParser {
  const { name, reads, read, units, known } = reader;
  if (isNumeric(count)) {
    return withCount(count, name, (size) =>
      size < MAX_KNOWN ? (known[size] ??= ofSize(reader, size)) : ofSize(reader, size),
    );
  }
  const first = countParser(count, name);
  demand(!(first.reads & ~reads), name + " needs a count that reads the same kind of input");
  const fixed = (size: number | bigint): CoreParser => countedUnits(reader, size);
  return define<CountedNode>(
    { kind: "counted", children: [first], reads, name, read, units, fixed, sizeOf },
    linkCounted,
  );
}

/** Repeats an item as often as a count says. */
export function countedRounds(count: number | bigint | CoreParser, item: CoreParser): CoreParser {
  if (isNumeric(count)) return withCount(count, "times", (size) => exactly(item, size));
  return define<CountedNode>(
    {
      kind: "counted",
      children: [count, item],
      name: "times",
      fixed: countedRounds,
      sizeOf,
      helpers: roundHelpers,
    },
    linkCounted,
  );
}
