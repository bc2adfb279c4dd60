import { diagnose } from "./diagnostic.js";
import { demand, ParseError } from "./errors.js";
import { checkInput, createState, execute, kindOf } from "./execute.js";
import type { CoreParser, Node } from "./node.js";
import type { ParseOptions, ParseResult, PrefixResult } from "./results.js";
import type { Input, Run } from "./state.js";
import type { Parser as PublicParser } from "./types.js";

/** Every parser's class. Users see only the `Parser` interface, which has the exact types. */
export class Parser {
  declare readonly node: Node;
  declare readonly link: (node: never) => Run;
  declare readonly run: Run;
  declare readonly reads: number;

  constructor(node: Node, link: (node: never) => Run) {
    this.node = node;
    this.link = link;
    this.run = link(node as never);
    this.reads = node.reads ?? node.children.reduce((reads, child) => reads | child.reads, 0);
    Object.freeze(this);
  }

  pipe(...steps: ((value: unknown) => unknown)[]): unknown {
    return steps.reduce<unknown>((value, step) => step(value), this);
  }

  parse(input: Input, options: ParseOptions = {}): ParseResult<unknown> | PrefixResult<unknown> {
    checkInput(this, kindOf(input));
    const state = createState(input, options);
    if (state.end >>> 0 !== state.end || state.end > state.length)
      throw new RangeError("start must be in input");
    const value = execute(this, state, options.prefix);
    if (state.end >= 0)
      return options.prefix ? { ok: true, value, end: state.end } : { ok: true, value };
    const error = diagnose(state);
    const result = state.shared.recovery?.finish(this, state, error, options) ?? {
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
export function define<N extends Node>(node: N, link: (node: N) => Run): CoreParser {
  return new Parser(node, link) as unknown as CoreParser;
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
  demand((parser as Parser | undefined)?.parseOrThrow, "expected a parser, found " + typeof parser);
  return parser as CoreParser;
}
