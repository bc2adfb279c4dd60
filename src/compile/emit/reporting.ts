// Labels, contexts, names and commits: parsers that only change how a failure is treated.
import { rejoin } from "../../core/failure.js";
import { addContext, relabel } from "../../core/kernel/annotation.js";
import type { AnnotationNode, CommitNode, Kernel } from "../../core/node.js";
import { COMMITTED, FAILED, HALTED } from "../../core/state.js";
import type { Context, Target } from "../context.js";
import { noteRule } from "../runtime.js";
import { emitTry, saveFailure, valueOf } from "./steps.js";

/** Runs a parser with only its own failures in the state, then `after`, then rejoins the others. */
function emitIsolated(
  context: Context,
  child: Kernel,
  target: Target,
  after: (far: string) => string,
): void {
  const { code, program } = context;
  const [far, failure] = saveFailure(context);
  code.line("state.far = -1;");
  emitTry(context, child, target.value);
  code.line(after(far));
  code.line(`${program.data("rejoin", rejoin)}(state, ${far}, ${failure});`);
}

export function noteRuleName({ code, program }: Context, name: string | undefined): void {
  code.line(
    name !== undefined &&
      `if (at === ${HALTED}) ${program.data("noteRule", noteRule)}(state, ${valueOf(program, name)});`,
  );
}

export function emitAnnotation(context: Context, node: AnnotationNode, target: Target): void {
  const { code, program } = context;
  const child = node.children[0]!;
  if (node.label) {
    const start = code.save("start", "at");
    const [far, failure] = saveFailure(context);
    code.line(`if (${far} === ${start}) state.far = -1;`);
    emitTry(context, child, target.value);
    code.line(
      `if (state.far === ${start}) ${program.data("relabel", relabel)}(state, ${program.data("label", node.label)});`,
    );
    code.line(
      `if (${far} === ${start}) ${program.data("rejoin", rejoin)}(state, ${far}, ${failure});`,
    );
  } else if (node.context !== undefined) {
    const add = `${program.data("addContext", addContext)}(state, ${valueOf(program, node.context)});`;
    emitIsolated(
      context,
      child,
      target,
      (far) => `if (state.far >= at && state.far >= ${far}) ${add}`,
    );
  } else {
    emitTry(context, child, target.value);
    noteRuleName(context, node.name);
  }
  code.line(`if (at < 0) break ${target.fail};`);
}

export function emitCommit(context: Context, { children, mode }: CommitNode, target: Target): void {
  const { code } = context;
  if (mode === "commitIfConsumed") {
    const start = code.save("start", "at");
    emitIsolated(
      context,
      children[0]!,
      target,
      () => `if (at === ${FAILED} && state.far > ${start}) at = ${COMMITTED};`,
    );
  } else {
    const [from, to] = mode === "required" ? [FAILED, COMMITTED] : [COMMITTED, FAILED];
    emitTry(context, children[0]!, target.value);
    code.line(`if (at === ${from}) at = ${to};`);
  }
  code.line(`if (at < 0) break ${target.fail};`);
}
