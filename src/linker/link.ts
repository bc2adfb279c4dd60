// Joins a grammar to its generated code, whether `compile` writes that now or `precompile` did.
import type { CoreParser, WrapperNode } from "../core/node.js";
import { asParser, define } from "../core/parser.js";
import { BYTES, PROBE_DEPTH, type Run, type State } from "../core/state.js";
import type { Parser } from "../core/types.js";
import type { Library } from "./library.js";

/** The body of generated code. It names nothing but these two, and literal data. */
export type Factory = (data: { library: Library; parsers: readonly CoreParser[] }) => Run;

/** The runs that one routine serves. */
export interface Variant {
  /** `TEXT`, `BYTES` or `ITEMS`. */
  readonly kind: number;
  /** Whether the code must tell the monitor when it meets the end. */
  readonly streaming: boolean;
  /** Whether the run is inside a trimmed span already. */
  readonly trimming: boolean;
}

/** Where one grammar's code comes from. */
export interface Loader {
  /** The kind of input that the grammar is meant for. */
  kind(): number;
  /** Whether its code takes longer to load than a short input takes to parse. */
  isLarge(): boolean;
  /** Gives nothing where the closures must run. */
  load(variant: Variant): Run | undefined;
}

interface LinkedRun extends Run {
  /** Loads the code for a whole input now, and tells whether there is any. */
  prepare?(): boolean;
}

/** A large grammar runs on its closures until it has been given this much input. */
const WARM_UP = 8192;
/** What a call counts for besides its input. */
const PER_CALL = 64;

/** A pointer may lead out of a stream's field, which has no monitor. */
function mayMeetEnd({ monitor, kind, shared }: State): boolean {
  return monitor !== undefined || (kind === BYTES && shared.streaming === true);
}

function linkTo(closure: Run, loader: Loader): LinkedRun {
  const variants: Run[] = [];
  /** Worked out on first use, when `lazy` rules exist. */
  let warmUp: number | undefined;
  const codeFor = (kind: number, streaming: boolean, trimming: boolean): Run =>
    (variants[kind * 4 + (streaming ? 2 : 0) + (trimming ? 1 : 0)] ??=
      loader.load({ kind, streaming, trimming }) ?? closure);

  const run: LinkedRun = (state, at, keep) => {
    if (state.probing || state.depthLeft <= PROBE_DEPTH) return closure(state, at, keep);
    warmUp ??= loader.isLarge() ? WARM_UP : 0;
    if (warmUp > 0 && (warmUp -= PER_CALL + state.length - at) > 0) return closure(state, at, keep);
    return codeFor(state.kind, mayMeetEnd(state), state.trimming)(state, at, keep);
  };
  run.prepare = () => {
    warmUp = 0;
    return codeFor(loader.kind(), false, false) !== closure;
  };
  return run;
}

/** A parser that runs as the code that a loader has for it. `name` is the public function's. */
export function linked(
  parser: CoreParser,
  name: string,
  loaderOf: (parser: CoreParser) => Loader,
): CoreParser {
  return define<WrapperNode>(
    { kind: "wrapper", children: [parser], name, can: 0, transparent: true },
    ({ children }) => linkTo(children[0]!.run, loaderOf(children[0]!)),
  );
}

/**
 * Tells whether a parser really runs as generated code. Asking loads that code, so a large grammar
 * uses it from its next parse on.
 *
 * @example
 * isCompiled(integer()); // => false
 */
export function isCompiled(parser: Parser<unknown, never>): boolean {
  const run: LinkedRun = asParser(parser).run;
  return run.prepare?.() ?? false;
}
