import { readersOf } from "../../analysis/table.js";
import type { CoreParser, DynamicNode, Node, WrapperNode } from "../../core/node.js";
import { define } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import type { Context, Program, Target } from "../context.js";
import { hotSwapper } from "../hot.js";
import { emitRun } from "./steps.js";

/** A part that runs as generated code, except in a probe, which that code does not serve. */
function standIn(part: CoreParser, generated: Run): CoreParser {
  const run: Run = (state, at, keep) => (state.probing ? part.run : generated)(state, at, keep);
  return define<WrapperNode>(
    { kind: "wrapper", children: [part], name: "compile", can: 0, transparent: true },
    () => run,
  );
}

/** Lets a parser that is handed over again and again run compiled. */
function adoptingHot({ adopt }: DynamicNode, program: Program): Pick<DynamicNode, "adopt"> {
  const swap = hotSwapper(program.compileOther);
  return { adopt: (made) => swap(adopt(made)) };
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
        index < parts.length ? standIn(child, functions[index]!) : program.compileOther(child),
      );
      const later = node.kind === "dynamic" && adoptingHot(node, program);
      return (parser.link as (node: Node) => Run)({ ...node, children, ...later });
    };
    const functions = parts.map((part) => program.functionOf(part, true));
    return program.constant(
      node.kind,
      `${program.data("relink", relink)}(${functions.join(", ")})`,
    );
  });
  emitRun(context, parser, run, target);
}
