import { layersOf, partsOf } from "../../analysis/roles.js";
import { unlessBroken } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";

/** What does a parser's reading, beneath its wrappers and the rules that only name it. */
export function coreOf(parser: CoreParser): CoreParser {
  const rules = new Set<CoreParser>();
  for (;;) {
    const core = layersOf(parser).at(-1)!;
    const body = core.node.kind === "rule" && !rules.has(core) && unlessBroken(partsOf)(core)?.[0];
    if (!body) return core;
    rules.add(core);
    parser = body;
  }
}
