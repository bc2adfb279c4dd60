/** Holds the latest result, so that the engine cannot drop the work that made it. */
export const sink = { value: undefined };

/**
 * Calls `action` for at least `time` ms and gives the mean ms of a call. A mean, because a
 * contender must pay for the garbage collections that it causes.
 */
export function timePerCall(action, time, { batch = 1, minCalls = 1 } = {}) {
  const start = performance.now();
  let calls = 0;
  let elapsed;
  do {
    for (let i = 0; i < batch; i++) {
      sink.value = undefined;
      sink.value = action();
    }
    calls += batch;
    elapsed = performance.now() - start;
  } while (elapsed < time || calls < minCalls);
  return elapsed / calls;
}
