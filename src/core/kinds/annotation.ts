import { withDetails } from "../details.js";
import { rejoin } from "../failure.js";
import type { AnnotationNode, CoreParser, NameMark } from "../node.js";
import { define } from "../parser.js";
import { HALTED, type Failure, type Run, type State } from "../state.js";

function annotation(
  parser: CoreParser,
  fields: Pick<AnnotationNode, "label" | "context" | "name" | "style" | "mark">,
  link: (node: AnnotationNode) => Run,
): CoreParser {
  return define({ kind: "annotation", children: [parser], ...fields }, link);
}

/** Puts a label in place of what the furthest failure expected. A rejection stays as it is. */
export function relabel(state: State, label: Failure): void {
  const { failure } = state;
  if (failure.message) return;
  state.failure = failure.relabelled?.(failure, label) ?? label;
}

function linkLabel({ children, label }: AnnotationNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const { furthest, failure } = state;
    if (furthest === at) state.furthest = -1;
    const value = run(state, at, keep);
    if (state.furthest === at) relabel(state, label!);
    if (furthest === at) rejoin(state, furthest, failure);
    return value;
  };
}

export function labelled(parser: CoreParser, label: Failure): CoreParser {
  return annotation(parser, { label }, linkLabel);
}

export function addContext(state: State, name: string): void {
  const { failure } = state;
  state.failure = withDetails(failure, { context: [name, ...(failure.context ?? [])] });
}

function linkContext({ children, context }: AnnotationNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    const { furthest, failure } = state;
    state.furthest = -1;
    const value = run(state, at, keep);
    // A failure before the end of what was consumed cannot be the error, so it is not copied.
    if (state.furthest >= state.end && state.furthest >= furthest) addContext(state, context!);
    rejoin(state, furthest, failure);
    return value;
  };
}

export function inContext(parser: CoreParser, context: string): CoreParser {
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

export function withName(parser: CoreParser, name: string): CoreParser {
  return annotation(parser, { name }, linkName);
}

export function withStyle(parser: CoreParser, style: string): CoreParser {
  return annotation(parser, { style }, ({ children }) => children[0]!.run);
}

export function withMark(parser: CoreParser, mark: NameMark): CoreParser {
  return annotation(parser, { mark }, ({ children }) => children[0]!.run);
}
