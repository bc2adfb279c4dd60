import type { CoreParser, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";
import { blanksFor } from "./blank.js";

/** The parts of an object, as a list. One without a key is only matched. */
interface Part {
  readonly run: Run;
  readonly key: string | undefined;
  readonly next: Part | undefined;
}

function partsOf({ children, kept }: SequenceNode, names: readonly string[]): Part | undefined {
  let used = 0;
  const keys = kept.map((isKept) => (isKept ? names[used++] : undefined));
  let next: Part | undefined;
  for (let i = children.length; i--;) next = { run: children[i]!.run, key: keys[i], next };
  return next;
}

function linkObject(node: SequenceNode): Run {
  const keys = node.shape as readonly string[];
  const blank = blanksFor(keys);
  const parts = partsOf(node, keys);
  return (state, at, keep) => {
    // It is made when there is something to put in it, since an alternative mostly fails at once.
    let object: Record<string, unknown> | undefined;
    for (let part = parts; part !== undefined; part = part.next) {
      const key = keep ? part.key : undefined;
      const value = part.run(state, at, key !== undefined);
      if ((at = state.end) < 0) return undefined;
      if (key !== undefined) (object ??= blank())[key] = value;
    }
    state.end = at;
    return keep ? (object ?? {}) : undefined;
  };
}

export function objectSequence(
  children: readonly CoreParser[],
  kept: readonly boolean[],
  keys: readonly string[],
): CoreParser {
  return define({ kind: "sequence", children, kept, shape: keys }, linkObject);
}
