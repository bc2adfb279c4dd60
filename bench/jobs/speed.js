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
  // On a large input the time allows only a call or two, and the engine is still compiling by then.
  for (const { action } of runs) timePerCall(action, request.warmup, { minCalls: 8 });
  return () =>
    Object.fromEntries(
      runs.map(({ name, bytes, action }) => [
        name,
        bytes / 1000 / timePerCall(action, time, { minCalls: 8 }),
      ]),
    );
}

export async function run(request) {
  return (await warmUp(request))();
}
