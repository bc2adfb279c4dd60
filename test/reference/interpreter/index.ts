// The reference interpreter: the library's contract, written for clarity alone. It shares no code
// with the library, makes a result object at each step, keeps every failure and tries every option.
import { CallbackError } from "../callbacks.js";
import { partsOf, VARIABLES, type Grammar, type Input, type Options } from "../grammar.js";
import { anyOrder } from "./any-order.js";
import { basic } from "./basic.js";
import { binary } from "./binary.js";
import { aligned, block } from "./block.js";
import { diagnose, locator, skipsBom } from "./diagnostics.js";
import { formats } from "./formats.js";
import { furthest } from "./notes.js";
import { precedence } from "./precedence.js";
import { Halt, Job, Mistake, NoVerdict, Reader } from "./reader.js";
import { isKnown, originOf, recover } from "./recovery.js";
import { recursion } from "./recursion.js";
import { reparse } from "./reparse.js";
import { repetition } from "./repetition.js";
import { reporting } from "./reporting.js";
import { text } from "./text.js";
import { tokens } from "./tokens.js";

const HANDLERS = {
  ...basic,
  ...text,
  ...binary,
  ...formats,
  ...tokens,
  ...reporting,
  ...repetition,
  ...recursion,
  anyOrder,
  precedence,
  block,
  aligned,
  recover,
  reparse,
};

/** Around a `recover`, these may bring a settled failure back into an error that is not reported. */
const WATCHING = /^(label|hidden|context|memo|commitIfConsumed|debug|recover|rule)$/;

/** Reads the input once, recovering from the errors that are known so far. */
function pass(job: Job, reader: Reader) {
  const { grammar, options } = job;
  const start = options.start || (skipsBom(reader.input, options) ? 1 : 0);
  const env = { ...Array(VARIABLES).fill(0) };
  Object.assign(job, { rules: [], memos: [], reached: 0, offered: [], abandoned: [] });
  try {
    return reader[options.prefix ? "run" : "whole"](grammar.start, start, env);
  } catch (thrown) {
    if (thrown instanceof Halt) return { ok: false, halt: thrown.note };
    throw thrown;
  }
}

/** One pass finds one error, and the next pass lets `recover` act on it. */
function parse(job: Job, input: Input) {
  const { prefix, maxErrors = 100 } = job.options;
  const locate = locator(input, job.options);
  const errors = [];
  let truncated: object | undefined;
  let lastStart = -1;
  const failed = () => ({ ok: false, error: errors[0], errors, ...truncated });
  for (;;) {
    const reader = new Reader(job, input, locate);
    const { ok, value, end, halt, committed, env } = pass(job, reader);
    const sorted = env?.warnings?.toSorted((a, b) => a.span.start.offset - b.span.start.offset);
    const warnings = sorted?.length ? { warnings: sorted } : {};
    if (ok && errors.length) return { ...failed(), recovered: value, ...warnings };
    if (ok) return prefix ? { ok, value, end, ...warnings } : { ok, value, ...warnings };
    if (committed) job.events.add("a committed failure ended the run");
    if (halt && !halt.kind) job.events.add("an abort ended the run");
    if (!halt && job.reached < job.known.length) {
      // No `recover` has acted on the newest error. One whose parser gave up on it may.
      const newest = job.known.at(-1);
      if (newest.lastResort || !job.abandoned.includes(newest.origin)) return failed();
      newest.lastResort = true;
      continue;
    }

    let note = halt ?? furthest(reader.notes);
    // A branch that was abandoned may have met an old error again.
    if (!halt && isKnown(reader, note)) {
      const masked = job.offered.filter(({ rank }) => rank <= note.rank);
      note = masked.findLast(({ rank }) => masked.every((other) => other.rank <= rank));
    }
    if (!note) return failed();
    const error = diagnose(note, input, locate, !!halt);
    if (lastStart < error.span.start.offset) {
      lastStart = error.span.start.offset;
      if (errors.length < maxErrors) errors.push(error);
      else truncated = { truncated: true };
    } else if (partsOf(job.grammar).filter(({ op }) => WATCHING.test(op)).length > 1) {
      job.unspecified++;
    }
    if (halt || !partsOf(job.grammar).some(({ op }) => op === "recover")) return failed();
    job.mayRepeatCalls = true;
    job.known.push({ origin: originOf(reader, note), error });
  }
}

function outcomeOf(job: Job, input: Input) {
  try {
    return { result: parse(job, input) };
  } catch (thrown) {
    if (thrown instanceof CallbackError) return { thrown: `Error: ${thrown.message}` };
    if (!(thrown instanceof Mistake)) throw thrown;
    const { rule, message, cycle } = thrown;
    if (cycle) return { cycle };
    return { thrown: `GrammarError: ${rule ? `in rule ${rule}: ` : ""}${message}` };
  }
}

/**
 * What `parse` should do. The outcome is `{ result }`, `{ thrown }`, or `{ cycle }` for a left
 * recursion without `memo`. With `unspecified`, the contract allows other outcomes too. Gives
 * `undefined` where there is no verdict; the library should not be given those runs either.
 */
export function interpret(grammar: Grammar, input: Input, options: Options = {}) {
  const job = new Job(grammar, options, HANDLERS);
  try {
    const outcome = outcomeOf(job, input);
    const { log, mayRepeatCalls, unspecified, events } = job;
    return { outcome, log, mayRepeatCalls, unspecified, events };
  } catch (thrown) {
    if (thrown instanceof NoVerdict) return undefined;
    throw thrown;
  }
}
