// Completion writes each candidate and parses the result. If each such trial went through all the
// alternatives of a choice, the work would be the square of their number. Prediction is no cure, as it
// goes by one unit. So a trial looks the alternatives up by all the text that they must start with.
import { tokenOf } from "../analysis/names.js";
import { originalOf } from "../analysis/observer.js";
import { rebuilder } from "../analysis/rebuild.js";
import { runAs } from "../analysis/run-as.js";
import { expectedBy, expecting, failAt } from "../core/failure.js";
import { sliceOf, unitAt } from "../core/input.js";
import type { Plan, Shortlist } from "../core/kinds/choice/predict.js";
import { probe, type Terminal } from "../core/kinds/choice/probe.js";
import type { CoreParser, UnitNode } from "../core/node.js";
import { BYTES, ITEMS, PROBE_DEPTH, type State } from "../core/state.js";
import { isRegExp } from "../core/to-parser.js";
import { remembered } from "../regexp/cache.js";
import { prefixesOf } from "../regexp/prefixes.js";
import { PrefixTree } from "./prefix-tree.js";

/** The places of the alternatives of one choice. */
interface Index {
  /** By what they must start with: some text, or the kind of a token. */
  readonly byStart: PrefixTree;
  /** By what they list as expected there. */
  readonly byExpected: ReadonlyMap<string, readonly number[]>;
}

/** In place of `token(kind)`, which would end a probe, this tells of its kind as a literal does of its text. */
function tellingKind(parser: CoreParser): CoreParser {
  const token = tokenOf(parser);
  if (!token) return parser;
  return runAs(parser, (state, at) => {
    state.monitor?.missedLiteral(token.kind, at);
    return failAt(state, at, (parser.node as UnitNode).failure);
  });
}

function startsOf(terminal: Terminal): string[] {
  if (isRegExp(terminal)) return prefixesOf(terminal);
  if (typeof terminal === "string") return [terminal];
  return [Array.from(terminal, (byte) => String.fromCharCode(byte)).join("")];
}

function indexOf(parsers: readonly CoreParser[], kind: number): Index {
  const byStart = new PrefixTree();
  const byExpected = new Map<string, number[]>();
  const empty = kind === ITEMS ? [] : kind === BYTES ? new Uint8Array() : "";
  const forProbe = kind === ITEMS ? rebuilder(tellingKind) : (parser: CoreParser) => parser;
  parsers.forEach((parser, place) => {
    const found = probe(forProbe(originalOf(parser)).run, empty);
    if (!found || found.passes) return byStart.add("", place);
    for (const start of found.terminals.flatMap(startsOf)) byStart.add(start, place);
    for (const expected of found.failure ? expectedBy(found.failure) : []) {
      if (!byExpected.has(expected)) byExpected.set(expected, []);
      byExpected.get(expected)!.push(place);
    }
  });
  return { byStart, byExpected };
}

/** By the kind of input, since a choice that reads nothing itself may meet any. */
const indexesOf = /* @__PURE__ */ remembered(
  (_parsers: readonly CoreParser[]) => new Map<number, Index>(),
);

function placesAt({ byStart }: Index, state: State, at: number): number[] {
  if (state.kind !== ITEMS) return byStart.find(state.length - at, (i) => unitAt(state, at + i));
  const kind = (sliceOf(state, at, at + 1)[0] as { kind?: unknown } | undefined)?.kind;
  const text = typeof kind === "string" ? kind : "";
  return byStart.find(text.length, (i) => text.charCodeAt(i));
}

/**
 * For a trial of one candidate. It leaves out the alternatives that are sure to fail at their start,
 * but for those that would list `label`. The errors of such a run are in the right places, but do
 * not say all that was expected, since to list that would take as long as to try it.
 */
export function shortlistFor(label: string | undefined): Shortlist {
  const unlisted = expecting("another alternative");
  return (parsers, state, at) => {
    // Here a rule that is left out might have met the limit.
    if (state.depthLeft < PROBE_DEPTH) return undefined;
    const indexes = indexesOf(parsers);
    if (!indexes.has(state.kind)) indexes.set(state.kind, indexOf(parsers, state.kind));
    const index = indexes.get(state.kind)!;
    const listing = (label !== undefined && index.byExpected.get(label)) || [];
    const places = [...new Set([...placesAt(index, state, at), ...listing])].sort((a, b) => a - b);
    const skippedBefore = (nth: number, place: number): Plan["skipped"] =>
      place > (places[nth - 1] ?? -1) + 1 ? unlisted : expecting();
    const last = skippedBefore(places.length, parsers.length);
    return places.reduceRight<Plan>(
      (next, place, nth) => ({
        run: parsers[place]!.run,
        index: place,
        skipped: skippedBefore(nth, place),
        next,
      }),
      { run: undefined, index: -1, skipped: last, next: undefined },
    );
  };
}
