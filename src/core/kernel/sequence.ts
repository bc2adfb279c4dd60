import type { Kernel, SequenceNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";

function linkSequence(node: SequenceNode): Run {
  /** `slot` is the place of a part's value in the result, counted from 1; 0 if it is dropped. */
  const steps: { readonly run: Run; readonly slot: number }[] = [];
  let size = 0;
  /** Bounds the flattening of a part that is shared many times over. */
  let budget = 16;
  // Nested `skip`, `next` and `between` become one loop, which saves a call and a frame for each.
  const add = ({ children, kept }: SequenceNode, keep: boolean): void =>
    children.forEach(({ node, run }, index) => {
      const wanted = keep && kept[index]!;
      if (node.kind === "sequence" && node.shape === "single" && budget-- > 0) add(node, wanted);
      else steps.push({ run, slot: wanted ? ++size : 0 });
    });
  add(node, true);
  const single = node.shape === "single";

  return (state, at, keep) => {
    let result: unknown = keep && !single && new Array(size);
    state.end = at;
    for (let i = 0; i < steps.length && state.end >= 0; i++) {
      const { run, slot } = steps[i]!;
      const value = run(state, state.end, keep && slot > 0);
      if (keep && slot) {
        if (single) result = value;
        else (result as unknown[])[slot - 1] = value;
      }
    }
    return result;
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
