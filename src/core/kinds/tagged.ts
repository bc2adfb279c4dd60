import { showArgument } from "../arguments.js";
import { forgetUpTo, guardEffect, rejectAt } from "../failure.js";
import type { CoreParser, DispatchNode } from "../node.js";
import { define } from "../parser.js";
import type { Failure, Run, State } from "../state.js";

/** Refuses a tag that was read from `at` to `state.end`. `far` and `failure` are from before it. */
export function rejectTag(
  state: State,
  tag: unknown,
  at: number,
  far: number,
  failure: Failure,
): undefined {
  const { end } = state;
  forgetUpTo(state, end, far, failure);
  return rejectAt(state, "unknown-tag", "unknown tag " + showArgument(tag), at, end);
}

function linkDispatch({ children, select }: DispatchNode): Run {
  const runs = children.map(({ run }) => run);
  const readTag = runs[0]!;
  return (state, at, keep) => {
    const { far, failure } = state;
    const tag = readTag(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const index = select(tag);
    return index ? runs[index]!(state, state.end, keep) : rejectTag(state, tag, at, far, failure);
  };
}

/** Most tags are a number or a character below this, and are looked up in a table. */
const TABLED = 256;

function slotOf(tag: unknown): number {
  if (typeof tag === "number") return (tag & (TABLED - 1)) === tag ? tag : -1;
  const code = typeof tag === "string" && tag.length === 1 ? tag.charCodeAt(0) : TABLED;
  return code < TABLED ? TABLED + code : -1;
}

/**
 * `keyOf` gives the key in `cases` that a tag stands for. Cases that share a parser share a child,
 * so its code is written once.
 */
export function tagged(
  tag: CoreParser,
  cases: ReadonlyMap<unknown, CoreParser>,
  keyOf: (tag: unknown) => unknown,
  otherwise: CoreParser | undefined,
): CoreParser {
  const bodies = [...new Set([...cases.values(), ...(otherwise ? [otherwise] : [])])];
  const indexOf = new Map(bodies.map((body, index) => [body, index + 1]));
  const indexes = new Map([...cases].map(([key, body]) => [key, indexOf.get(body)!]));
  const fallback = otherwise ? indexOf.get(otherwise)! : 0;
  const lookUp = (value: unknown): number => indexes.get(keyOf(value)) ?? fallback;
  /** By number, and then by the code of a character; -1 until it is asked for. */
  const table = new Int32Array(2 * TABLED).fill(-1);
  const select = (value: unknown): number => {
    const slot = slotOf(value);
    if (slot < 0) return lookUp(value);
    const index = table[slot]!;
    return index < 0 ? (table[slot] = lookUp(value)) : index;
  };
  return define<DispatchNode>(
    { kind: "dispatch", children: [tag, ...bodies], tags: [...cases.keys()], select },
    linkDispatch,
  );
}
