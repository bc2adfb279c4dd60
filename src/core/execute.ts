import { END_OF_INPUT } from "./diagnostic.js";
import { demand } from "./errors.js";
import { expecting, failAt, haltTooDeep } from "./failure.js";
import type { CoreParser } from "./node.js";
import { createLocator } from "./position.js";
import type { ParseOptions } from "./results.js";
import { BYTES, ITEMS, TEXT, type Input, type State } from "./state.js";

/** The kind of an input, or 0 if it is none. */
export function kindOf(input: unknown): number {
  if (typeof input === "string") return TEXT;
  if (Array.isArray(input)) return ITEMS;
  // `instanceof` would refuse an array from another realm, such as a Buffer under Jest.
  return (input as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array" ? BYTES : 0;
}

export function checkInput({ reads }: Pick<CoreParser, "reads">, kind: number): void {
  if ((reads &= ~kind) || !kind) {
    throw new TypeError(
      "input must be " + (reads & BYTES ? "a Uint8Array" : reads & ITEMS ? "an array" : "a string"),
    );
  }
}

/** A new state, whose `end` is the offset to start at. */
export function createState(input: Input, options: ParseOptions): State {
  const kind = kindOf(input);
  const text = kind === TEXT ? (input as string) : "";
  const bom = +(!options.keepBom && text[0] === "\ufeff");
  const room = Math.min(options.maxDepth ?? 2500, 1e9);
  return {
    input,
    length: input.length,
    kind,
    end: options.start || bom,
    far: -1,
    failure: expecting(),
    variables: undefined,
    room,
    watch: room > 64 ? room - 64 : room,
    base: 0,
    span: createLocator(text, bom, options.source),
    more: undefined,
    local: {},
    shared: {},
  };
}

/**
 * Runs a parser on the outermost input, from `state.end`. A stack overflow becomes a failure, and a
 * mistake in the grammar an exception.
 */
export function execute(parser: Pick<CoreParser, "run">, state: State, prefix?: boolean): unknown {
  let value: unknown;
  try {
    value = parser.run(state, state.end, true);
  } catch (error) {
    // V8 and JavaScriptCore throw the first, SpiderMonkey the second.
    if (!/^(Maximum call stack|too much rec)/.test((error as Error | undefined)?.message as string))
      throw error;
    haltTooDeep(state, Math.min(Math.max(state.end, state.far, 0), state.length));
  }
  const { mistake, rule } = state.shared;
  demand(!mistake, rule ? `in rule ${rule}: ${mistake}` : mistake!);
  if (!prefix && state.end >= 0 && state.end < state.length)
    failAt(state, state.end, expecting(END_OF_INPUT));
  return value;
}
