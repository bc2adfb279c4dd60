import { precompile } from "pipeparse/compile";
import { isCompiled, precompiled } from "pipeparse/precompiled";

/** The default export of a precompiled module. Where `eval` is forbidden, the host loads it. */
export function loadCode(module: string) {
  const script = `(() => {${module.replace(/^export default /m, "return ")}})()`;
  return (globalThis.runScript ?? globalThis.eval)(script);
}

/** A parser that runs the code which was made for `model`. It throws if that does not fit. */
export function precompiledForm(parser, model = parser) {
  const joined = parser.pipe(precompiled(loadCode(precompile(model))));
  if (!isCompiled(joined)) throw new Error("the precompiled code does not fit its own grammar");
  return joined;
}
