import { expecting, failAt, record } from "../failure.js";
import type { AnyOrderNode, CoreParser } from "../node.js";
import { define } from "../parser.js";
import { FAILED, HALTED, type Run, type State } from "../state.js";
import { constant } from "./literal/literal.js";
import { reparsed } from "./reparse/reparse.js";
import { matched } from "./transform/transform.js";

/** Runs the parts that are still missing until one consumes, and tells whether one did. */
function readPart(
  state: State,
  at: number,
  parts: readonly Run[],
  values: unknown[],
  keep: boolean,
): boolean {
  const { variables } = state;
  for (let index = 0; index < parts.length; index++) {
    if (index in values) continue;
    const value = parts[index]!(state, at, keep);
    if (state.end > at) {
      values[index] = value;
      return true;
    }
    if (state.end < FAILED) break;
    state.variables = variables;
  }
  return false;
}

function linkAnyOrder({ children, keys, absent }: AnyOrderNode): Run {
  const parts = children.slice(0, keys.length).map(({ run }) => run);
  const separator = children[keys.length]?.run;
  return (state, at, keep) => {
    /** It has a hole for each part that has not been read. */
    const values = new Array<unknown>(keys.length);
    let { variables } = state;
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
      variables = state.variables;
    }
    if (state.end < FAILED) return undefined;
    state.variables = variables;
    state.end = at;
    for (let index = 0; index < keys.length; index++) {
      if (index in values) continue;
      const { far, failure } = state;
      values[index] = absent[index]!.run(state, at, true);
      if (state.end === HALTED) return undefined;
      if (state.end >= 0) continue;
      // The last round has said what was expected, which may have been a separator first.
      state.far = far;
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
