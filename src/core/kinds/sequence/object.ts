import type { CoreParser, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";
import { setKey, Shape, type Key } from "./shape.js";

/** The parts of an object, as a list. One without a key is only matched. */
interface Part {
  readonly run: Run;
  readonly key: Key | undefined;
  readonly next: Part | undefined;
}

function linkObject({ children, kept, shape: names }: SequenceNode): Run {
  const shape = new Shape(names as readonly string[]);
  let parts: Part | undefined;
  for (let i = children.length, left = names.length; i--;)
    parts = { run: children[i]!.run, key: kept[i] ? shape.keys[--left] : undefined, next: parts };
  return (state, at, keep) => {
    let object: Record<string, unknown> | undefined;
    state.end = at;
    for (let part = parts; part !== undefined; part = part.next) {
      const { run, key } = part;
      const wanted = keep && key !== undefined;
      const value = run(state, state.end, wanted);
      if (state.end < 0) return undefined;
      if (wanted) setKey((object ??= shape.start()), key, value);
    }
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
