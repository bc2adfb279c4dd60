// Writes input as a specification means its grammar: any alternative may be taken, and a loop may
// stop anywhere. The parser, whose choices are ordered and whose loops are greedy, may refuse that.
import type { CoreParser, Node, RepeatNode } from "../../../core/node.js";
import { TEXT, type Input } from "../../../core/state.js";
import { runTogether } from "../../../core/words.js";
import { routesTo } from "../../sample/coverage.js";
import { append, emptyDraft, inputOf, read, type Draft } from "../../sample/draft.js";
import { kindToWrite } from "../../sample/kind.js";
import { Random } from "../../sample/random.js";
import { Sampler } from "../../sample/sampler.js";
import type { Route } from "../../sample/drafting.js";
import type { Decision } from "./trials.js";

/** An input, and how it was meant. */
export interface Sentence {
  readonly input: Input;
  readonly decisions: readonly Decision[];
}

/**
 * - `free`: nothing is read back as it is written.
 * - `careful`: away from the route, choices and checks are, so that one mistake does not hide another.
 * - `rival`: likewise, and the alternative that is aimed at starts with all of an earlier one.
 */
const MANNERS = ["careful", "free", "rival"] as const;

const MAX_SENTENCES = 1500;
/** How often each alternative and loop of a small grammar is aimed at. */
const MAX_AIMS = 24;
const CHOICE_TRIES = 16;
const RIVAL_TRIES = 12;
/** The later the attempt that a sampler is told it is on, the shorter its input. */
const SHORT_ATTEMPT = 19;

function readsAll(parser: CoreParser, before: Draft, after: Draft): boolean {
  const reading = read(parser, before, after);
  return reading.ok && reading.end === after.out.length;
}

class SentenceSampler extends Sampler {
  manner: (typeof MANNERS)[number] = "free";
  /** By parser and offset. One for text that was written over is never reached, or is replaced. */
  decisions = new Map<CoreParser, Map<number, Decision>>();
  private target: Route = [];

  sentence(root: CoreParser, route: Route): Sentence | undefined {
    this.begin(SHORT_ATTEMPT);
    this.decisions = new Map();
    this.target = route;
    const draft = this.writeWhole(root, emptyDraft(kindToWrite(root)), route);
    const decisions = [...this.decisions.values()].flatMap((own) => [...own.values()]);
    return draft && { input: inputOf(draft), decisions };
  }

  private decide(parser: CoreParser, { out }: Draft, pick: number): void {
    if (!this.decisions.has(parser)) this.decisions.set(parser, new Map());
    this.decisions.get(parser)!.set(out.length, { parser, at: out.length, pick });
  }

  override take(draft: Draft, choice: CoreParser, option: CoreParser): Draft {
    const { kind, children } = choice.node;
    if (kind === "choice") this.decide(choice, draft, children.indexOf(option));
    return draft;
  }

  noteRounds(loop: CoreParser<RepeatNode>, start: Draft, count: number): void {
    if (count < loop.node.max && !loop.node.until) this.decide(loop, start, count);
  }

  protected override isChecked({ kind }: Node): boolean {
    return this.manner !== "free" && kind === "transform";
  }

  protected override triesFor(node: Node, route: Route): number {
    const isCareful = this.manner !== "free" && node.kind === "choice" && !route.length;
    return isCareful ? CHOICE_TRIES : super.triesFor(node, route);
  }

  override write(parser: CoreParser, draft: Draft, route: Route = []): Draft | undefined {
    const isTarget = this.manner === "rival" && route.length === 1 && route[0] === parser;
    const written =
      (isTarget && this.afterRival(parser, draft)) || super.write(parser, draft, route);
    // Space that was put in later would move the decisions after it.
    const wantsSpace = written?.gap && written.kind === TEXT;
    return wantsSpace && runTogether(written.out as string, "a") ? append(written, " ") : written;
  }

  /** Text for an alternative that goes on from a match of an earlier one, if it reads that. */
  private afterRival(option: CoreParser, draft: Draft): Draft | undefined {
    const { kind, children } = this.target.at(-2)!.node;
    const earlier = kind === "choice" ? children.slice(0, children.indexOf(option)) : [];
    for (let tries = 0; earlier.length && tries < RIVAL_TRIES; tries++) {
      this.renew();
      const start = super.write(this.random.pick(earlier)!, draft);
      if (!start || !readsAll(option, draft, start)) continue;
      this.renew();
      const whole = super.write(option, start);
      if (whole && whole.out.length > start.out.length && readsAll(option, draft, whole))
        return whole;
    }
    return undefined;
  }
}

/** Short inputs that go through each alternative and loop of a grammar, the same on every call. */
export function* sentencesOf(root: CoreParser): Generator<Sentence, undefined> {
  const sampler = new SentenceSampler(new Random(0));
  const routes = sampler.random.shuffled(routesTo(root));
  const count = Math.min(routes.length * MAX_AIMS, MAX_SENTENCES);
  for (let index = 0; index < count; index++) {
    sampler.manner = MANNERS[Math.floor(index / routes.length) % MANNERS.length]!;
    const sentence = sampler.sentence(root, routes[index % routes.length]!);
    if (sentence) yield sentence;
  }
}
