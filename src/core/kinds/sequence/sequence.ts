import type { CoreParser, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";

/** The parts of a sequence, as a list. */
interface Step {
  readonly run: Run;
  /** The place of its value in the result, counted from the end; 0 if it is dropped. */
  readonly slot: number;
  readonly next: Step | undefined;
}

function linkSequence(node: SequenceNode): Run {
  let size = 0;
  /** Bounds the flattening of a part that is shared many times over. */
  let budget = 16;
  // Nested `skip`, `next` and `between` become one loop, which saves a call and a frame for each.
  const stepsOf = (
    { children, kept }: SequenceNode,
    keep: boolean,
    after?: Step,
  ): Step | undefined =>
    children.reduceRight((next, { node, run, link }, index) => {
      const wanted = keep && kept[index]!;
      return link === linkSequence && (node as SequenceNode).shape === "single" && budget-- > 0
        ? stepsOf(node as SequenceNode, wanted, next)
        : { run, slot: wanted ? ++size : 0, next };
    }, after);
  const steps = stepsOf(node, true);
  const single = node.shape === "single";

  return (state, at, keep) => {
    let result: unknown = keep && !single && new Array(size);
    state.end = at;
    for (let step = steps; step !== undefined && at >= 0; step = step.next) {
      const wanted = step.slot > 0 && keep;
      const value = step.run(state, at, wanted);
      at = state.end;
      if (wanted) {
        if (single) result = value;
        else (result as unknown[])[size - step.slot] = value;
      }
    }
    return result;
  };
}

export function sequence(
  children: readonly CoreParser[],
  kept: readonly boolean[],
  shape: "single" | "tuple",
): CoreParser {
  return define({ kind: "sequence", children, kept, shape }, linkSequence);
}

/** Runs the parsers in order, and keeps the value of the one at `index`. */
export function pick(children: readonly CoreParser[], index: number): CoreParser {
  return sequence(
    children,
    children.map((_, i) => i === index),
    "single",
  );
}

function linkObject(node: SequenceNode): Run {
  const keys = node.shape as readonly string[];
  const run = linkSequence(node);
  // Copying a template gives every result one shape, and makes `__proto__` an own property.
  const template = Object.fromEntries(keys.map((key) => [key, undefined]));
  return (state, at, keep) => {
    const values = run(state, at, keep) as unknown[];
    if (!keep || state.end < 0) return undefined;
    const object: Record<string, unknown> = { ...template };
    for (let i = 0; i < keys.length; i++) object[keys[i]!] = values[i];
    return object;
  };
}

export function objectSequence(
  children: readonly CoreParser[],
  kept: readonly boolean[],
  keys: readonly string[],
): CoreParser {
  return define({ kind: "sequence", children, kept, shape: keys }, linkObject);
}
