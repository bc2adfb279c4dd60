// Jest setup for the "compiled" project: every `parse` call runs `parser.pipe(compile())` instead.
import { compile, isCompiled } from "pipeparse/compile";
import { useEngine } from "./engine.js";

useEngine((parser) => {
  const compiled = parser.pipe(compile());
  // A large grammar would run a short input on its closures, unless it is asked.
  isCompiled(compiled);
  return compiled;
});
