import { rejoin } from "../failure.js";
import type { AnnotationNode, Kernel } from "../node.js";
import { define } from "../parser.js";
import { HALTED, type Context, type Failure, type Run, type State } from "../state.js";

function annotation(
  parser: Kernel,
  fields: Pick<AnnotationNode, "label" | "context" | "name">,
  link: (node: AnnotationNode) => Run,
): Kernel {
  return define({ kind: "annotation", children: [parser], ...fields }, link);
}

/** Puts a label in place of what the furthest failure expected. A rejection stays as it is. */
export function relabel(state: State, label: Failure): void {
  const { failure } = state;
  if (failure.message) return;
  state.failure =
    failure.context || failure.locate || failure.found
      ? { ...failure, ...label, size: label.size || +!!failure.context }
      : label;
}

function linkLabel({ children, label }: AnnotationNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const { far, failure } = state;
    if (far === at) state.far = -1;
    const value = run(state, at, keep);
    if (state.far === at) relabel(state, label!);
    if (far === at) rejoin(state, far, failure);
    return value;
  };
}

export function labelled(parser: Kernel, label: Failure): Kernel {
  return annotation(parser, { label }, linkLabel);
}

function contextOf(names: readonly string[]): Context {
  return {
    names,
    tie(other) {
      const differs = names.findIndex((name, index) => name !== other?.names[index]);
      if (differs < 0) return this;
      return differs ? contextOf(names.slice(0, differs)) : undefined;
    },
  };
}

export function addContext(state: State, name: string): void {
  const { failure } = state;
  // With a context, even a failure that expects nothing has a say in a tie.
  state.failure = {
    ...failure,
    size: failure.size || 1,
    context: contextOf([name, ...(failure.context?.names ?? [])]),
  };
}

function linkContext({ children, context }: AnnotationNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const { far, failure } = state;
    state.far = -1;
    const value = run(state, at, keep);
    // A failure before the end of what was consumed cannot be the error, so it is not copied.
    if (state.far >= state.end && state.far >= far) addContext(state, context!);
    rejoin(state, far, failure);
    return value;
  };
}

export function inContext(parser: Kernel, context: string): Kernel {
  return annotation(parser, { context }, linkContext);
}

function linkName({ children, name }: AnnotationNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const value = run(state, at, keep);
    if (state.end === HALTED) state.shared.rule ??= name;
    return value;
  };
}

export function withName(parser: Kernel, name: string): Kernel {
  return annotation(parser, { name }, linkName);
}
