import { END_OF_INPUT } from "./diagnostic.js";
import { GrammarError } from "./errors.js";
import { expecting, failAt, haltTooDeep } from "./failure.js";
import type { CoreParser } from "./node.js";
import { bomLength, createLocator } from "./position.js";
import type { ParseOptions } from "./results.js";
import { isStackOverflow, LEVELS_PER_CHECK } from "./stack.js";
import { BYTES, ITEMS, TEXT, type Input, type Shared, type State } from "./state.js";

/** The kind of an input, or 0 if it is none. */
export function kindOf(input: unknown): number {
  if (typeof input === "string") return TEXT;
  if (Array.isArray(input)) return ITEMS;
  // `instanceof` would refuse an array from another realm, such as a Buffer under Jest.
  return (input as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array" ? BYTES : 0;
}

function nameOfKind(kinds: number): string {
  return kinds & BYTES ? "a Uint8Array" : kinds & ITEMS ? "an array" : "a string";
}

/**
 * Refuses input of a kind that a parser cannot read. For a part that only a run reaches, the fault
 * may as well be the grammar's.
 */
export function checkInput(
  { reads }: Pick<CoreParser, "reads">,
  kind: number,
  isPart?: boolean,
): void {
  if (kind && !(reads & ~kind)) return;
  const wrongInput = "input must be " + nameOfKind(reads);
  const mixed =
    "the grammar mixes kinds of input, such as text and bytes: join those with reparse()";
  const readsSeveral = reads & (reads - 1);
  throw new TypeError(readsSeveral ? mixed : isPart ? `${wrongInput}, or ${mixed}` : wrongInput);
}

export const DEFAULT_MAX_DEPTH = 2500;
/** Rules up to this depth skip all checks. */
const SHALLOW = 64;

export function createShared(): Shared {
  return { madeDepth: 0, safeDepth: LEVELS_PER_CHECK };
}

/** A new state, whose `end` is the offset to start at. */
export function createState(input: Input, options: ParseOptions): State {
  const kind = kindOf(input);
  const text = kind === TEXT ? (input as string) : "";
  const bom = options.keepBom ? 0 : bomLength(text);
  // `Infinity` could not be counted down.
  const depthLeft = Math.min(options.maxDepth ?? DEFAULT_MAX_DEPTH, 1e9);
  const span = createLocator(text, bom, options.source);
  return {
    input,
    length: input.length,
    kind,
    end: options.start || bom,
    furthest: -1,
    failure: expecting(),
    trail: undefined,
    depthLeft,
    checkBelow: depthLeft > SHALLOW ? depthLeft - SHALLOW : depthLeft,
    base: 0,
    span,
    plainSpan: span,
    monitor: undefined,
    probing: false,
    trimming: false,
    local: {},
    shared: createShared(),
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
    if (!isStackOverflow(error)) throw error;
    haltTooDeep(state, Math.min(Math.max(state.end, state.furthest, 0), state.length));
  }
  const { mistake, rule } = state.shared;
  if (mistake) throw new GrammarError(rule ? `in rule ${rule}: ${mistake}` : mistake);
  if (!prefix && state.end >= 0 && state.end < state.length)
    failAt(state, state.end, expecting(END_OF_INPUT));
  return value;
}
