import type { Failure } from "./state.js";

type Details = Pick<Failure, "context" | "found" | "locate" | "matched">;

/** Which of two tied failures says what was found. If neither does, the input speaks for itself. */
function placeOf(first: Failure, second: Failure): Details | undefined {
  const nearest = (second.matched ?? 0) > (first.matched ?? 0) ? second : first;
  return nearest.matched || (first.locate && second.locate) ? nearest : undefined;
}

const NO_CONTEXT: readonly string[] = [];

function commonStart(names: readonly string[], others = NO_CONTEXT): readonly string[] {
  const differs = names.findIndex((name, index) => name !== others[index]);
  return differs < 0 ? names : names.slice(0, differs);
}

/**
 * A tie keeps the context that both failures share. A failure that expects nothing has a say only
 * against another such.
 */
function mergeDetails(both: Failure, first: Failure, second: Failure): Failure {
  const silent = first.size === 0;
  if (silent !== (second.size === 0)) return silent ? second : first;
  const context = first.context ? commonStart(first.context, second.context) : NO_CONTEXT;
  const place = placeOf(first, second);
  return silent || context.length || place ? detailed(both, both, context, place ?? both) : both;
}

function relabelled(failure: Failure, label: Failure): Failure {
  return detailed(failure, label, failure.context?.length ? failure.context : undefined, failure);
}

/**
 * Each field is named, so that all such failures have one shape. Spreading them made a grammar with
 * reserved words eight times as slow.
 */
function detailed(
  failure: Failure,
  { expected, size, merged }: Failure,
  context: Failure["context"],
  { locate, found, matched }: Details,
): Failure {
  const { message, remark, onWord, kind, identity } = failure;
  return {
    expected,
    size,
    merged,
    context,
    message,
    remark,
    locate: locate ?? failure.locate,
    found: found ?? failure.found,
    matched: matched ?? failure.matched,
    mergeDetails,
    relabelled,
    onWord,
    kind,
    identity,
  } satisfies Record<keyof Failure, unknown>;
}

/** Gives a failure a context or a place of its own, and the means to keep those in a tie. */
export function withDetails(failure: Failure, details: Details): Failure {
  return detailed(failure, failure, details.context ?? failure.context, details);
}
