import { expr } from "../grammar.js";
import { backtracks, FAILED, success, type Env, type Handler, type Reader } from "./reader.js";

/** The first of the parts that consumes, or that ends the run of them by committing. */
function nextPart(reader: Reader, parts, at: number, env: Env) {
  for (const { key, part } of parts) {
    const result = reader.run(part, at, env);
    if (result.ok ? result.end > at : result.committed) return { ...result, key };
  }
  return FAILED;
}

export const anyOrder: Handler = (reader, { of, keys }, at, env) => {
  const separator = of[keys.length];
  const values = new Map();
  const missing = () =>
    keys.map((key, i) => ({ key, part: of[i] })).filter(({ key }) => !values.has(key));
  while (missing().length) {
    const ready = separator && values.size ? reader.run(separator, at, env) : success(0, at, env);
    const result = ready.ok ? nextPart(reader, missing(), ready.end, ready.env) : ready;
    if (backtracks(result) && ready.ok && ready.end > at) reader.fail(ready.end);
    if (backtracks(result)) break;
    if (!result.ok) return result;
    values.set(result.key, result.value);
    ({ end: at, env } = result);
  }
  for (const { key, part } of missing()) {
    const [result] = reader.apart(
      expr("reparse", [expr("text", [expr("succeed")]), part]),
      at,
      env,
    );
    if (!result.ok) return reader.fail(at);
    values.set(key, result.value);
    env = result.env;
  }
  return success(Object.fromEntries(keys.map((key) => [key, values.get(key)])), at, env);
};
