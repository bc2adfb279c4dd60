import { loadContender } from "../harness/contender.js";

/** Milliseconds for the JSON grammar's first parse to refuse a million open brackets. */
export async function run(request) {
  const parse = await loadContender(request);
  const text = Buffer.alloc(1_000_000, "[").toString();
  const start = performance.now();
  const result = parse(text);
  const brackets = performance.now() - start;
  const kind = result.detail?.kind;
  if (kind !== "limit") throw new Error(`expected a "limit" failure, not ${kind ?? "a value"}`);
  return { brackets };
}
