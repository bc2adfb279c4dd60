import type { CoreParser, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";

/** The parts of a sequence, as a list. */
interface Step {
  readonly run: Run;
  readonly kept: boolean;
  readonly next: Step | undefined;
}

/** Bounds the flattening of a part that is shared many times over. */
const MAX_FLATTENED = 16;

/** Nested `skip`, `next` and `between` become one list. Each frame saved lets input nest that much deeper. */
function stepsOf(node: SequenceNode): Step | undefined {
  let steps: Step | undefined;
  let flattened = 0;
  const prepend = ({ children, kept }: SequenceNode, wanted: boolean): void => {
    for (let i = children.length - 1; i >= 0; i--) {
      const { node, run, link } = children[i]!;
      if (link === linkSingle && flattened++ < MAX_FLATTENED)
        prepend(node as SequenceNode, wanted && kept[i]!);
      else steps = { run, kept: wanted && kept[i]!, next: steps };
    }
  };
  prepend(node, true);
  return steps;
}

function linkSingle(node: SequenceNode): Run {
  const steps = stepsOf(node);
  return (state, at, keep) => {
    let result: unknown;
    for (let step = steps; step !== undefined && at >= 0; step = step.next) {
      const value = step.run(state, at, keep && step.kept);
      if (step.kept) result = value;
      at = state.end;
    }
    return result;
  };
}

function linkTuple(node: SequenceNode): Run {
  const steps = stepsOf(node);
  let size = 0;
  for (const kept of node.kept) if (kept) size++;
  return (state, at, keep) => {
    const values = keep ? new Array<unknown>(size) : undefined;
    let count = 0;
    state.end = at;
    for (let step = steps; step !== undefined && at >= 0; step = step.next) {
      const value = step.run(state, at, keep && step.kept);
      if (step.kept && values !== undefined) values[count++] = value;
      at = state.end;
    }
    return values;
  };
}

export function sequence(
  children: readonly CoreParser[],
  kept: readonly boolean[],
  shape: "single" | "tuple",
): CoreParser {
  return define(
    { kind: "sequence", children, kept, shape },
    shape === "single" ? linkSingle : linkTuple,
  );
}

/** Runs the parsers in order, and keeps the value of the one at `index`. */
export function pick(children: readonly CoreParser[], index: number): CoreParser {
  return sequence(
    children,
    children.map((_, i) => i === index),
    "single",
  );
}

export function enclosed(open: CoreParser, parser: CoreParser, close: CoreParser): CoreParser {
  return define(
    {
      kind: "sequence",
      children: [open, parser, close],
      kept: [false, true, false],
      shape: "single",
      enclosing: true,
    },
    linkSingle,
  );
}
