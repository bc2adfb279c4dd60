import type { CoreParser } from "../core/node.js";
import type { Run } from "../core/state.js";

/** How often a parser runs before it is compiled. */
const HOT = 200;

/** Runs a parser through its closure, until it has run often enough to be worth compiling. */
export function compiledWhenHot(
  parser: CoreParser,
  compile: (parser: CoreParser) => CoreParser,
): Run {
  let { run } = parser;
  let calls = 0;
  return (state, at, keep) => {
    if (calls < HOT && ++calls === HOT) run = compile(parser).run;
    return run(state, at, keep);
  };
}
