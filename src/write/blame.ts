// A pass keeps no paths, which would slow it. So the part that was written at an offset is found by
// writing up to there again.
import { WriteError } from "./error.js";
import { reasonOf, type Fault, type Flaw } from "./fault.js";
import { errorOf } from "./locate.js";
import { runPass, unitsFor, type Job } from "./passes.js";
import type { RefusedOutput } from "./verify.js";

function errorAt(job: Job, { at, reason }: RefusedOutput): WriteError | undefined {
  job.effort.recollections?.forEach((known, value, all) =>
    all.set(
      value,
      known.filter(({ fault }) => !fault),
    ),
  );
  const { fault, halted } = runPass(job, unitsFor(job.kind), at);
  return fault && halted ? new WriteError(reason, errorOf(job.value, fault).path) : undefined;
}

/** The error for an output that is refused at an offset. */
export function blame(job: Job, refusal: RefusedOutput): WriteError {
  return errorAt(job, refusal) ?? new WriteError(refusal.reason);
}

/** The error for a pass that failed. */
export function explain(job: Job, fault: Fault): WriteError {
  const error = errorOf(job.value, fault);
  while (fault.inner) fault = fault.inner;
  const { at }: Flaw = fault;
  const closer = at === undefined ? undefined : errorAt(job, { at, reason: reasonOf(fault) });
  return closer && closer.path.length > error.path.length ? closer : error;
}
