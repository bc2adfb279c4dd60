import type { CoreParser, FieldNode, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";
import { blanksFor } from "./blank.js";

/** The parts of an object, as a list. One without a key is only matched. */
interface Part {
  readonly run: Run;
  readonly key: string | undefined;
  /** Headers are mostly integers, which are read without calling `run`. */
  readonly integer: FieldNode | undefined;
  readonly next: Part | undefined;
}

function linkObject({ children, kept, shape }: SequenceNode): Run {
  const keys = shape as readonly string[];
  const blank = blanksFor(keys);
  let parts: Part | undefined;
  for (let i = children.length, left = keys.length; i--;) {
    const { node, run } = children[i]!;
    const integer = node.kind === "field" && node.read ? node : undefined;
    parts = { run, key: kept[i] ? keys[--left] : undefined, integer, next: parts };
  }
  return (state, at, keep) => {
    let object: Record<string, unknown> | undefined;
    for (let part = parts; part !== undefined; part = part.next) {
      const { integer } = part;
      const key = keep ? part.key : undefined;
      let value: unknown;
      if (integer !== undefined && at + integer.bytes <= state.length) {
        value = integer.read!(state.input as Uint8Array, at, integer);
        at += integer.bytes;
      } else {
        value = part.run(state, at, key !== undefined);
        if ((at = state.end) < 0) return undefined;
      }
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
