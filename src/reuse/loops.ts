// A loop skips rounds through its item, which ends where a later item did. So the kernel's own
// loops serve, and need to know nothing of this.
import { isNumeric } from "../core/count.js";
import { settleLine } from "../core/kinds/block/block.js";
import { INDENT, MISPLACED } from "../core/kinds/line-variables.js";
import { countRecoveries, isBetweenLines } from "../core/kinds/recover/marks.js";
import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import type { Run, State } from "../core/state.js";
import { readVariable } from "../core/variables.js";
import { EVERYWHERE } from "./outcome.js";
import { passOf } from "./pass.js";
import { Rounds } from "./rounds.js";
import { runAs } from "./run-as.js";
import { isWorthScouting, scouted } from "./scout.js";

/** Runs a loop with `Rounds` of its own. */
function withRounds(loop: CoreParser, site: object): CoreParser {
  const { run } = loop;
  const own: Run = (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return run(state, at, keep);
    if (keep && isWorthScouting(pass, at)) return scouted(pass, own, at);
    const outer = pass.rounds;
    const rounds = (pass.rounds = new Rounds(pass, site, at, !keep));
    const value = run(state, at, keep);
    rounds.close();
    pass.rounds = outer;
    return value;
  };
  return runAs(loop, own);
}

/** Counts an item, and pauses after it. Rounds are skipped only once `min` have been run. */
function pausing({ run }: CoreParser, min: number, mayPause?: (state: State) => boolean): Run {
  return (state, at, keep) => {
    const value = run(state, at, keep);
    const { end } = state;
    const pass = passOf(state);
    if (end < 0 || pass === undefined) return value;
    const rounds = pass.rounds as Rounds;
    if (end === at) {
      // Whether an empty round counts is for the loop to say.
      if (min === Infinity) rounds.due = EVERYWHERE;
      return value;
    }
    const skips = ++rounds.count >= min && rounds.skips && pass.mayHave(end);
    if ((skips || end >= rounds.due) && (mayPause?.(state) ?? true))
      rounds.pause(skips ? Infinity : 0);
    return value;
  };
}

/** Settles a recovered line before its block does, so that the block can pause between two errors. */
function settling(item: CoreParser, comment: Run | undefined): CoreParser {
  const { run } = item;
  return runAs(item, (state, at, keep) => {
    const indent = readVariable(state, INDENT) as string | undefined;
    const isInPlace = indent !== undefined && !readVariable(state, MISPLACED);
    const recoveries = countRecoveries(state.variables);
    const value = run(state, at, keep);
    if (isInPlace && state.end > at && countRecoveries(state.variables) > recoveries)
      settleLine(state, { comment, indent }, { at, indent });
    return value;
  });
}

/** A loop without an upper bound, whose first child is its item. */
export function reusingRounds(loop: CoreParser, site: object): CoreParser {
  const { node } = loop;
  const [item, ...others] = node.children as [CoreParser, ...CoreParser[]];
  const run =
    node.kind === "repeat"
      ? pausing(item, node.min)
      : pausing(settling(item, others[0]?.run), 0, ({ variables }) => isBetweenLines(variables));
  return withRounds(withFields(loop, { children: [runAs(item, run), ...others] }), site);
}

/** A loop of a known count, which skips its first rounds by counting that many fewer. */
export function reusingCounted(loop: CoreParser, site: object): CoreParser {
  const [count, item] = loop.node.children as [CoreParser, CoreParser];
  const skipping = runAs(count, (state, at) => {
    const given = count.run(state, at, true);
    const pass = passOf(state);
    const size = isNumeric(given) ? Number(given) : NaN;
    if (state.end < 0 || pass === undefined || !Number.isInteger(size) || size < 2) return given;
    const rounds = pass.rounds as Rounds;
    if (!rounds.skips) return given;
    rounds.begin(size);
    return size - rounds.count;
  });
  const children = [skipping, runAs(item, pausing(item, Infinity))];
  return withRounds(withFields(loop, { children }), site);
}
