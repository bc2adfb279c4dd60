import { isInner, roleOf } from "../../analysis/roles.js";
import { structureOf } from "../../analysis/structure.js";
import type { CoreParser } from "../../core/node.js";
import type { Context, Target } from "../context.js";
import { emitRun } from "./steps.js";

/**
 * `memo`, `block`, `recover` and the like do much work for each call, so a copy of their logic
 * would gain little. They run through their own closure, linked to compiled parts.
 */
export function emitRelinked(context: Context, parser: CoreParser, target: Target): void {
  const { program } = context;
  const { names } = program;
  const { node } = parser;
  const children = node.children.map((child, index) =>
    isInner(roleOf(parser, index))
      ? program.apart(child)
      : names.made("part", "standIn", names.parser(child), program.functionOf(child, true)),
  );
  const self = names.parser(parser);
  // A part that is made late runs compiled once it has been handed over often enough.
  const late =
    structureOf(node).lateParts && !program.isAhead
      ? `, ...${names.made("late", "lateParts", self)}`
      : "";
  const copy = `${names.helper("withFields")}(${self}, { children: [${children.join(", ")}]${late} })`;
  emitRun(context, parser, names.constant(node.kind, copy + ".run"), target);
}
