import { demandOptions } from "../../core/arguments.js";
import { demand, GrammarError } from "../../core/errors.js";
import type { CoreParser } from "../../core/node.js";
import { escapeInvisible } from "../../core/quote.js";
import type { Input } from "../../core/state.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike, InputOf } from "../../core/types.js";
import { Coverage } from "./coverage.js";
import { emptyDraft, inputOf, type Draft } from "./draft.js";
import { excerptsFrom } from "./examples.js";
import { kindToWrite } from "./kind.js";
import { Random } from "./random.js";
import { Sampler, type Setback } from "./sampler.js";

/** The options of `sample`. */
export interface SampleOptions<I = string> {
  /** The same seed gives the same inputs; 0 by default. */
  seed?: number | undefined;
  /** How many inputs to make; 10 by default. */
  count?: number | undefined;
  /** Valid inputs to borrow from where a callback refuses all that chance finds: a checksum, say. */
  examples?: readonly I[] | undefined;
}

// What one input may cost before it is given up.
const MAX_ATTEMPTS = 200;
const MAX_RETRIES = 10_000;
/** How many inputs that were given already are passed over, before one is given again. */
const MAX_REPEATS = 8;

function refusal(parser: CoreParser, input: Input): string | undefined {
  try {
    const result = parser.parse(input);
    return result.ok ? undefined : result.error.message;
  } catch (error) {
    if (error instanceof GrammarError) throw error;
    return String(error);
  }
}

/** Blames the rule that stopped the most attempts. */
function cannotSample(setbacks: readonly Setback[]): GrammarError {
  const stops = ({ rule }: Setback): number =>
    rule === undefined ? 0 : setbacks.filter((other) => other.rule === rule).length;
  const { rule, label, reason } = setbacks.reduce((worst, each) =>
    stops(each) > stops(worst) ? each : worst,
  );
  const places = [rule && "in rule " + rule, label && "at " + label].filter(Boolean);
  const where = places.join(", ") || "outside any named rule";
  return new GrammarError(escapeInvisible(`cannot make a sample: ${where}: ${reason()}`));
}

/**
 * Makes random inputs that a parser accepts, and throws a `GrammarError` naming the rule in the way
 * if it finds none.
 *
 * @example
 * sample(alt("yes", "no"), { count: 2 }); // => ["yes", "no"]
 * sample(regexp(/[a-f]{4}/), { seed: 7 }).every((text) => text.length === 4); // => true
 */
export function sample<P extends AnyParserLike>(
  parser: P,
  options: SampleOptions<NoInfer<InputOf<P>>> = {},
): (unknown extends InputOf<P> ? string : InputOf<P>)[] {
  demandOptions(options, "sample");
  const { seed = 0, count = 10, examples = [] } = options;
  demand(Number.isInteger(count) && count >= 0, "sample needs a count that is a whole number");
  demand(Number.isFinite(seed), "sample needs a number as seed");
  const root = toParser(parser);
  const start = emptyDraft(kindToWrite(root));
  const sampler = new Sampler(
    new Random(seed),
    excerptsFrom(root, examples as readonly unknown[] as Input[]),
  );
  const coverage = new Coverage(root);
  const given = new Set<Draft["out"]>();
  const inputs: Input[] = [];

  const next = (): Input => {
    const setbacks: Setback[] = [];
    let repeats = 0;
    let retries = 0;
    for (let attempt = 0; attempt < MAX_ATTEMPTS && retries < MAX_RETRIES; attempt++) {
      sampler.begin(attempt);
      const draft = sampler.writeWhole(root, start, attempt < 20 ? coverage.nextRoute() : []);
      retries += sampler.retries;
      const reason = draft && refusal(root, inputOf(draft));
      if (!draft || reason !== undefined) {
        setbacks.push(draft ? { rule: undefined, reason: () => reason! } : sampler.setback!);
        continue;
      }
      coverage.record(draft.taken);
      if (given.has(draft.out) && repeats++ < MAX_REPEATS) continue;
      given.add(draft.out);
      return inputOf(draft);
    }
    // A grammar that is only seldom satisfied has still been shown to accept these.
    if (inputs.length) return sampler.random.pick(inputs)!.slice();
    throw cannotSample(setbacks);
  };
  while (inputs.length < count) inputs.push(next());
  return inputs as never;
}
