import { checkInput } from "../execute.js";
import { haltMistake, haltTooDeep } from "../failure.js";
import type { CoreParser, RuleNode } from "../node.js";
import { define } from "../parser.js";
import { hasStackMargin } from "../stack.js";
import { HALTED, type Run, type State } from "../state.js";

/** A `lazy` goes by the name of its body, if that has one. */
function nameInCycle({ name, target }: RuleNode): string {
  const body = target().node;
  return name ?? (body.kind === "annotation" ? body.name : undefined) ?? "lazy";
}

/**
 * Whether the run may enter a rule, asked only once it is deep; if not, it is halted. Left
 * recursion always gets deep, so looking for it here costs other runs nothing.
 */
export function mayDescend(state: State, rule: RuleNode, at: number): boolean {
  if (state.depthLeft < 0 || !hasStackMargin(state)) {
    haltTooDeep(state, at);
    return false;
  }
  const bindings = state.trail?.bindings;
  const frames = (state.local.rules ??= []);
  let depth = state.checkBelow - state.depthLeft;
  let cycle = nameInCycle(rule);
  frames[depth] = { rule, name: cycle, at, bindings };
  while (frames[--depth]?.at === at) {
    const outer = frames[depth]!;
    cycle = outer.name + " -> " + cycle;
    if (outer.rule === rule && outer.bindings === bindings) {
      haltMistake(state, `left recursion (${cycle}) needs memo()`);
      return false;
    }
  }
  return true;
}

function linkRule(node: RuleNode): Run {
  let body: CoreParser | undefined;
  return (state, at, keep) => {
    body ??= node.target();
    if (body.reads & ~state.kind) checkInput(body, state.kind, true);
    let value: unknown;
    if (--state.depthLeft >= state.checkBelow || mayDescend(state, node, at))
      value = body.run(state, at, keep);
    state.depthLeft++;
    if (state.end === HALTED) state.shared.rule ??= node.name;
    return value;
  };
}

/** The generation of the rules that are made now. It lets the tools tell a grammar without end. */
let currentGeneration = 0;

/** A parser whose body is made on first use. */
export function rule(make: () => CoreParser, name?: string): CoreParser {
  const generation = currentGeneration;
  let body: CoreParser | undefined;
  const target = (): CoreParser => {
    if (body) return body;
    const outer = currentGeneration;
    currentGeneration = generation + 1;
    try {
      return (body = make());
    } finally {
      currentGeneration = outer;
    }
  };
  return define({ kind: "rule", children: [], name, target, generation }, linkRule);
}
