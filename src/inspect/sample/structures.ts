// How each kind of node with parts is written.
import type { BlockNode } from "../../combinators/block/node.js";
import { INDENT } from "../../combinators/block/variables.js";
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { primitive } from "../../core/kinds/primitive.js";
import type { CoreParser, DynamicNode, LookNode, RepeatNode } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import { TEXT } from "../../core/state.js";
import { variableIn, withVariable } from "../../core/variables.js";
import type { AnyOrderNode } from "../../primitives/any-order/kind.js";
import { append, read, type Draft } from "./draft.js";
import type { Route, Drafting } from "./drafting.js";

type Written = Draft | undefined;

const isWord = (char: unknown): boolean => /[\p{L}\p{N}_]/u.test(String(char ?? ""));

/** Writes the next part of something that began at `start`, keeping two words apart if space may. */
function follow(
  sampler: Drafting,
  start: Draft,
  draft: Written,
  part: CoreParser,
  route: Route,
): Written {
  if (!draft) return undefined;
  const written = sampler.write(part, draft, route);
  const { length } = draft.out;
  // A gap from before the start belongs to an enclosing parser, which will fill it.
  const ownGap = draft.gap && draft.kind === TEXT && (length > start.out.length || !start.gap);
  if (!written || !ownGap || !isWord(draft.out.at(-1)) || !isWord(written.out[length])) {
    return written;
  }
  return { ...written, out: `${draft.out as string} ${written.out.slice(length) as string}` };
}

export function writeRow(
  sampler: Drafting,
  parts: readonly CoreParser[],
  start: Draft,
  route: Route,
  from = start,
): Written {
  let draft: Written = from;
  for (const part of parts) {
    draft = follow(sampler, start, draft, part, route);
    // The route is taken once, however often its next parser comes.
    if (part === route[0]) route = [];
  }
  return draft;
}

export function writeChoice(
  sampler: Drafting,
  choice: CoreParser,
  draft: Draft,
  route: Route,
): Written {
  const options = sampler.inOrder(choice.node.children, route);
  if (!options.length) return sampler.stop(() => "none of its alternatives can match");
  for (const option of options) {
    const written = sampler.write(option, sampler.take(draft, choice, option), route);
    sampler.note(option, !!written);
    if (written || sampler.exhausted) return written;
  }
  return undefined;
}

export function writeRepeat(
  sampler: Drafting,
  loop: CoreParser<RepeatNode>,
  start: Draft,
  route: Route,
): Written {
  const { min, max, until, trailing, children } = loop.node;
  const [item, other] = children as [CoreParser, CoreParser?];
  const separator = until ? undefined : other;
  if (min > sampler.maxCount) return sampler.stop(() => `it needs ${min} rounds`);
  const routed = route[0] === item ? 1 : separator && route[0] === separator ? 2 : 0;
  const least = Math.min(Math.max(min, routed), max);
  const count = sampler.brief ? least : sampler.random.count(least, max);

  let draft = start;
  let done = 0;
  for (; done < count && (done < min || !draft.ended); done++) {
    const round = done && separator ? [separator, item] : [item];
    const written = writeRow(sampler, round, start, done < routed ? route : [], draft);
    if (!written) break;
    draft = written;
  }
  if (done < min) return undefined;
  sampler.noteRounds?.(loop, start, done);
  if (until) return follow(sampler, start, draft, other!, route);
  const ends = trailing && done && sampler.random.chance(0.3);
  return (ends && follow(sampler, start, draft, separator!, [])) || draft;
}

export function writeExpression(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  route: Route,
): Written {
  const { children, operators } = parser.node as PrecedenceNode;
  const some = (fixity: string, often: number): CoreParser[] => {
    const fit = children.filter((_, i) => operators[i - 1]?.fixity.startsWith(fixity));
    const chosen = fit.filter((operator) => operator === route[0]).slice(0, 1);
    while (fit.length && !sampler.brief && sampler.random.chance(often)) {
      chosen.push(sampler.random.pick(fit)!);
    }
    for (const operator of chosen) draft = sampler.take(draft, parser, operator);
    return chosen;
  };
  const operand = (): CoreParser[] => [
    ...some("prefix", 0.15),
    children[0]!,
    ...some("postfix", 0.15),
  ];
  const parts = [...operand(), ...some("infix", 0.4).flatMap((infix) => [infix, ...operand()])];
  return writeRow(sampler, parts, draft, route);
}

