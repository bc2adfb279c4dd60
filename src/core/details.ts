import type { Failure } from "./state.js";

type Details = Pick<Failure, "context" | "found" | "locate">;

/**
 * A tie keeps the context that both failures share, and a place of their own if both have one. A
 * failure that expects nothing has a say only against another such.
 */
function keepShared(both: Failure, first: Failure, second: Failure): Failure {
  const silent = !first.expected.length;
  if (silent !== !second.expected.length) return silent ? second : first;
  const { context = [], found, locate } = first;
  const differs = context.findIndex((name, index) => name !== second.context?.[index]);
  const shared = differs < 0 ? context : context.slice(0, differs);
  const place = second.locate && locate ? { found, locate } : undefined;
  const details = { context: shared, ...place };
  if (silent) return withDetails({ expected: [], size: 1 }, details);
  return shared.length || place ? withDetails(both, details) : both;
}

/** Gives a failure a context or a place of its own, and the means to keep those in a tie. */
export function withDetails(failure: Failure, details: Details): Failure {
  return { ...failure, ...details, tie: keepShared };
}
