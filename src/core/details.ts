import type { Failure } from "./state.js";

type Details = Pick<Failure, "context" | "found" | "locate" | "matched">;

/** Which of two tied failures says what was found. If neither does, the input speaks for itself. */
function placeOf(first: Failure, second: Failure): Details | undefined {
  const { found, locate, matched } = (second.matched ?? 0) > (first.matched ?? 0) ? second : first;
  return matched || (first.locate && second.locate) ? { found, locate, matched } : undefined;
}

/**
 * A tie keeps the context that both failures share. A failure that expects nothing has a say only
 * against another such.
 */
function mergeDetails(both: Failure, first: Failure, second: Failure): Failure {
  const silent = first.size === 0;
  if (silent !== (second.size === 0)) return silent ? second : first;
  const { context = [] } = first;
  const differs = context.findIndex((name, index) => name !== second.context?.[index]);
  const shared = differs < 0 ? context : context.slice(0, differs);
  const place = placeOf(first, second);
  return silent || shared.length || place ? withDetails(both, { context: shared, ...place }) : both;
}

/** Gives a failure a context or a place of its own, and the means to keep those in a tie. */
export function withDetails(failure: Failure, details: Details): Failure {
  return { ...failure, ...details, mergeDetails };
}
