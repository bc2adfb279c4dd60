import { diagnose } from "../../core/diagnostic.js";
import type { Locator } from "../../core/position.js";
import { quote } from "../../core/quote.js";
import type { Diagnostic, Span, Warning } from "../../core/results.js";
import type { Verdict } from "../../reuse/draft.js";
import { Rope } from "../../reuse/rope.js";
import { Budget } from "./budget.js";
import { Fixes } from "./fixes.js";
import { lexiconOf } from "./lexicon.js";
import { findFix } from "./search.js";
import { Site } from "./site.js";
import { stopOf, Workbench } from "./workbench.js";

/** A text with its fixes made. */
export interface Mended {
  /** Of the mended text. It fails only where no fix was found. */
  readonly verdict: Verdict;
  readonly fixes: Fixes;
}

/** An error or a warning, with each of its spans made anew. */
export function withSpans<T extends Diagnostic | Warning>(
  remark: T,
  place: (span: Span) => Span,
): T {
  const related = remark.related?.map((each) => ({ ...each, span: place(each.span) }));
  return { ...remark, span: place(remark.span), ...(related && { related }) };
}

/** Turns offsets of the mended text into a span of the real one. */
export function realLocator(fixes: Fixes, locate: Locator): Locator {
  return (start, end) => {
    const { from, to } = fixes.realExtent(start, end);
    return locate(from, to);
  };
}

export function inRealText<T extends Diagnostic | Warning>(
  remark: T,
  fixes: Fixes,
  locate: Locator,
): T {
  const real = realLocator(fixes, locate);
  return withSpans(remark, ({ start, end }) => real(start.offset, end.offset));
}

/** Fixes one error after another, adding to `fixes`, until the text passes. `locate` is the real text's. */
export function mend(verdict: Verdict, fixes: Fixes, locate: Locator): Mended {
  if (verdict.state.end >= 0) return { verdict, fixes };
  const bench = new Workbench(verdict.draft);
  const lexicon = lexiconOf(verdict.draft.setting.parser);
  const budget = new Budget(bench);
  // Input that is too deep or too large is not wrong, so there is nothing to mend.
  for (let stop; (stop = stopOf(verdict.state)) && verdict.state.failure.kind !== "limit";) {
    const error = diagnose(verdict.state);
    const site = new Site(bench, lexicon, stop, error.span.end.offset);
    const fix = findFix(site, budget);
    if (!fix) break;
    const opener = fix.closes && site.tokensFrom(fix.closes.from, 1)[0];
    fixes.add(
      inRealText(error, fixes, locate),
      fix,
      opener && fixes.realExtent(opener.from, opener.to),
    );
    verdict = bench.apply(fix);
  }
  return { verdict, fixes };
}

/**
 * All the errors of the real text. They are in source order, but that `first`, the error of a plain
 * parse, leads.
 */
export function errorsOf(
  { verdict, fixes }: Mended,
  first: Diagnostic,
  locate: Locator,
  text: Pick<Rope, "slice">,
): Diagnostic[] {
  const mended = fixes.entries.map(({ error: found, fix, closes }): Diagnostic => {
    const error = withSpans(found, ({ start, end }) => locate(start.offset, end.offset));
    if (!closes || closes.from === closes.to) return { ...error, fix };
    const message = `this ${quote(text.slice(closes.from, closes.to))} is not closed`;
    return {
      ...error,
      related: [...(error.related ?? []), { message, span: locate(closes.from, closes.to) }],
      fix,
    };
  });
  const errors = [...mended, ...verdict.errors.map((error) => inRealText(error, fixes, locate))];
  const startOf = ({ span }: Diagnostic): number => span.start.offset;
  const at = startOf(first);
  let index = errors.findIndex((error) => startOf(error) === at);
  // Its fix may have become one with that of an earlier error, which a lexer's had hidden.
  if (index < 0) index = errors.findIndex(({ fix }) => fix && fix.from <= at && at <= fix.to);
  const [own] = index < 0 ? [] : errors.splice(index, 1);
  const lead = own?.fix
    ? { ...first, ...(own.related && { related: own.related }), fix: own.fix }
    : first;
  return [lead, ...errors.sort((a, b) => startOf(a) - startOf(b))];
}
