// What a parser can start with. The common kinds are worked out from their nodes, which is quicker
// than running them; the others are probed, as the kernel's choice does with all.
import { probe } from "../../core/analysis/probe.js";
import { expecting, tie } from "../../core/failure.js";
import type { Kernel, Node } from "../../core/node.js";
import {
  FAILED,
  ITEMS,
  PROBE_DEPTH,
  type Failure,
  type Run,
  type State,
} from "../../core/state.js";
import type { Layout } from "./layout.js";
import type { Patterns } from "./patterns.js";
import { isAll, NONE, range, union, type Ranges } from "./ranges.js";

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

export class Guards {
  /** `null` where a parser may do anything, whatever comes next. */
  private readonly openings = new Map<Kernel, Opening | null>();
  /** The rules that are being looked into. */
  private depth = 0;
  private readonly sample: State;
  private readonly layout: Layout;
  private readonly patterns: Patterns;

  constructor(sample: State, layout: Layout, patterns: Patterns) {
    this.sample = sample;
    this.layout = layout;
    this.patterns = patterns;
  }

  of(parser: Kernel): Guard | undefined {
    const opening = this.sample.kind !== ITEMS && this.openingOf(parser);
    if (!opening || opening.passes || opening.depth > PROBE_DEPTH || isAll(opening.starts))
      return undefined;
    return { starts: opening.starts, failure: opening.failure ?? expecting() };
  }

  private openingOf(parser: Kernel): Opening | null {
    let opening = this.openings.get(parser);
    if (opening === undefined) {
      // A left-recursive rule meets this.
      this.openings.set(parser, null);
      this.openings.set(parser, (opening = this.find(parser, parser.node)));
    }
    return opening;
  }

  private find(parser: Kernel, node: Node): Opening | null {
    switch (node.kind) {
      case "literal": {
        const { text, regexp, failure } = node;
        if (!text.length) return PASSES;
        const starts = regexp ? this.patterns.of(regexp).first : unitOf(text[0]!);
        return { starts, failure, passes: false, depth: 0 };
      }
      case "pattern": {
        const { first, empty } = this.patterns.of(node.regexp);
        return {
          starts: first,
          failure: empty ? undefined : node.failure,
          passes: empty,
          depth: 0,
        };
      }
      case "sequence":
        return this.inTurn(node.children, true);
      case "choice":
        return this.inTurn(node.children, false);
      case "rule":
        return this.ofRule(parser);
      case "transform": {
        const child = this.openingOf(node.children[0]!);
        return child?.passes && node.fn ? null : child;
      }
      case "repeat": {
        if (node.fold || node.until || !node.max) break;
        const item = this.openingOf(node.children[0]!);
        if (item?.passes) break;
        return item && { ...item, passes: !node.min };
      }
      case "annotation": {
        if (node.context !== undefined) break;
        const child = this.openingOf(node.children[0]!);
        if (!node.label || !child?.failure) return child;
        if (child.failure.message || child.failure.tie) break;
        return { ...child, failure: node.label };
      }
      case "look": {
        if (node.failure) break;
        const child = this.openingOf(node.children[0]!);
        return child?.passes ? { ...child, failure: undefined } : child;
      }
      default:
    }
    return this.probed(parser);
  }

  /** A sequence goes on while its parts pass, and a choice while they do not. */
  private inTurn(parsers: readonly Kernel[], goesOn: boolean): Opening | null {
    let starts = NONE;
    let failure: Failure | undefined;
    let passes = goesOn;
    let depth = 0;
    for (let i = 0; i < parsers.length && passes === goesOn; i++) {
      const part = this.openingOf(parsers[i]!);
      if (!part) return null;
      starts = union(starts, part.starts);
      if (part.failure) failure = failure ? tie(failure, part.failure) : part.failure;
      passes = part.passes;
      depth = Math.max(depth, part.depth);
    }
    return { starts, failure: passes ? failure : (failure ?? expecting()), passes, depth };
  }

  private ofRule(rule: Kernel): Opening | null {
    const body = this.layout.bodyOf(rule);
    if (!body || this.depth >= PROBE_DEPTH) return null;
    this.depth++;
    const opening = this.openingOf(body);
    this.depth--;
    return opening && { ...opening, depth: opening.depth + 1 };
  }

  private probed({ node, run }: Kernel): Opening | null {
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
    const found = probe(mustFail, this.sample.input, (regexp) => this.patterns.of(regexp).first);
    if (!found) return null;
    let starts = NONE;
    for (const start of new Set(found.starts) as Set<Ranges | string | number>)
      starts = union(starts, typeof start === "object" ? start : unitOf(start));
    return { starts, failure: recorded ? found.failure : undefined, passes, depth };
  }
}
