import { createState, DEFAULT_MAX_DEPTH } from "../../core/execute.js";
import type { RuleNode } from "../../core/node.js";
import { hasStackMargin } from "../../core/stack.js";
import { FOREIGN, noProgress, tooDeep } from "../fault.js";
import type { Entry, Write } from "../part.js";

/** Past this depth, every so many levels check that a pattern still has the stack to be compiled. */
const SHALLOW = 64;
const LEVELS_PER_CHECK = 16;

function mayDescend(depth: number): boolean {
  if (depth > DEFAULT_MAX_DEPTH) return false;
  if (depth % LEVELS_PER_CHECK) return true;
  const state = createState("", {});
  state.shared.madeDepth = depth;
  return hasStackMargin(state);
}

/** Stands for `undefined` in `Output.active`, where that means a rule which is not open. */
const NO_VALUE = /* @__PURE__ */ Symbol("no value");

export const rulePart: Entry<RuleNode> = ({ node }, linker, keep) => {
  const part = linker.part(node.target(), keep);
  const body = part.write;
  const slot = linker.slot();
  const write: Write = (out, value) => {
    const { active } = out;
    const outer = active[slot];
    const own = value === undefined ? NO_VALUE : value;
    // Parentheses, or left recursion, would lead back here for ever.
    if (Object.is(outer, own)) return out.refuse(value, noProgress, FOREIGN);
    if (out.depth >= SHALLOW && !mayDescend(out.depth + 1)) return out.halt(value, tooDeep);
    active[slot] = own;
    out.depth++;
    out.work++;
    const written = body(out, value);
    out.depth--;
    active[slot] = outer;
    return written;
  };
  return { ...part, write };
};
