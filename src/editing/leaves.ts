// Runs a leaf on a window of a rope, and works out how far it looked.
import { runAs } from "../analysis/run-as.js";
import { carryBack } from "../core/inner.js";
import { rawInput } from "../core/input.js";
import { silentMonitor } from "../core/monitors.js";
import type { CoreParser, PatternNode } from "../core/node.js";
import type { LeafState, Monitor, Run } from "../core/state.js";
import { reachOf, sightOf } from "../regexp/sight.js";
import { EVERYWHERE } from "../reuse/outcome.js";
import { passOf } from "../reuse/pass.js";
import { ropeInputOf, type Seen } from "./rope-input.js";

/** Unless it says so, no leaf looks further than this past its match or its failure. */
const MARGIN = 8;

/** A bound on a pattern's sight beyond this is too loose, and the text is asked instead. */
const NEAR = 64;

/** Runs a leaf on the window. It gives the value, and sets how far that looked in the window. */
type Watched = (window: LeafState, at: number, keep: boolean, seen: Seen) => unknown;

function watchPattern({ regexp, group }: PatternNode, run: Run): Watched {
  const { behind, onMiss, pastMatch } = sightOf(regexp);
  return (window, at, keep, seen) => {
    // A whole match has an offset in it, which it corrects by `base` if there is a monitor.
    if (group === true) window.monitor = silentMonitor();
    const value = run(window, at, keep);
    const matched = window.end >= 0;
    const end = matched ? window.end : at;
    const past = matched ? pastMatch : onMiss;
    seen.reach = past <= NEAR ? end + past : reachOf(regexp, rawInput<string>(window), at, end);
    // The offsets of groups are not corrected, so for them the window must start with the text.
    seen.low = regexp.hasIndices && keep ? -EVERYWHERE : at - Math.min(behind, EVERYWHERE);
    return value;
  };
}

function watchText(length: number, run: Run): Watched {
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

/** Any other leaf tells a monitor of what it tries, as it would in a stream. */
function watchTelling({ node, run }: CoreParser): Watched {
  const consumes = node.kind === "primitive";
  const least = node.kind === "literal" ? node.text.length : 0;
  /** Only while it runs. A callback of the leaf may start another pass, but then it tells nothing. */
  let text = "";
  let told: Seen;
  const reaches = (reach: number): void => {
    if (reach > told.reach) told.reach = reach;
  };
  const monitor: Monitor = {
    reachedEnd: () => reaches(text.length + 1),
    missedLiteral: (literal, at) => reaches(at + literal.length),
    triesPattern(regexp, at) {
      reaches(reachOfTry(regexp, text, at, consumes));
      told.low = Math.min(told.low, at - sightOf(regexp).behind);
    },
  };
  return (window, at, keep, seen) => {
    text = rawInput<string>(window);
    told = seen;
    seen.low = at;
    seen.reach = at + least;
    window.monitor = monitor;
    const value = run(window, at, keep);
    text = "";
    seen.reach = Math.max(seen.reach, Math.max(at, window.end, window.furthest) + MARGIN);
    return value;
  };
}

/** `custom` may look anywhere. A lexer reads all the rest, and gives tokens that know their offsets. */
function watchWhole(run: Run): Watched {
  return (window, at, keep, seen) => {
    seen.low = -EVERYWHERE;
    seen.reach = window.length + 1;
    return run(window, at, keep);
  };
}

function needsWholeText({ node }: CoreParser): boolean {
  return node.kind === "lexer" || (node.kind === "primitive" && !!node.needsWholeInput);
}

function watch(leaf: CoreParser): Watched {
  const { node, run } = leaf;
  if (needsWholeText(leaf)) return watchWhole(run);
  if (node.kind === "pattern") return watchPattern(node, run);
  if (node.kind === "literal" && !node.regexp && !node.boundary)
    return watchText(node.text.length, run);
  return watchTelling(leaf);
}

/** A leaf that reads only by running windowed leaves, and so needs no window itself. */
export interface Windowless {
  readonly windowless: true;
}

/** A leaf for passes whose input is a `RopeInput`. */
export function windowed(leaf: CoreParser): CoreParser {
  if ((leaf.node as Partial<Windowless>).windowless) return leaf;
  const { run } = leaf;
  const watched = watch(leaf);
  const whole = needsWholeText(leaf);
  const givesMatch = leaf.node.kind === "pattern" && leaf.node.group === true;
  return runAs(leaf, (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return run(state, at, keep);
    const input = ropeInputOf(state);
    if (whole) pass.opaqueCalls++;
    if (whole && input.window.length < input.length) input.show(0, input.length);
    if (at < input.from || at > input.to) input.showAround(at);
    const { seen } = input;
    for (;;) {
      const { window } = input;
      const { base } = window;
      window.furthest = -1;
      window.trail = state.trail;
      window.monitor = undefined;
      const value = watched(window as LeafState, at - base, keep, seen);
      const low = base + seen.low;
      const reach = base + seen.reach;
      if ((seen.low < 0 || seen.reach > window.length) && input.widen(low, reach)) continue;
      if (reach > pass.reach) pass.reach = reach;
      if (low < pass.low) pass.low = low;
      carryBack(window, state);
      input.addWork(1 + Math.max(0, state.end - at));
      return givesMatch && keep && value ? input.watched(value as RegExpExecArray) : value;
    }
  });
}
