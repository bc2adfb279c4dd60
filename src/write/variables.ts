import { LOW_FIRST } from "../binary/bitwise/source.js";
import type { Trail } from "../core/trail.js";
import { variableIn, withVariable } from "../core/variables.js";
import type { Output } from "./output.js";
import type { Placeholder, Variable } from "./records.js";

/** What a variable holds after a `store` whose value is dropped. The first use fills the placeholder. */
export class Pending {
  constructor(
    readonly placeholder: Placeholder,
    readonly fill: (out: Output, value: unknown) => boolean,
  ) {}
}

/** A variable's value, or its `Pending`. */
export function contentOf(out: Output, variable: Variable): unknown {
  const { variables } = out;
  out.dependence++;
  const content = variables?.get(variable);
  return content !== undefined || variables?.has(variable) ? content : variable.initial;
}

/** The `Pending` of a variable that has no value yet. */
export function pendingIn(out: Output, variable: Variable): Pending | undefined {
  const content = contentOf(out, variable);
  return content instanceof Pending && content.placeholder.open ? content : undefined;
}

export function isAnyPending(out: Output, variables: readonly Variable[]): boolean {
  for (const variable of variables) if (pendingIn(out, variable)) return true;
  return false;
}

/** The value that some content stands for, which may be a guess. */
export function valueOf(content: unknown): unknown {
  if (!(content instanceof Pending)) return content;
  content.placeholder.sealed = true;
  return content.placeholder.value;
}

export function assign(out: Output, variable: Variable, content: unknown): true {
  const old = contentOf(out, variable);
  (out.setAt ??= new Map<Variable, number>()).set(variable, out.dependence);
  if (Object.is(old, content)) return true;
  const variables = (out.variables ??= new Map<Variable, unknown>());
  variables.set(variable, content);
  out.journal.push({ undo: () => variables.set(variable, old) });
  return true;
}

export function isGuessing({ variables }: Output): boolean {
  for (const content of variables?.values() ?? [])
    if (content instanceof Pending && content.placeholder.open) return true;
  return false;
}

/** The variables as a parser reads them. Among bits, one holds their order. */
export function trailOf(out: Output): Trail {
  let trail = out.lowFirst ? withVariable(undefined, LOW_FIRST, true) : undefined;
  out.dependence++;
  for (const [variable, content] of out.variables ?? [])
    trail = withVariable(trail, variable, valueOf(content), variable.initial);
  return trail;
}

/** Takes over what a parser has changed between two trails. */
export function adopt(out: Output, before: Trail, after: Trail): void {
  if (before === after) return;
  for (const trail of [before, after]) {
    for (let binding = trail?.bindings; binding; binding = binding.older) {
      if (typeof binding.key === "string") continue;
      const variable = binding.key as Variable;
      const value = variableIn(after, variable, variable.initial);
      if (!Object.is(value, variableIn(before, variable, variable.initial)))
        assign(out, variable, value);
    }
  }
}
