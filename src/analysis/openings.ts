// What a parser can start with. The common kinds are worked out from their nodes, which is quicker
// than running them; the others are probed, as the kernel's choice does with all.
import { probe } from "../core/kinds/choice/probe.js";
import { expecting, tie } from "../core/failure.js";
import type { CoreParser, Node } from "../core/node.js";
import { FAILED, ITEMS, PROBE_DEPTH, type Failure, type Run, type State } from "../core/state.js";
import type { Layout } from "../compile/layout.js";
import { patternOf, type Patterns } from "../regexp/facts.js";
import { isAll, NONE, range, union, type Ranges } from "../regexp/ranges.js";

/** A parser need not run unless the next unit is in `starts`: it would just fail in this way. */
export interface Guard {
  readonly starts: Ranges;
  readonly failure: Failure;
}

/** All that a parser does before a unit that is not in `starts`. */
interface Opening {
  readonly starts: Ranges;
  /** What it records, if anything. */
  readonly failure: Failure | undefined;
  /** Whether it succeeds there, consuming nothing. */
  readonly passes: boolean;
  /** How many nested rules it may enter there. */
  readonly depth: number;
}

const PASSES: Opening = { starts: NONE, failure: undefined, passes: true, depth: 0 };

/** The share of `PROBE_DEPTH` that a probed part may use. */
const PART_DEPTH = 16;

function unitOf(unit: string | number): Ranges {
  return range(typeof unit === "string" ? unit.charCodeAt(0) : unit);
}

export interface Guards {
  readonly sample: State;
  readonly layout: Layout;
  readonly patterns: Patterns;
  /** `null` where a parser may do anything, whatever comes next. */
  readonly openings: Map<CoreParser, Opening | null>;
  /** How many rules are being looked into. */
  depth: number;
}

/** For input like that of `sample`. */
export function createGuards(sample: State, layout: Layout, patterns: Patterns): Guards {
  return { sample, layout, patterns, openings: new Map(), depth: 0 };
}

export function guardOf(guards: Guards, parser: CoreParser): Guard | undefined {
  const opening = guards.sample.kind !== ITEMS && openingOf(guards, parser);
  if (!opening || opening.passes || opening.depth > PROBE_DEPTH || isAll(opening.starts))
    return undefined;
  return { starts: opening.starts, failure: opening.failure ?? expecting() };
}

function openingOf(guards: Guards, parser: CoreParser): Opening | null {
  let opening = guards.openings.get(parser);
  if (opening === undefined) {
    // A left-recursive rule meets this.
    guards.openings.set(parser, null);
    guards.openings.set(parser, (opening = find(guards, parser, parser.node)));
  }
  return opening;
}

function find(guards: Guards, parser: CoreParser, node: Node): Opening | null {
  switch (node.kind) {
    case "literal": {
      const { text, regexp, failure } = node;
      if (!text.length) return PASSES;
      const starts = regexp ? patternOf(guards.patterns, regexp).first : unitOf(text[0]!);
      return { starts, failure, passes: false, depth: 0 };
    }
    case "pattern": {
      const { first, empty } = patternOf(guards.patterns, node.regexp);
      return {
        starts: first,
        failure: empty ? undefined : node.failure,
        passes: empty,
        depth: 0,
      };
    }
    case "sequence":
      return inTurn(guards, node.children, true);
    case "choice":
      return inTurn(guards, node.children, false);
    case "rule":
      return ofRule(guards, parser);
    case "transform": {
      const child = openingOf(guards, node.children[0]!);
      return child?.passes && node.fn ? null : child;
    }
    case "repeat": {
      if (node.fold || node.until || !node.max) break;
      const item = openingOf(guards, node.children[0]!);
      if (item?.passes) break;
      return item && { ...item, passes: !node.min };
    }
    case "annotation": {
      if (node.context !== undefined) break;
      const child = openingOf(guards, node.children[0]!);
      if (!node.label || !child?.failure) return child;
      if (child.failure.message || child.failure.tie) break;
      return { ...child, failure: node.label };
    }
    case "look": {
      if (node.failure) break;
      const child = openingOf(guards, node.children[0]!);
      return child?.passes ? { ...child, failure: undefined } : child;
    }
    default:
  }
  return probed(guards, parser);
}

/** A sequence goes on while its parts pass, and a choice while they do not. */
function inTurn(guards: Guards, parsers: readonly CoreParser[], goesOn: boolean): Opening | null {
  let starts = NONE;
  let failure: Failure | undefined;
  let passes = goesOn;
  let depth = 0;
  for (let i = 0; i < parsers.length && passes === goesOn; i++) {
    const part = openingOf(guards, parsers[i]!);
    if (!part) return null;
    starts = union(starts, part.starts);
    if (part.failure) failure = failure ? tie(failure, part.failure) : part.failure;
    passes = part.passes;
    depth = Math.max(depth, part.depth);
  }
  return { starts, failure: passes ? failure : (failure ?? expecting()), passes, depth };
}

function ofRule(guards: Guards, rule: CoreParser): Opening | null {
  const body = guards.layout.bodyOf(rule);
  if (!body || guards.depth >= PROBE_DEPTH) return null;
  guards.depth++;
  const opening = openingOf(guards, body);
  guards.depth--;
  return opening && { ...opening, depth: opening.depth + 1 };
}

function probed(guards: Guards, { node, run }: CoreParser): Opening | null {
  const depth = node.children.length ? PART_DEPTH : 0;
  let passes = false;
  let recorded = false;
  const mustFail: Run = (state, at) => {
    state.room = depth;
    run(state, at, false);
    recorded = state.far >= 0;
    passes = state.end >= 0;
    if (passes) state.end = FAILED;
  };
  const found = probe(
    mustFail,
    guards.sample.input,
    (regexp) => patternOf(guards.patterns, regexp).first,
  );
  if (!found) return null;
  let starts = NONE;
  for (const start of new Set(found.starts) as Set<Ranges | string | number>)
    starts = union(starts, typeof start === "object" ? start : unitOf(start));
  return { starts, failure: recorded ? found.failure : undefined, passes, depth };
}
