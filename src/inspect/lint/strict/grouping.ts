// Under `memo`, `Expr "-" Expr` is left-recursive, but its right operand takes all that follows.
import type { Grammar } from "../../../analysis/walk.js";
import { soleChild } from "../../../analysis/table.js";
import type { CoreParser } from "../../../core/node.js";
import type { Input } from "../../../core/state.js";
import { flatten } from "../alternatives.js";
import { lintMessage, showInput, sketch, type StrictLintMessage } from "../message.js";
import { spliced } from "./splice.js";
import type { Match, Trials, Verdict } from "./trials.js";

/** A parser, and each one that matches just as the one before it does. */
function equalsOf(parser: CoreParser): Set<CoreParser> {
  const all = new Set([parser]);
  for (const each of all) all.add(soleChild(each) ?? each);
  return all;
}

/** The part at one end of a sequence, if that is `memo` again. */
function selfAt(parser: CoreParser, end: 0 | -1, memo: CoreParser): CoreParser | undefined {
  const seen = new Set<CoreParser>();
  for (let part = parser.node.children.at(end); part && !seen.has(part);) {
    const equals = equalsOf(part);
    if (equals.has(memo)) return [...equals].find(({ node }) => node.kind === "rule");
    const { node } = [...equals].at(-1)!;
    seen.add(part);
    part = node.kind === "sequence" ? node.children.at(end) : undefined;
  }
  return undefined;
}

export class Groupings {
  readonly messages: StrictLintMessage<Input>[] = [];
  /** Each sequence that starts and ends with its own rule, and that rule. */
  private readonly suspects = new Map<CoreParser, CoreParser>();

  constructor(
    private readonly grammar: Grammar,
    private readonly trials: Trials,
  ) {
    for (const memo of grammar.places.keys()) {
      if (memo.node.kind !== "memo") continue;
      for (const option of flatten(memo.node.children[0]!, "choice")) {
        const self = option.node.kind === "sequence" && selfAt(option, 0, memo);
        if (self && selfAt(option, -1, memo)) this.suspects.set(option, self);
      }
    }
  }

  study(input: Input, { matches }: Verdict): void {
    for (const match of matches) {
      const self = this.suspects.get(match.parser);
      const isLeft = ({ parser, from, to }: Match): boolean =>
        parser === self && from === match.from && to < match.to;
      const left = self && matches.filter(isLeft).at(-1);
      if (left) this.confirm(input, match, left.to);
    }
  }

  /** Says the operator and its right operand, which start at `operator`, once more. */
  private confirm(input: Input, { parser, from, to }: Match, operator: number): void {
    const example = spliced(input, [
      [0, to],
      [operator, input.length],
    ]);
    const end = 2 * to - operator;
    const { outcome, matches } = this.trials.run(example);
    const own = matches.filter((match) => match.parser === parser);
    const groupsLeft = own.some((match) => match.from === from && match.to === to);
    const right = own.find(
      (match) => match.from >= operator && match.from < to && match.to === end,
    );
    if (outcome !== "accepted" || groupsLeft || !right) return;
    this.suspects.delete(parser);
    const [whole, group] = [from, right.from].map((start) => showInput(example.slice(start, end)));
    const text =
      `${sketch(parser)} ends with the rule that it starts with, so it groups to the right: in ` +
      `${whole} it reads ${group} as one operand. Write the operators with precedence(), or make ` +
      "the right operand a rule that binds tighter.";
    const rule = this.grammar.places.get(parser)?.rule;
    this.messages.push({ ...lintMessage("groups-right", rule, text), example });
  }
}
