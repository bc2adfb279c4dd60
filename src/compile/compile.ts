import type { CoreParser, WrapperNode } from "../core/node.js";
import { define, asParser } from "../core/parser.js";
import { PROBE_DEPTH, type Run, type State } from "../core/state.js";
import type { NotAStep, SameOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";
import { generate, mayMeetEnd } from "./generate.js";
import { isLateRefusal, mayGenerate } from "./permission.js";

function load(
  parser: CoreParser,
  state: State,
  compileOther: (parser: CoreParser) => CoreParser,
): Run {
  if (!mayGenerate()) return parser.run;
  const { source, data } = generate(parser, state, compileOther);
  try {
    return (new Function("data", source) as (data: unknown[]) => Run)(data);
  } catch (error) {
    if (isLateRefusal(error)) return parser.run;
    throw error;
  }
}

/** `compiled` holds the parts of this grammar that are compiled apart, such as those for other input. */
function compiledForm(
  parser: CoreParser,
  compiled = new WeakMap<CoreParser, CoreParser>(),
): CoreParser {
  const compileOther = (other: CoreParser): CoreParser =>
    compiled.get(other) ?? compiledForm(other, compiled);
  const link = ({ children }: WrapperNode): Run => {
    const child = children[0]!;

    /** Code for each kind of input, whole or streamed, trimming or not. It is made on first use, when `lazy` rules exist. */
    const variants: Run[] = [];
    return (state, at, keep) => {
      if (state.probing || state.depthLeft <= PROBE_DEPTH) return child.run(state, at, keep);
      const variant = state.kind * 4 + (mayMeetEnd(state) ? 2 : 0) + (state.trimming ? 1 : 0);
      return (variants[variant] ??= load(child, state, compileOther))(state, at, keep);
    };
  };
  const result = define<WrapperNode>(
    { kind: "wrapper", children: [parser], name: "compile", can: 0, transparent: true },
    link,
  );
  compiled.set(parser, result);
  return result;
}

/**
 * Runs this parser as generated JavaScript, with equal values, spans and errors. Where `new
 * Function` is forbidden, it runs uncompiled.
 *
 * @example
 * integer().pipe(sepBy(","), compile()).parseOrThrow("1,2"); // => [1, 2]
 */
export function compile(this: NotAStep): SameOperator;
export function compile(given?: unknown): SameOperator {
  refuseUncalled(given, "compile");
  return (parser) => compiledForm(asParser(parser));
}
