import { demandOptionsOrIndex, showArgument } from "./arguments.js";
import { diagnose } from "./diagnostic.js";
import { GrammarError, ParseError } from "./errors.js";
import { checkInput, createState, execute, kindOf } from "./execute.js";
import type { CoreParser, Node, RunOf } from "./node.js";
import type { ParseOptions, ParseResult, PrefixResult } from "./results.js";
import type { Input, Run } from "./state.js";
import type { Parser as PublicParser } from "./types.js";

/** These need no check, which is a tenth of a short parse. */
const NO_OPTIONS: ParseOptions = {};

function checkParseOptions(options: ParseOptions, length: number): void {
  demandOptionsOrIndex(options, "parse");
  for (const name of ["start", "maxDepth", "maxErrors"] as const) {
    const given = options[name] ?? 0;
    const valid = given >= 0 && (name !== "start" || (given <= length && Number.isInteger(given)));
    if (valid) continue;
    const wanted = name === "start" ? "an offset in the input" : "a number from 0";
    throw new RangeError(`parse needs ${wanted} as ${name}, but got ${showArgument(given)}`);
  }
}

/** Passes a value through the steps of a `pipe`. */
export function applySteps(value: unknown, steps: readonly unknown[]): unknown {
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i];
    if (typeof step !== "function") {
      const given = isParser(step)
        ? "a parser: write pipe(next(parser)) or pipe(skip(parser))"
        : showArgument(step);
      throw new GrammarError(`step ${i + 1} of pipe is not an operator, but ${given}`);
    }
    value = step(value);
  }
  return value;
}

/** Every parser's class. Users see only the `Parser` interface, which has the exact types. */
class Parser {
  declare readonly node: Node;
  declare readonly link: (node: never) => Run;
  declare readonly run: Run;
  declare readonly reads: number;

  constructor(node: Node, link: (node: never) => Run) {
    this.node = node;
    this.link = link;
    this.run = link(node as never);
    let reads = 0;
    for (const child of node.children) reads |= child.reads;
    this.reads = node.reads ?? reads;
    Object.freeze(this);
  }

  pipe(...steps: unknown[]): unknown {
    return applySteps(this, steps);
  }

  parse(
    input: Input,
    options: ParseOptions = NO_OPTIONS,
  ): ParseResult<unknown> | PrefixResult<unknown> {
    checkInput(this, kindOf(input));
    if (options !== NO_OPTIONS) checkParseOptions(options, input.length);
    const state = createState(input, options);
    const value = execute(this, state, options.prefix);
    if (state.end >= 0) {
      const success = options.prefix
        ? { ok: true as const, value, end: state.end }
        : { ok: true as const, value };
      const { listWarnings } = state.shared;
      return listWarnings ? { ...success, ...listWarnings(state.trail) } : success;
    }
    const error = diagnose(state);
    const result = state.shared.finish?.(this, state, error, options) ?? {
      ok: false,
      error,
      errors: [error],
    };
    // The matchers draw their frame from it. It is not enumerable, so it is no part of the data.
    return Object.defineProperty(result, "input", { value: input });
  }

  parseOrThrow(input: Input, options?: ParseOptions): unknown {
    const result = this.parse(input, options);
    if (result.ok) return result.value;
    throw new ParseError(result.errors);
  }

  *[Symbol.iterator](): Generator<this, unknown, unknown> {
    return yield this;
  }
}

/** Makes a parser from its description, and the function that turns that into a closure. */
export function define<N extends Node>(node: N, link: (node: N) => RunOf<N>): CoreParser {
  return new Parser(node, link as (node: N) => Run) as unknown as CoreParser;
}

/**
 * Tells whether a value is a parser, from either the ESM or the CommonJS build.
 *
 * @example
 * isParser(digit()); // => true
 * isParser("a"); // => false
 */
export function isParser(
  value: NonNullable<unknown> | null | undefined,
): value is PublicParser<unknown, never>;
/** Tells whether an unknown value is a parser. Its `parse` checks the kind of input at run time. */
export function isParser(value: unknown): value is PublicParser<unknown, unknown>;
export function isParser(value: unknown): boolean {
  // The two builds have distinct classes, so this goes by shape.
  const { run, link, parseOrThrow } = Object(value) as Partial<Parser>;
  return [run, link, parseOrThrow].every((part) => typeof part === "function");
}

/** The parser that an operator was applied to. Unlike `toParser`, it keeps patterns out of a bundle. */
export function asParser(parser: unknown): CoreParser {
  if ((parser as Parser | undefined)?.parseOrThrow) return parser as CoreParser;
  throw new GrammarError(
    "expected a parser, found " + (parser instanceof Promise ? "a promise" : typeof parser),
  );
}

/** The same kind of parser, with some of its description changed. */
export function withFields(parser: CoreParser, fields: object): CoreParser {
  return define({ ...parser.node, ...fields } as Node, parser.link as never);
}
