import type { Kernel, SequenceNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";

/** A part of a sequence. Parts form a list. */
interface Step {
  readonly run: Run;
  /** The place of its value in the result, or -1. */
  readonly slot: number;
  readonly next: Step | undefined;
}

/** Bounds the flattening of a part that is shared many times over. */
const MAX_FLATTENED = 16;

function linkSequence(node: SequenceNode): Run {
  const parts: [Run, number][] = [];
  let size = 0;
  // Nested `skip`, `next` and `between` become one loop, which saves a call and a frame for each.
  const add = ({ children, kept }: SequenceNode, keep: boolean): void =>
    children.forEach(({ node, run }, index) => {
      const wanted = keep && kept[index]!;
      if (node.kind === "sequence" && (!wanted || node.shape === "single") && budget-- > 0)
        add(node, wanted);
      else parts.push([run, wanted ? size++ : -1]);
    });
  let budget = MAX_FLATTENED;
  add(node, true);
  const steps = parts.reduceRight<Step | undefined>(
    (next, [run, slot]) => ({ run, slot, next }),
    undefined,
  );
  const single = node.shape === "single";

  return (state, at, keep) => {
    let result: unknown;
    for (let step = steps; step; step = step.next) {
      const wanted = keep && step.slot >= 0;
      const value = step.run(state, at, wanted);
      at = state.end;
      if (at < 0) return undefined;
      if (wanted) {
        if (single) result = value;
        else ((result ??= new Array(size)) as unknown[])[step.slot] = value;
      }
    }
    state.end = at;
    return size ? result : [];
  };
}

export function sequence(
  children: readonly Kernel[],
  kept: readonly boolean[],
  shape: "single" | "tuple",
): Kernel {
  return define({ kind: "sequence", children, kept, shape }, linkSequence);
}

/** Runs the parsers in order, and keeps the value of the one at `index`. */
export function pick(children: readonly Kernel[], index: number): Kernel {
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
  children: readonly Kernel[],
  kept: readonly boolean[],
  keys: readonly string[],
): Kernel {
  return define({ kind: "sequence", children, kept, shape: keys }, linkObject);
}
