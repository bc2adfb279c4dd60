import { checkInput } from "../execute.js";
import { haltMistake, haltTooDeep } from "../failure.js";
import type { AnnotationNode, CoreParser, RuleNode } from "../node.js";
import { define } from "../parser.js";
import { HALTED, type Run, type State } from "../state.js";

/**
 * Whether the run may enter a rule, asked only once it is deep. Left recursion always gets deep,
 * so looking for it here costs other runs nothing.
 */
export function mayDescend(state: State, node: RuleNode, at: number): true | undefined {
  if (state.room < 0) return haltTooDeep(state, at);
  const rules = (state.local.rules ??= []);
  let depth = state.watch - state.room;
  let cycle = node.name ?? (node.target().node as AnnotationNode).rule ?? "lazy";
  rules[depth] = [at, node, state.variables, cycle];
  while (rules[--depth]?.[0] === at) {
    const [, other, variables, name] = rules[depth]!;
    cycle = name + " -> " + cycle;
    if (other === node && variables === state.variables)
      return haltMistake(state, `left recursion (${cycle}) needs memo()`);
  }
  return true;
}

/** A parser whose body is made on first use. */
export function rule(make: () => CoreParser, name?: string): CoreParser {
  let body: CoreParser | undefined;
  return define(
    { kind: "rule", children: [], name, target: () => (body ??= make()) },
    (node: RuleNode): Run => {
      let run: Run;
      /** All bits until the body is known, so one test covers both that and the kind of input. */
      let reads = -1;
      return (state, at, keep) => {
        if (reads & ~state.kind) {
          const target = node.target();
          checkInput(target, state.kind);
          ({ run, reads } = target);
        }
        const value =
          (--state.room >= state.watch || mayDescend(state, node, at)) && run(state, at, keep);
        state.room++;
        if (state.end === HALTED) state.shared.rule ??= node.name;
        return value;
      };
    },
  );
}
