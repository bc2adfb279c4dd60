import { demand } from "../../core/errors.js";
import { createState, execute } from "../../core/execute.js";
import { listWarnings } from "../../core/kinds/transform/warn.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { asParser } from "../../core/parser.js";
import type { Locator } from "../../core/position.js";
import type { ParseFailure, ParseOptions } from "../../core/results.js";
import { TEXT, type RecoveryHooks } from "../../core/state.js";
import type { NotAStep, Parser } from "../../core/types.js";
import { refuseUncalled } from "../../core/uncalled.js";
import { Draft } from "../../reuse/draft.js";
import { DEFAULT_MAX_ERRORS } from "../../reuse/errors.js";
import { Memory } from "../../reuse/memory.js";
import { Rope } from "../../reuse/rope.js";
import { Fixes } from "./fixes.js";
import { errorsOf, mend, realLocator, type Mended } from "./mend.js";
import { unlessThrown } from "./unless-thrown.js";

/** One plain run on the mended text, so that its value is all new, with spans in the real input. */
function valueOf(
  parser: CoreParser,
  { verdict, fixes }: Mended,
  locate: Locator,
  options: ParseOptions,
): Partial<ParseFailure<unknown>> {
  if (verdict.state.end < 0) return {};
  const state = createState(verdict.draft.text.toString(), options);
  state.span = realLocator(fixes, locate);
  const value = execute(parser, state, options.prefix);
  if (state.end >= 0) return { recovered: value, ...listWarnings(state.variables) };
  // What is left are the errors that a `recover` handles.
  const result = state.shared.recovery?.finish(parser, state, verdict.errors[0]!, options);
  if (!result || !("recovered" in result)) return {};
  return { recovered: result.recovered, ...(result.warnings && { warnings: result.warnings }) };
}

const finish: RecoveryHooks["finish"] = (root, failed, error, options) => {
  const parser = root as CoreParser;
  demand(failed.kind === TEXT, NEEDS_TEXT);
  const plain = failed.shared.recovery?.finish(parser, failed, error, options) ?? {
    ok: false,
    error,
    errors: [error],
  };
  if ("recovered" in plain || error.kind === "limit") return plain;

  const input = failed.input as string;
  const { source, maxDepth, prefix, maxErrors = DEFAULT_MAX_ERRORS } = options;
  const start = createState(input, options).end;
  const draft = new Draft(
    { parser, source, maxDepth, start, prefix },
    Rope.of(input),
    Memory.empty(),
  );
  const mended = mend(draft.judge(), new Fixes(), failed.span);
  if (!mended.fixes.entries.length) return plain;
  const all = errorsOf(mended, error, failed.span, input);
  const errors = all.slice(0, Math.max(maxErrors, 1));
  return {
    ok: false,
    error: errors[0]!,
    errors,
    ...(errors.length < all.length && { truncated: true }),
    ...unlessThrown(() => valueOf(parser, mended, failed.span, options)),
  };
};

const NEEDS_TEXT = "repair needs a grammar of text";

/**
 * Gives every error of a broken input, each with a `fix`, and as `recovered` the value of the text
 * with all the fixes made. It acts on the whole parse, so apply it to the whole grammar.
 *
 * @example
 * const list = integer().pipe(sepBy(","), between("[", "]"), repair());
 * const result = list.parse("[1,,2");
 * !result.ok && result.errors.map(({ fix }) => fix); // => [{ from: 3, to: 4, insert: "" }, { from: 5, to: 5, insert: "]" }]
 * !result.ok && result.recovered; // => [1, 2]
 */
export function repair(this: NotAStep): <T>(parser: Parser<T>) => Parser<T>;
export function repair(given?: unknown): <T>(parser: Parser<T>) => Parser<T> {
  refuseUncalled(given, "repair");
  const hooks = { finish };
  return (parser) => {
    const grammar = asParser(parser);
    demand(!(grammar.reads & ~TEXT), NEEDS_TEXT);
    return wrapper(
      grammar,
      { name: "repair", can: 0, reruns: true },
      (run) => (state, at, keep) => {
        demand(!state.shared.streaming, "repair cannot be used in a stream");
        state.shared.repair = hooks;
        return run(state, at, keep);
      },
    );
  };
}
