import { reparsed } from "../../combinators/reparse/kind.js";
import { expecting, failAt, record } from "../../core/failure.js";
import { constant } from "../../core/kinds/literal/literal.js";
import { matched } from "../../core/kinds/transform/transform.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { FAILED, HALTED, type Run, type State } from "../../core/state.js";

/** Child `i` is the part for `keys[i]`. One more child is the separator. */
export interface AnyOrderNode extends NodeBase {
  readonly kind: "anyOrder";
  readonly keys: readonly string[];
  /** For each part, a parser that runs it on no input, for when it is missing. */
  readonly absent: readonly CoreParser[];
}

declare module "../../core/node.js" {
  interface Kinds {
    anyOrder: AnyOrderNode;
  }
}

/** Runs the parts that are still missing until one consumes, and tells whether one did. */
function readPart(
  state: State,
  at: number,
  parts: readonly Run[],
  values: unknown[],
  keep: boolean,
): boolean {
  const { trail } = state;
  for (let index = 0; index < parts.length; index++) {
    if (index in values) continue;
    const value = parts[index]!(state, at, keep);
    if (state.end > at) {
      values[index] = value;
      return true;
    }
    if (state.end < FAILED) break;
    state.trail = trail;
  }
  return false;
}

function linkAnyOrder({ children, keys, absent }: AnyOrderNode): Run {
  const parts = children.slice(0, keys.length).map(({ run }) => run);
  const separator = children[keys.length]?.run;
  return (state, at, keep) => {
    /** It has a hole for each part that has not been read. */
    const values = new Array<unknown>(keys.length);
    let { trail } = state;
    state.end = at;
    for (let count = 0; count < keys.length; count++) {
      if (count) separator?.(state, at, false);
      const start = state.end;
      if (start < 0) break;
      if (!readPart(state, start, parts, values, keep)) {
        // The separator is taken back, so this is a failure, even if each part matched nothing.
        if (start > at && state.end >= FAILED) record(state, start, expecting());
        break;
      }
      at = state.end;
      trail = state.trail;
    }
    if (state.end < FAILED) return undefined;
    state.trail = trail;
    state.end = at;
    for (let index = 0; index < keys.length; index++) {
      if (index in values) continue;
      const { furthest, failure } = state;
      values[index] = absent[index]!.run(state, at, true);
      if (state.end === HALTED) return undefined;
      if (state.end >= 0) continue;
      // The last round has said what was expected, which may have been a separator first.
      state.furthest = furthest;
      state.failure = failure;
      return failAt(state, at, expecting());
    }
    return keep ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : undefined;
  };
}

export function inAnyOrder(
  keys: readonly string[],
  parts: readonly CoreParser[],
  separator: CoreParser | undefined,
): CoreParser {
  const noInput = matched(constant(undefined));
  const absent = parts.map((part) => reparsed(noInput, part));
  return define(
    { kind: "anyOrder", children: separator ? [...parts, separator] : parts, keys, absent },
    linkAnyOrder,
  );
}
