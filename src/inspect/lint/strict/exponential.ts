// A rule that is read twice at each level of nesting takes exponential time. This nests a sentence
// in itself, and counts the steps.
import { nameOf } from "../../../analysis/names.js";
import type { Grammar } from "../../../analysis/walk.js";
import type { CoreParser } from "../../../core/node.js";
import type { Input } from "../../../core/state.js";
import { lintMessage, showInput, sketch, type StrictLintMessage } from "../message.js";
import { spliced } from "./splice.js";
import { MAX_STEPS_IN_A_RUN, type Match, type Trials, type Verdict } from "./trials.js";

const MAX_LEVELS = 24;
/** Each of this many levels in a row must take `GROWTH` times the steps of the last. No polynomial keeps that up. */
const GROWING_LEVELS = 4;
const GROWTH = 1.6;
/** An example is slow enough to show, and quick enough to run. */
const ENOUGH_STEPS = 12_000;
/** How often one rule is suspected before it is let be. */
const MAX_SUSPICIONS = 6;

interface Counted extends Match {
  count: number;
}

/** The matches of rules, each once, with how often it was made. */
function countRules(matches: readonly Match[]): Counted[] {
  const counted = new Map<CoreParser, Map<string, Counted>>();
  for (const match of matches) {
    if (match.parser.node.kind !== "rule") continue;
    if (!counted.has(match.parser)) counted.set(match.parser, new Map());
    const own = counted.get(match.parser)!;
    const key = `${match.from}-${match.to}`;
    own.set(key, { ...match, count: (own.get(key)?.count ?? 0) + 1 });
  }
  return [...counted.values()].flatMap((own) => [...own.values()]);
}

const holds = (outer: Match, inner: Match): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;
const size = ({ from, to }: Match): number => to - from;

/** The input with what lies between two matches of a rule repeated around the inner one. */
function nested(input: Input, outer: Match, inner: Match, levels: number): Input {
  const times = (from: number, to: number): [number, number][] =>
    Array.from({ length: levels }, () => [from, to]);
  return spliced(input, [
    [0, outer.from],
    ...times(outer.from, inner.from),
    [inner.from, inner.to],
    ...times(inner.to, outer.to),
    [outer.to, input.length],
  ]);
}

export class Exponentials {
  readonly messages: StrictLintMessage<Input>[] = [];
  private readonly suspicions = new Map<CoreParser, number>();

  constructor(
    private readonly grammar: Grammar,
    private readonly trials: Trials,
  ) {}

  study(input: Input, { matches }: Verdict): void {
    const rules = countRules(matches).sort((a, b) => size(b) - size(a));
    for (const inner of rules.filter(({ count }) => count > 1)) {
      const outer = rules.find(
        (each) => each.parser === inner.parser && holds(each, inner) && each.count < inner.count,
      );
      if (!outer) continue;
      // The outermost one that is read again. It is the last to end among those of its size.
      const again = rules.filter(
        (it) => holds(outer, it) && holds(it, inner) && it.count > outer.count,
      );
      const { parser } = again.filter((it) => size(it) === size(again[0]!)).at(-1)!;
      const suspicions = this.suspicions.get(parser) ?? 0;
      if (suspicions >= MAX_SUSPICIONS) continue;
      const isFound = this.confirm(parser, (levels) => nested(input, outer, inner, levels));
      this.suspicions.set(parser, isFound ? MAX_SUSPICIONS : suspicions + 1);
    }
  }

  private confirm(rule: CoreParser, inputAt: (levels: number) => Input): boolean {
    let last = Infinity;
    let growing = 0;
    for (let levels = 1; levels <= MAX_LEVELS; levels++) {
      const example = inputAt(levels);
      const { outcome, steps } = this.trials.run(example);
      const isCutShort = steps > MAX_STEPS_IN_A_RUN;
      if (outcome !== "accepted" && !isCutShort) return false;
      growing = steps >= GROWTH * last ? growing + 1 : 0;
      const isShown = growing >= GROWING_LEVELS && steps >= ENOUGH_STEPS;
      if (isShown || (isCutShort && growing > 1)) return this.report(rule, example, inputAt(2));
      if (isCutShort) return false;
      last = steps;
    }
    return false;
  }

  private report(rule: CoreParser, example: Input, short: Input): true {
    const name = nameOf(rule) ?? sketch(rule.node.kind === "rule" ? rule.node.target() : rule);
    const text =
      `${name} is read again where an alternative around it has failed, so each level of nesting, ` +
      `as in ${showInput(short)}, multiplies the time. Add memo() to it, or read what the ` +
      "alternatives start with once, before the choice.";
    const where = this.grammar.places.get(rule)?.rule;
    this.messages.push({ ...lintMessage("exponential", where, text), example });
    return true;
  }
}
