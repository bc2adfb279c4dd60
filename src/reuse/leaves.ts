// Runs a leaf on a reader's window, and works out how far it looked.
import { halt, record } from "../core/failure.js";
import type { CoreParser, PatternNode } from "../core/node.js";
import { HALTED, type More, type Run, type State } from "../core/state.js";
import { reachOf, sightOf } from "../regexp/sight.js";
import { EVERYWHERE } from "./outcome.js";
import { passOf } from "./pass.js";
import type { Reader, Seen } from "./reader.js";
import { runAs } from "./run-as.js";

/** Unless it says so, no leaf looks further than this past its match or its failure. */
const MARGIN = 8;

/** A bound on a pattern's sight beyond this is too loose, and the text is asked instead. */
const NEAR = 64;

/** Runs a leaf on the window. It gives the value, and sets how far that looked in the window. */
type Look = (window: State, at: number, keep: boolean, seen: Seen) => unknown;

function lookOfPattern({ regexp, group }: PatternNode, run: Run): Look {
  const { behind, onMiss, pastMatch } = sightOf(regexp);
  return (window, at, keep, seen) => {
    // A whole match has an offset in it, which it corrects by `base` if there is a hook.
    if (group === true) window.more ??= () => {};
    const value = run(window, at, keep);
    const matched = window.end >= 0;
    const end = matched ? window.end : at;
    const past = matched ? pastMatch : onMiss;
    seen.reach = past <= NEAR ? end + past : reachOf(regexp, window.input as string, at, end);
    seen.low = group === true && keep ? -EVERYWHERE : at - Math.min(behind, EVERYWHERE);
    return value;
  };
}

function lookOfText(length: number, run: Run): Look {
  return (window, at, keep, seen) => {
    seen.low = at;
    seen.reach = at + length;
    return run(window, at, keep);
  };
}

/** `consumes` is whether the leaf goes on from the end of any match of the pattern. */
function reachOfTry(regexp: RegExp, text: string, at: number, consumes: boolean): number {
  const { longest, onMiss, pastMatch } = sightOf(regexp);
  if (longest <= NEAR) return at + longest;
  if (consumes && onMiss <= MARGIN && pastMatch <= MARGIN) return at + MARGIN;
  regexp.lastIndex = at;
  return reachOf(regexp, text, at, regexp.test(text) ? Math.max(at, regexp.lastIndex) : at);
}

/** Any other leaf tells `state.more` of what it tries, as it would in a stream. */
function lookOfTelling({ node, run }: CoreParser): Look {
  const consumes = node.kind === "primitive";
  const least = node.kind === "literal" ? node.text.length : 0;
  /** Only while it runs. A callback of the leaf may start another pass, but then it tells nothing. */
  let text = "";
  let told: Seen;
  const more: More = (reading, at = 0) => {
    let reach = text.length + 1;
    if (typeof reading === "string") {
      reach = at + reading.length;
    } else if (reading) {
      reach = reachOfTry(reading as RegExp, text, at, consumes);
      told.low = Math.min(told.low, at - sightOf(reading as RegExp).behind);
    }
    if (reach > told.reach) told.reach = reach;
  };
  return (window, at, keep, seen) => {
    text = window.input as string;
    told = seen;
    seen.low = at;
    seen.reach = at + least;
    window.more ??= more;
    const value = run(window, at, keep);
    text = "";
    seen.reach = Math.max(seen.reach, Math.max(at, window.end, window.far) + MARGIN);
    return value;
  };
}

/** `custom` may look anywhere. A lexer reads all the rest, and gives tokens that know their offsets. */
function lookOfWhole(run: Run): Look {
  return (window, at, keep, seen) => {
    seen.low = -EVERYWHERE;
    seen.reach = window.length + 1;
    return run(window, at, keep);
  };
}

function needsWholeText({ node }: CoreParser): boolean {
  return node.kind === "lexer" || (node.kind === "primitive" && !!node.needsWholeInput);
}

function lookOf(leaf: CoreParser): Look {
  const { node, run } = leaf;
  if (needsWholeText(leaf)) return lookOfWhole(run);
  if (node.kind === "pattern") return lookOfPattern(node, run);
  if (node.kind === "literal" && !node.regexp && !node.boundary)
    return lookOfText(node.text.length, run);
  return lookOfTelling(leaf);
}

/** Gives the state what a leaf did on a window. */
function carryBack(window: State, state: State): void {
  const { base, end, far } = window;
  if (end === HALTED) return halt(state, window.failure);
  if (far >= 0) record(state, base + far, window.failure);
  state.variables = window.variables;
  state.end = end < 0 ? end : base + end;
}

/** A leaf for passes whose input is a `Reader`. */
export function windowed(leaf: CoreParser): CoreParser {
  const { run } = leaf;
  const look = lookOf(leaf);
  const whole = needsWholeText(leaf);
  return runAs(leaf, (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return run(state, at, keep);
    const reader = state.input as unknown as Reader;
    if (whole && reader.window.length < reader.length) reader.show(0, reader.length);
    if (at < reader.from || at > reader.to) reader.showAround(at);
    const { seen } = reader;
    for (;;) {
      const { window } = reader;
      const { base } = window;
      window.far = -1;
      window.variables = state.variables;
      window.more = reader.openEnd;
      const value = look(window, at - base, keep, seen);
      const low = base + seen.low;
      const reach = base + seen.reach;
      if ((seen.low < 0 || seen.reach > window.length) && reader.widen(low, reach)) continue;
      if (reach > pass.reach) pass.reach = reach;
      if (low < pass.low) pass.low = low;
      carryBack(window, state);
      return value;
    }
  });
}
