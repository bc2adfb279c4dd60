import { countParser, isNumeric, sizeOf, withCount } from "../count.js";
import { demand } from "../errors.js";
import { guardEffect } from "../failure.js";
import type { CoreParser, CountedNode, CountedRun, PrimitiveNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";
import { readVariable } from "../variables.js";
import { primitive } from "./primitive.js";
import { exactly, repeatExactly } from "./repeat/times.js";
import { BE_EMPTY, CONSUME, FAIL } from "../abilities.js";

function linkCounted({ children, name, read }: CountedNode): Run {
  const { node, run } = children[0]!;
  const variable = node.kind === "primitive" ? node.gets : undefined;
  const item = children[1];
  return (state, at, keep) => {
    let count: unknown;
    if (variable === undefined) {
      count = run(state, at, true);
      if ((at = state.end) < 0) return undefined;
    } else {
      // A count that was stored earlier is read without a call.
      count = readVariable(state, variable, variable.initial);
    }
    guardEffect(state);
    const size = sizeOf(state, count, at, name);
    if (size < 0) return undefined;
    if (read !== undefined) return read(state, at, size, keep);
    return repeatExactly(state, item!, at, size, keep);
  };
}

/** A way to read any number of units. */
export interface UnitReader {
  readonly name: string;
  readonly reads: number;
  readonly read: CountedRun;
  /** It takes any bytes, and fails only if there are too few. */
  readonly raw?: boolean;
  /** A pattern for one unit that it typically reads. */
  readonly like: RegExp;
  /** The parsers for small sizes, because `chain(take)` asks for one at each use. */
  readonly known: CoreParser[];
}

const MAX_KNOWN = 256;

function ofSize({ name, reads, read, raw = false, like }: UnitReader, size: number): CoreParser {
  const facts: Omit<PrimitiveNode, "kind" | "children"> = {
    name,
    reads,
    can: size ? CONSUME | FAIL : BE_EMPTY,
    sized: { read, size, raw },
    like: () => new RegExp(`${like.source}{${size}}`, like.flags),
  };
  return primitive(facts, (state, at, keep) => read(state, at, size, keep));
}

/** Reads as many units as a count says. */
export function countedUnits(reader: UnitReader, count: unknown): CoreParser {
  const { name, reads, read, known } = reader;
  if (isNumeric(count)) {
    return withCount(count, name, (size) =>
      size < MAX_KNOWN ? (known[size] ??= ofSize(reader, size)) : ofSize(reader, size),
    );
  }
  const first = countParser(count, name);
  demand(!(first.reads & ~reads), name + " needs a count that reads the same kind of input");
  const fixed = (size: number | bigint): CoreParser => countedUnits(reader, size);
  return define<CountedNode>(
    { kind: "counted", children: [first], reads, name, read, fixed },
    linkCounted,
  );
}

/** Repeats an item as often as a count says. */
export function countedRounds(count: number | bigint | CoreParser, item: CoreParser): CoreParser {
  if (isNumeric(count)) return withCount(count, "times", (size) => exactly(item, size));
  return define<CountedNode>(
    { kind: "counted", children: [count, item], name: "times", fixed: countedRounds },
    linkCounted,
  );
}
