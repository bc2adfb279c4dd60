// Finds the choices and loops that are to blame when a grammar refuses one of its own sentences.
import type { CoreParser } from "../../../core/node.js";
import type { Input } from "../../../core/state.js";
import type { Sentence } from "./sentences.js";
import type { Decision, Match, Trials } from "./trials.js";

/** A refused input, which is accepted once a choice or a loop reads `meant` in place of `read`. */
export interface Misreading {
  readonly example: Input;
  /** All that must be decided otherwise, this one's own decision among them. */
  readonly decisions: readonly Decision[];
  readonly decision: Decision;
  readonly read: Match;
  readonly meant: Match;
}

/** A sentence with only the decisions that it is refused without, if it is accepted with them all. */
export function whittled(trials: Trials, { input, decisions }: Sentence): Sentence | undefined {
  if (trials.run(input, decisions).outcome !== "accepted") return undefined;
  let kept = decisions;
  const drop = (some: readonly Decision[]): void => {
    const left = new Set(some);
    const others = kept.filter((each) => !left.has(each));
    if (trials.run(input, others).outcome === "accepted") kept = others;
    else if (some.length > 1 && !trials.isSpent) {
      drop(some.slice(0, some.length >> 1));
      drop(some.slice(some.length >> 1));
    }
  };
  drop(decisions);
  return { input, decisions: kept };
}

/** Whether space in one place does what a decision would. Tokens that run together are no mistake. */
function spaceWillDo(
  trials: Trials,
  input: Input,
  others: readonly Decision[],
  near: Match[],
): boolean {
  if (typeof input !== "string") return false;
  const from = Math.min(...near.map((match) => match.from));
  const to = Math.max(...near.map((match) => match.to));
  for (let at = from; at <= to; at++) {
    const moved = others.map((each) => (each.at >= at ? { ...each, at: each.at + 1 } : each));
    const mends = (space: string): boolean =>
      trials.run(input.slice(0, at) + space + input.slice(at), moved).outcome === "accepted";
    if (mends(" ") || mends("\n")) return true;
  }
  return false;
}

/** Those of a whittled sentence, by the parsers that `isWanted` picks. */
export function misreadingsIn(
  trials: Trials,
  { input, decisions }: Sentence,
  isWanted: (parser: CoreParser) => boolean,
): Misreading[] {
  const matchOf = ({ parser, at }: Decision, given: readonly Decision[]): Match | undefined =>
    trials.run(input, given).matches.find((match) => match.parser === parser && match.at === at);

  return decisions.flatMap((decision) => {
    if (!isWanted(decision.parser)) return [];
    const others = decisions.filter((each) => each !== decision);
    const [read, meant] = [matchOf(decision, others), matchOf(decision, decisions)];
    // Where it has no match of its own, it was told to commit.
    if (!read || !meant || read.to === meant.to) return [];
    if (spaceWillDo(trials, input, others, [read, meant])) return [];
    return { example: input, decisions, decision, read, meant };
  });
}
