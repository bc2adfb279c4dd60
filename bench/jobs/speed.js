import { loadContender } from "../harness/contender.js";
import { readPieces } from "../harness/inputs.js";
import { sink, timePerCall } from "../harness/timing.js";

/** Warms a contender up on every input, and gives a function that measures its MB/s on each. */
export async function warmUp(request) {
  const { inputs, time } = request;
  const parse = await loadContender(request);
  const runs = inputs.map((saved) => {
    const pieces = readPieces(saved);
    const action = () => {
      for (const piece of pieces) sink.value = parse(piece);
    };
    return { ...saved, action };
  });
  for (const { action } of runs) timePerCall(action, request.warmup);
  return () =>
    Object.fromEntries(
      runs.map(({ name, bytes, action }) => [
        name,
        bytes / 1000 / timePerCall(action, time, { minCalls: 2 }),
      ]),
    );
}

export async function run(request) {
  return (await warmUp(request))();
}
