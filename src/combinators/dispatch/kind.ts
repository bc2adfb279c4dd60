import { labelOf } from "../../analysis/names.js";
import { layersOf } from "../../analysis/roles.js";
import { showArgument } from "../../core/arguments.js";
import { forgetUpTo, guardEffect, rejectAt } from "../../core/failure.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { hexByte } from "../../core/quote.js";
import { BYTES, type Failure, type Run, type State } from "../../core/state.js";

/** The first child's value picks one of the others to run next. */
export interface DispatchNode extends NodeBase {
  readonly kind: "dispatch";
  /** The tags that have a case, as they were written. */
  readonly tags: readonly unknown[];
  /** The label of the tag, if it has one. */
  readonly noun: string | undefined;
  /** The index of the child for a tag; 0 if there is none. */
  readonly select: (tag: unknown) => number;
  /** Generated code calls this. */
  readonly rejectTag: typeof rejectTag;
}

declare module "../../core/node.js" {
  interface Kinds {
    dispatch: DispatchNode;
  }
}

/** A tag of bytes is shown in hex, as a byte that was found is. */
function showTag({ kind }: State, tag: unknown): string {
  const isWhole = (typeof tag === "bigint" || Number.isInteger(tag)) && (tag as number) >= 0;
  return kind === BYTES && isWhole ? hexByte(tag as number) : showArgument(tag);
}

/** The outermost label of a parser, under whatever wraps it. */
function nounOf(tag: CoreParser): string | undefined {
  const label = layersOf(tag).map(labelOf).find(Boolean);
  return label?.[0];
}

/** Refuses a tag that was read from `at` to `state.end`. `furthest` and `failure` are from before it. */
function rejectTag(
  state: State,
  noun: string | undefined,
  tag: unknown,
  at: number,
  furthest: number,
  failure: Failure,
): undefined {
  const { end } = state;
  forgetUpTo(state, end, furthest, failure);
  const message = noun
    ? `unknown ${noun} ${showTag(state, tag)}`
    : "unknown tag " + showArgument(tag);
  return rejectAt(state, "unknown-tag", message, at, end);
}

function linkDispatch({ children, select, noun }: DispatchNode): Run {
  const runs = children.map(({ run }) => run);
  const readTag = runs[0]!;
  return (state, at, keep) => {
    const { furthest, failure } = state;
    const tag = readTag(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const index = select(tag);
    return index
      ? runs[index]!(state, state.end, keep)
      : rejectTag(state, noun, tag, at, furthest, failure);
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
    {
      kind: "dispatch",
      children: [tag, ...bodies],
      tags: [...cases.keys()],
      noun: nounOf(tag),
      select,
      rejectTag,
    },
    linkDispatch,
  );
}
