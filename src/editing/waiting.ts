// A check or a `chain` needs the value of its first part, and where a value is wanted nothing is
// reused. So one that may hold the last edit runs that part without its value first.
import { runAs } from "../analysis/run-as.js";
import { isLeaf, structureOf } from "../analysis/structure.js";
import { recoveryOf } from "../combinators/recover/state.js";
import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import type { State } from "../core/state.js";
import { EVERYWHERE } from "../reuse/outcome.js";
import { passOf, type Pass } from "../reuse/pass.js";
import { scout } from "../reuse/scout.js";
import { scannerOf } from "./lexed/scanner.js";
import { ropeInputOf } from "./rope-input.js";

/** A shorter part is run for its value in every pass. */
const LONG = 1000;

/** Whether a part that has just matched from `at` may go without its value for now. */
function mayWait(pass: Pass, state: State, at: number): boolean {
  const { edited } = ropeInputOf(state);
  return pass.provisional && state.end - at >= LONG && pass.reach > edited.from;
}

/**
 * `whole` runs `part` for its value. While it waits, a check is taken to pass, and a `chain` to give
 * the parser that it last made there, which `made` holds by offset.
 */
function waiting(
  whole: CoreParser,
  part: CoreParser,
  made?: (pass: Pass) => Map<unknown, CoreParser>,
): CoreParser {
  return runAs(whole, (state, at, keep) => {
    const pass = passOf(state);
    if (!pass || (keep && !made) || at < pass.scoutedTo) return whole.run(state, at, keep);
    if (at > ropeInputOf(state).edited.to) return whole.run(state, at, keep);
    const waits = (): boolean => mayWait(pass, state, at) && (!made || made(pass).has(at));
    if (!scout(pass, part.run, at, waits)) {
      if (state.end < 0) return undefined;
      // What rests on a guess must not outlive it, so it is tied to the whole text.
      pass.include({ low: -EVERYWHERE, reach: state.length + 1, depthLeft: pass.depthLeft });
      ropeInputOf(state).hasWaited = true;
      return made?.(pass).get(at);
    }
    ropeInputOf(state).scoutedFrom = made ? -1 : at;
    const value = whole.run(state, at, keep);
    if (state.end - at >= LONG) made?.(pass).set(at, value as CoreParser);
    return value;
  });
}

/**
 * The copy of a part, which takes its value from a run of the original if it has just been scouted
 * and is long. That is some three times as fast, but no listener would hear it, and it knows of no error or lexer.
 */
function valuedPlainly(part: CoreParser, original: CoreParser): CoreParser {
  return runAs(part, (state, at, keep) => {
    const pass = passOf(state);
    const input = ropeInputOf(state);
    if (!keep || !pass || input.scoutedFrom !== at) return part.run(state, at, keep);
    input.scoutedFrom = -1;
    const isPlain =
      pass.grain < EVERYWHERE &&
      at !== pass.growingAt &&
      !scannerOf(state) &&
      !recoveryOf(state)?.reached;
    if (!isPlain || pass.scoutedTo - at < LONG) return part.run(state, at, true);
    const plain = input.plainState();
    const value = original.run(plain, at, true);
    input.addWork(pass.scoutedTo - at);
    if (plain.end !== pass.scoutedTo) return part.run(state, at, true);
    // Its callbacks may have read any position.
    pass.low = -EVERYWHERE;
    part.run(state, at, false);
    return value;
  });
}

/** Lets the copy of a check or a `chain` wait. `part` is the copy of its first part. */
export function withWaiting(copy: CoreParser, part: CoreParser, { node }: CoreParser): CoreParser {
  const first = node.children[0]!;
  if (isLeaf(first)) return copy;
  if (structureOf(node).checks?.(node))
    return waiting(withFields(copy, { children: [valuedPlainly(part, first)] }), part);
  if (node.kind !== "dynamic") return copy;
  const made = ({ outcomes }: Pass): Map<unknown, CoreParser> => {
    if (!outcomes.made.has(node)) outcomes.made.set(node, new Map());
    return outcomes.made.get(node)!;
  };
  return withFields(copy, { children: [waiting(copy.node.children[0]!, part, made)] });
}
