// Labels, contexts, names and commits: parsers that only change how a failure is treated.
import { STOP } from "../../core/abilities.js";
import type { AnnotationNode, CommitNode, CoreParser } from "../../core/node.js";
import { COMMITTED, FAILED, HALTED } from "../../core/state.js";
import { stringLiteral } from "../code.js";
import type { Context, Target } from "../context.js";
import { emitPattern } from "./pattern.js";
import { emitTry, savePlace } from "./steps.js";

/** Runs a parser with only its own failures in the state, then `after`, then rejoins the others. */
function emitIsolated(
  context: Context,
  child: CoreParser,
  target: Target,
  after: (start: string, furthest: string) => string,
): void {
  const { code, program } = context;
  const { start, furthest, failure } = savePlace(context);
  code.line("state.furthest = -1;");
  emitTry(context, child, target.value, target.next);
  code.line(after(start, furthest));
  code.line(`${program.names.helper("rejoin")}(state, ${furthest}, ${failure});`);
}

function emitLabel(context: Context, child: CoreParser, label: string, target: Target): void {
  const { code, program } = context;
  const { start, furthest, failure } = savePlace(context);
  code.line(`if (${furthest} === ${start}) state.furthest = -1;`);
  emitTry(context, child, target.value, target.next);
  const settle = `${program.names.helper("settleLabel")}(state, ${label}, ${start}, ${furthest}, ${failure});`;
  // Once input is consumed, nothing that was expected at its start can be the error.
  code.line(`if (at <= ${start}) ${settle}`);
}

export function noteRuleName({ code }: Context, name: string | undefined): void {
  code.line(
    name !== undefined && `if (at === ${HALTED}) state.shared.rule ??= ${stringLiteral(name)};`,
  );
}

export function emitAnnotation(
  context: Context,
  parser: CoreParser,
  node: AnnotationNode,
  target: Target,
): void {
  const { code, program } = context;
  const child = node.children[0]!;
  if (node.label) {
    // A pattern fails only at its start, so it can carry the label itself.
    if (child.node.kind === "pattern" && !program.layout.hasOwnFunction(child))
      return emitPattern(context, parser, child, target);
    emitLabel(context, child, program.names.field(parser, "label"), target);
  } else if (node.context !== undefined) {
    const add = `${program.names.helper("addContext")}(state, ${stringLiteral(node.context)});`;
    emitIsolated(
      context,
      child,
      target,
      (_, furthest) => `if (state.furthest >= at && state.furthest >= ${furthest}) ${add}`,
    );
  } else {
    if (!(program.can(child) & STOP)) return context.emit(child, target);
    emitTry(context, child, target.value, target.next);
    noteRuleName(context, node.name);
  }
  code.line(`if (at < 0) break ${target.fail};`);
}

export function emitCommit(context: Context, { children, mode }: CommitNode, target: Target): void {
  const { code } = context;
  if (mode === "commitIfConsumed") {
    emitIsolated(
      context,
      children[0]!,
      target,
      (start) => `if (at === ${FAILED} && state.furthest > ${start}) at = ${COMMITTED};`,
    );
  } else {
    const [from, to] = mode === "required" ? [FAILED, COMMITTED] : [COMMITTED, FAILED];
    emitTry(context, children[0]!, target.value, target.next);
    code.line(`if (at === ${from}) at = ${to};`);
  }
  code.line(`if (at < 0) break ${target.fail};`);
}
