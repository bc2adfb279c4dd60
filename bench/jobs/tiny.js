import { loadContender } from "../harness/contender.js";
import { attempt, Failure } from "../harness/failure.js";
import { timePerCall } from "../harness/timing.js";

/** Microseconds for one parse of each text. */
export async function run(request) {
  const parse = await loadContender(request);
  const figures = {};
  for (const [outcome, text] of Object.entries(request.texts)) {
    const action = () => attempt(parse, text);
    if (action() instanceof Failure !== (outcome === "failing"))
      throw new Error(`wrong verdict on ${text}`);
    timePerCall(action, request.warmup, { batch: 200 });
    figures[outcome] = 1000 * timePerCall(action, request.time / 3, { batch: 200 });
  }
  return figures;
}