export function writeAnyOrder(
  sampler: Drafting,
  { children, keys }: AnyOrderNode,
  start: Draft,
  route: Route,
): Written {
  const separator = children[keys.length];
  let draft = start;
  for (const part of sampler.random.shuffled(children.slice(0, keys.length))) {
    const ready =
      separator && draft !== start ? follow(sampler, start, draft, separator, route) : draft;
    const written = follow(sampler, start, ready, part, route);
    if (!written) return undefined;
    // A part that is left out takes no separator.
    if (written.out.length > ready!.out.length) draft = written;
  }
  return draft;
}

export function writeLook(sampler: Drafting, node: LookNode, draft: Draft, route: Route): Written {
  if (node.failure || draft.ahead || typeof draft.out !== "string") return draft;
  const written = sampler.write(node.children[0]!, draft, route);
  const ahead = written?.out.slice(draft.out.length) as string;
  return written && { ...draft, ahead, ended: !ahead && !!written.ended };
}

export function writeBlock(
  sampler: Drafting,
  node: BlockNode,
  start: Draft,
  route: Route,
): Written {
  const withIndent = (draft: Draft, indent: string | undefined): Draft => ({
    ...draft,
    trail: withVariable(draft.trail, INDENT, indent),
  });
  const outer = variableIn(start.trail, INDENT) as string | undefined;
  const indent = node.aligned || outer === undefined ? (outer ?? "") : outer + "  ";
  const count = node.aligned || sampler.brief ? 1 : sampler.random.count(1, 4);
  let draft: Written = withIndent(start, indent);
  for (let done = 0; done < count && draft; done++) {
    const lineBreak = /(^|\n)$/.test(draft.out as string) ? "" : "\n";
    draft = sampler.write(node.children[0]!, append(draft, lineBreak + indent), done ? [] : route);
  }
  return draft && withIndent(draft, outer);
}

/** Runs the real callback on the values of what has been written, to learn what comes next. */
export function writeDynamic(
  sampler: Drafting,
  node: DynamicNode,
  start: Draft,
  route: Route,
): Written {
  let draft: Written = start;
  const valueOf = (parser: CoreParser, made: boolean): unknown => {
    const before = draft!;
    sampler.madeDepth += +made;
    try {
      draft = follow(sampler, start, before, parser, route);
    } finally {
      sampler.madeDepth -= +made;
    }
    if (!draft) return undefined;
    // Space that was put in to keep words apart belongs to what came before.
    const spaced = append(before, " ");
    const readings = [
      read(parser, before, draft),
      before.gap && read(parser, spaced, draft),
    ] as const;
    for (const reading of readings) {
      if (reading && reading.ok && reading.end === draft.out.length) return reading.value;
    }
    const [own] = readings;
    draft = sampler.stop(own.ok ? () => "a part reads less than was written for it" : own.reason);
    return undefined;
  };
  try {
    if (node.mode === "chain") {
      const value = valueOf(node.children[0]!, false);
      if (draft) valueOf(node.adopt(node.fn(value)), true);
    } else {
      const steps = node.fn() as Generator<unknown, unknown, unknown>;
      for (let step = steps.next(); !step.done;) {
        const value = valueOf(node.adopt(step.value), true);
        step = draft ? steps.next(value) : { done: true, value: steps.return(undefined) };
      }
    }
    return draft;
  } catch (error) {
    return sampler.stop(() => String(error));
  }
}

/** Runs the wrapper itself around the writing of its child, so that `scoped` sets its variable. */
export function writeWrapped(
  sampler: Drafting,
  parser: CoreParser,
  draft: Draft,
  route: Route,
): Written {
  let written: Written;
  const child = primitive({ name: "sample" }, (state, at) => {
    written = sampler.write(parser.node.children[0]!, { ...draft, trail: state.trail }, route);
    state.trail = written?.trail;
    state.end = at;
  });
  const reading = read(withFields(parser, { children: [child] }), draft, draft);
  if (!reading.ok) return sampler.stop(reading.reason);
  return written && { ...written, trail: reading.trail };
}
