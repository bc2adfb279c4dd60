import { recoveryOf } from "../../combinators/recover/state.js";
import { demand } from "../../core/errors.js";
import { createState, execute } from "../../core/execute.js";
import { sliceOf } from "../../core/input.js";
import { listWarnings } from "../../core/kinds/transform/warn.js";
import { wrapper } from "../../core/kinds/wrapper.js";
import type { CoreParser } from "../../core/node.js";
import { asParser } from "../../core/parser.js";
import type { Locator } from "../../core/position.js";
import type { Diagnostic, ParseFailure, ParseOptions } from "../../core/results.js";
import { TEXT, type Finish, type State } from "../../core/state.js";
import type { NotAStep, Parser } from "../../core/types.js";
import { demandOperatorOptions } from "../../core/uncalled.js";
import { OutcomeTree } from "../../editing/outcome-tree.js";
import { Rope } from "../../editing/rope.js";
import { Snapshot } from "../../editing/snapshot.js";
import { DEFAULT_MAX_ERRORS } from "../../reuse/errors.js";
import { ParseRecovery } from "../../reuse/recovery.js";
import type { RepairOptions } from "../types.js";
import { errorsOf, realLocator } from "./errors.js";
import { Fixes, type Mended } from "./fixes.js";
import { mend } from "./mend.js";
import { withoutHoles } from "./unfinished.js";
import { unlessThrown } from "../../editing/unless-thrown.js";
import { withoutRecover } from "./without-recover.js";

/** What `parse` would give after a failed run if there were no repair, where the grammar has a `recover`. */
function recovered(
  parser: CoreParser,
  failed: State,
  error: Diagnostic,
  options: ParseOptions,
): ParseFailure<unknown> | undefined {
  return (recoveryOf(failed) as ParseRecovery | undefined)?.finish(parser, failed, error, options);
}

/** One plain run on the mended text, so that its value is all new, with spans in the real input. */
function valueOf(
  parser: CoreParser,
  { parsed, fixes }: Mended,
  locate: Locator,
  options: ParseOptions,
): Partial<ParseFailure<unknown>> {
  if (parsed.state.end < 0) return {};
  const state = createState(parsed.snapshot.text.toString(), options);
  state.span = realLocator(fixes, locate);
  const value = execute(parser, state, options.prefix);
  if (state.end >= 0) return { recovered: value, ...listWarnings(state.trail) };
  // What is left are the errors that a `recover` handles.
  const result = recovered(parser, state, parsed.errors[0]!, options);
  if (!result || !("recovered" in result)) return {};
  return { recovered: result.recovered, ...(result.warnings && { warnings: result.warnings }) };
}

const finishing =
  (ignoreRecover: boolean): Finish =>
  (root, failed, error, options) => {
    const parser = ignoreRecover ? withoutRecover(root as CoreParser) : (root as CoreParser);
    demand(failed.kind === TEXT, NEEDS_TEXT);
    const plain = (!ignoreRecover && recovered(parser, failed, error, options)) || {
      ok: false,
      error,
      errors: [error],
    };
    if ("recovered" in plain || error.kind === "limit") return plain;

    const input = sliceOf(failed, 0, failed.length) as string;
    const { source, maxDepth, prefix, maxErrors = DEFAULT_MAX_ERRORS } = options;
    const start = createState(input, options).end;
    const snapshot = new Snapshot(
      { parser, source, maxDepth, start, prefix },
      Rope.of(input),
      OutcomeTree.empty(),
    );
    const filled = mend({ parsed: snapshot.parse(), fixes: new Fixes() }, failed.span, {
      allowsHoles: true,
    });
    if (!filled.fixes.entries.length) return plain;
    const fixed = withoutHoles(filled, input, failed.span);
    const [all] = errorsOf(filled, fixed, error, failed.span, input);
    const errors = all.slice(0, Math.max(maxErrors, 1));
    return {
      ok: false,
      error: errors[0]!,
      errors,
      ...(errors.length < all.length && { truncated: true }),
      ...(fixed && unlessThrown(() => valueOf(parser, fixed, failed.span, options))),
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
export function repair(
  this: NotAStep,
  options: RepairOptions = {},
): <T>(parser: Parser<T>) => Parser<T> {
  demandOperatorOptions(options, "repair");
  const finish = finishing(!!options.ignoreRecover);

  return (parser) => {
    const grammar = asParser(parser);
    demand(!(grammar.reads & ~TEXT), NEEDS_TEXT);
    return wrapper(
      grammar,
      { name: "repair", can: 0, reruns: true },
      (run) => (state, at, keep) => {
        demand(!state.shared.streaming, "repair cannot be used in a stream");
        state.shared.finish = finish;
        return run(state, at, keep);
      },
    );
  };
}
