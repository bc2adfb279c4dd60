// What a parser can start with, so that a choice need not run it before anything else.
import { expecting, tie } from "../core/failure.js";
import { firstUnitOf, probe, type Terminal } from "../core/kinds/choice/probe.js";
import type { CoreParser } from "../core/node.js";
import { PROBE_DEPTH, type Failure, type Input } from "../core/state.js";
import { isRegExp } from "../core/to-parser.js";
import { factsOfPattern } from "../regexp/facts.js";
import { isAll, NONE, range, union, type Ranges } from "../regexp/ranges.js";
import type { Opening, OpeningFinder } from "./facts.js";
import { factsOf } from "./table.js";

/** A parser need not run unless the next unit is in `starts`: it would just fail in this way. */
export interface Guard {
  readonly starts: Ranges;
  readonly failure: Failure;
}

export type GuardOf = (parser: CoreParser) => Guard | undefined;

/** The share of `PROBE_DEPTH` that a probed part may use. */
const PART_DEPTH = 16;

function startsOf(terminal: Terminal): Ranges {
  return isRegExp(terminal) ? factsOfPattern(terminal).first : range(firstUnitOf(terminal));
}

function probed({ node, run }: CoreParser, sample: Input): Opening | undefined {
  const depth = node.children.length ? PART_DEPTH : 0;
  const found = probe(run, sample, depth);
  if (!found) return undefined;
  const starts = [...new Set(found.terminals)].map(startsOf).reduce(union, NONE);
  return { starts, failure: found.failure, passes: found.passes, depth };
}

function inTurn(
  openingOf: OpeningFinder["of"],
  parts: readonly CoreParser[],
  goesOn: boolean,
): Opening | undefined {
  let starts = NONE;
  let failure: Failure | undefined;
  let passes = goesOn;
  let depth = 0;
  for (let i = 0; i < parts.length && passes === goesOn; i++) {
    const part = openingOf(parts[i]!);
    if (!part) return undefined;
    starts = union(starts, part.starts);
    if (part.failure) failure = failure ? tie(failure, part.failure) : part.failure;
    passes = part.passes;
    depth = Math.max(depth, part.depth);
  }
  return { starts, failure: passes ? failure : (failure ?? expecting()), passes, depth };
}

/** For input of the kind of `sample`. `bodyOf` gives nothing for a rule that is not to be looked into. */
export function guardsFor(
  sample: Input,
  bodyOf: (rule: CoreParser) => CoreParser | undefined,
): GuardOf {
  if (Array.isArray(sample)) return () => undefined;
  const openings = new Map<CoreParser, Opening | undefined>();
  let openRules = 0;

  const ofBody = (rule: CoreParser): Opening | undefined => {
    const body = bodyOf(rule);
    if (!body || openRules >= PROBE_DEPTH) return undefined;
    openRules++;
    const opening = of(body);
    openRules--;
    return opening && { ...opening, depth: opening.depth + 1 };
  };

  const of = (parser: CoreParser): Opening | undefined => {
    if (openings.has(parser)) return openings.get(parser);
    // A left-recursive rule meets this.
    openings.set(parser, undefined);
    const opening = factsOf(parser.node).opening(parser.node, {
      of,
      inTurn: (parts, whilst) => inTurn(of, parts, whilst === "passing"),
      ofBody: () => ofBody(parser),
      byProbe: () => probed(parser, sample),
    });
    openings.set(parser, opening);
    return opening;
  };

  return (parser) => {
    const opening = of(parser);
    if (!opening || opening.passes || opening.depth > PROBE_DEPTH || isAll(opening.starts))
      return undefined;
    return { starts: opening.starts, failure: opening.failure ?? expecting() };
  };
}
