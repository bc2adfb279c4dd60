// Words a misreading, with a cure that has been tried on the grammar wherever one fits.
import { soleChild } from "../../../analysis/table.js";
import type { Grammar } from "../../../analysis/walk.js";
import { expecting } from "../../../core/failure.js";
import { lookAhead, lookAway } from "../../../core/kinds/look.js";
import { pick } from "../../../core/kinds/sequence/sequence.js";
import type { CoreParser } from "../../../core/node.js";
import { withFields } from "../../../core/parser.js";
import type { Input } from "../../../core/state.js";
import { longestOf } from "../../../primitives/longest.js";
import { isOptional, lintMessage, showInput, sketch, type StrictLintMessage } from "../message.js";
import type { Misreading } from "./misreadings.js";
import type { Sentence } from "./sentences.js";
import type { Trials } from "./trials.js";

interface Cure {
  readonly advice: string;
  apply(copy: CoreParser): CoreParser;
}

/** A cure is tried on this many sentences: first those that need it, then those that it must not spoil. */
const MAX_RECHECKED = 100;

/** What comes next in the sequence that a parser is a part of. */
function followerOf(parser: CoreParser, grammar: Grammar): CoreParser | undefined {
  const { parent } = grammar.places.get(parser) ?? {};
  if (!parent) return undefined;
  const { kind, children } = parent.node;
  const next = kind === "sequence" ? children[children.indexOf(parser) + 1] : undefined;
  const endsAlike = kind === "sequence" || kind === "choice" || soleChild(parent);
  return next ?? (endsAlike ? followerOf(parent, grammar) : undefined);
}

function loopCures(loop: CoreParser, grammar: Grammar): Cure[] {
  const follower = followerOf(loop, grammar);
  if (!follower) return [];
  const [item, next] = [sketch(loop.node.children[0]!), sketch(follower)];
  const withItem =
    (change: (part: CoreParser) => CoreParser) =>
    (copy: CoreParser): CoreParser => {
      const [first, ...others] = copy.node.children;
      return withFields(copy, { children: [change(first!), ...others] });
    };
  return [
    {
      advice: `Write followedBy(${next}) after ${item}, so that it leaves the last one.`,
      apply: withItem((part) => pick([part, lookAhead(follower)], 0)),
    },
    {
      advice: `Write not(${next}) before ${item}, so that it stops there.`,
      apply: withItem((part) => pick([lookAway(follower, expecting()), part], 1)),
    },
  ];
}

/** A choice can be taken back for as long as what follows is inside it. */
function lastResort(loop: CoreParser, grammar: Grammar): string {
  const follower = followerOf(loop, grammar);
  const [item, next] = [sketch(loop.node.children[0]!), follower ? sketch(follower) : "…"];
  return loop.node.kind === "repeat"
    ? `Write it and what follows as one rule, which can give rounds back: Rest = alt(seq(${item}, Rest), ${next}).`
    : `Write it and what follows as one choice: alt(seq(${item}, ${next}), ${next}).`;
}

const IF_MEANT = "If that input is meant to be refused, say so with notFollowedBy() after it.";

const LONGEST: Cure = {
  advice: "Write longest() in place of this alt().",
  apply: ({ node }) => longestOf(node.children),
};

export function reportMisreading(
  { example, decisions, decision, read, meant }: Misreading,
  grammar: Grammar,
  trials: Trials,
  valid: readonly Sentence[],
): StrictLintMessage<Input> {
  const { parser } = decision;
  const others = decisions.filter((each) => each.parser !== parser);
  const checks = valid
    .filter((each) => each.decisions.every((it) => it.parser === parser))
    .sort((a, b) => b.decisions.length - a.decisions.length)
    .slice(0, MAX_RECHECKED);
  const works = ({ apply }: Cure): boolean => {
    const cured = trials.copyWith((copy, original) => (original === parser ? apply(copy) : copy));
    const accepts = (input: Input, given?: typeof others): boolean =>
      trials.run(input, given, cured).outcome === "accepted";
    return accepts(example, others) && checks.every(({ input }) => accepts(input));
  };
  const [taken, wanted] = [read, meant].map(({ from, to }) => showInput(example.slice(from, to)));
  const refused = `so ${showInput(example)} is refused.`;
  const rule = grammar.places.get(parser)?.rule;

  if (parser.node.kind === "repeat" || (isOptional(parser) && read.to > meant.to)) {
    const cure = loopCures(parser, grammar).find(works)?.advice ?? lastResort(parser, grammar);
    // A loop that never lets the grammar match cannot be meant so.
    const mayBeMeant = valid.some((each) => !each.decisions.length);
    const advice = mayBeMeant ? `${cure} ${IF_MEANT}` : cure;
    const text = `${sketch(parser)} reads ${taken} where ${wanted} was meant, and gives none of it back, ${refused} ${advice}`;
    return { ...lintMessage("greedy-loop", rule, text), example };
  }
  const option = sketch(parser.node.children[decision.pick]!);
  const advice = works(LONGEST)
    ? LONGEST.advice
    : `Move ${option} before that one, or add notFollowedBy() to that one so that it fails here.`;
  const text = `${option} would read ${wanted}, but an alternative before it reads ${taken} and the choice is final, ${refused} ${advice}`;
  return { ...lintMessage("shadowed-alternative", rule, text), example };
}
