// A pass wants no value but those that a check or a choice depends on. These are the kinds that
// would build one all the same.
import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { runAs } from "./run-as.js";

function noValue(): undefined {
  return undefined;
}

function unwanted(parser: CoreParser): CoreParser {
  const { run } = parser;
  return runAs(parser, (state, at) => run(state, at, false));
}

/** Whether a parser's callback decides how the parse ends, or what it warns of. */
export function isCheck({ node }: CoreParser): boolean {
  return node.kind === "transform" && (node.mode === "check" || node.mode === "warn");
}

/** A parser that matches alike and builds no value, if this one builds it even when it is unwanted. */
export function withoutValue(parser: CoreParser): CoreParser | undefined {
  const { node } = parser;
  if (node.kind === "transform" && node.fn && !isCheck(parser)) return node.children[0];
  if (node.kind === "repeat" && node.fold) return withFields(parser, { fold: undefined });
  if (node.kind !== "precedence") return undefined;
  return withFields(parser, {
    children: node.children.map(unwanted),
    operators: node.operators.map((operator) => ({ ...operator, build: noValue })),
  });
}

/** Runs one parser where the value is wanted, and another where it is not. */
export function byNeed(valued: CoreParser, bare: CoreParser): CoreParser {
  const withValue = valued.run;
  const without = bare.run;
  return runAs(valued, (state, at, keep) =>
    keep ? withValue(state, at, true) : without(state, at, false),
  );
}
