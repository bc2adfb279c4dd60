import type { CoreParser, SequenceNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";
import { setKey, SHARED_SITE, takeSite } from "./set-key.js";

/** The parts of an object, as a list. One without a key is only matched. */
interface Part {
  readonly run: Run;
  readonly key: string | undefined;
  site: number;
  readonly next: Part | undefined;
}

const ROOM_IN_OBJECT = 4;
/** A parser that has made this many objects gets sites of its own. */
const HOT = 500;

function takeSites(parts: Part | undefined): void {
  for (let part = parts; part; part = part.next) if (part.key !== undefined) part.site = takeSite();
}

function linkObject({ children, kept, shape }: SequenceNode): Run {
  const keys = shape as readonly string[];
  let parts: Part | undefined;
  for (let i = children.length, left = keys.length; i--;)
    parts = {
      run: children[i]!.run,
      key: kept[i] ? keys[--left] : undefined,
      site: SHARED_SITE,
      next: parts,
    };
  // Copying a template gives every result one shape, and makes `__proto__` an own property.
  // It is slow to make, as inside `chain`, and `{}` has room for a few keys without it.
  const few = keys.length <= ROOM_IN_OBJECT && !keys.includes("__proto__");
  const template = few ? undefined : Object.fromEntries(keys.map((key) => [key, undefined]));
  let made = 0;
  return (state, at, keep) => {
    let object: Record<string, unknown> | undefined;
    state.end = at;
    for (let part = parts; part !== undefined; part = part.next) {
      const { run, key } = part;
      const wanted = keep && key !== undefined;
      const value = run(state, state.end, wanted);
      if (state.end < 0) return undefined;
      if (wanted) setKey(part.site, (object ??= template ? { ...template } : {}), key, value);
    }
    if (!keep) return undefined;
    if (made < HOT && ++made === HOT) takeSites(parts);
    return object ?? {};
  };
}

export function objectSequence(
  children: readonly CoreParser[],
  kept: readonly boolean[],
  keys: readonly string[],
): CoreParser {
  return define({ kind: "sequence", children, kept, shape: keys }, linkObject);
}
