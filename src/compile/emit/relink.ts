import { isInner, readersOf, roleOf } from "../../analysis/roles.js";
import { runAs } from "../../analysis/run-as.js";
import { structureOf } from "../../analysis/structure.js";
import type { CoreParser } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { hotSwapper } from "../hot.js";
import { emitRun } from "./steps.js";

/** A part that runs as generated code, except in a probe, which that code does not serve. */
function standIn(part: CoreParser, generated: Run): CoreParser {
  const run: Run = (state, at, keep) => (state.probing ? part.run : generated)(state, at, keep);
  return runAs(part, run);
}

/**
 * `memo`, `block`, `recover` and the like do much work for each call, so a copy of their logic
 * would gain little. They run through their own closure, linked to compiled parts.
 */
export function emitRelinked(context: Context, parser: CoreParser, target: Target): void {
  const { program } = context;
  const { node } = parser;
  const run = program.once(parser, () => {
    const parts = readersOf(parser);
    const relink = (...functions: Run[]): Run => {
      const children = node.children.map((child, index) =>
        isInner(roleOf(parser, index))
          ? program.compileOther(child)
          : standIn(child, functions[parts.indexOf(child)]!),
      );
      // A part that is made late runs compiled once it has been handed over often enough.
      const later = structureOf(node).lateParts?.(node, hotSwapper(program.compileOther));
      return withFields(parser, { children, ...later }).run;
    };
    const functions = parts.map((part) => program.functionOf(part, true));
    return program.constant(
      node.kind,
      `${program.data("relink", relink)}(${functions.join(", ")})`,
    );
  });
  emitRun(context, parser, run, target);
}
