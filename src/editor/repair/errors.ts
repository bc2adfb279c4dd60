// The errors of the real text, from its mends.
import { lastWhere } from "../../core/bisect.js";
import type { Locator } from "../../core/position.js";
import { quote } from "../../core/quote.js";
import type { Diagnostic, Hole, Span, TextEdit, Warning } from "../../core/results.js";
import type { Rope } from "../../editing/rope.js";
import { editOf, textOf, type Fixes, type Mend, type Mended } from "./fixes.js";

type Text = Pick<Rope, "slice">;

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

function holeOf({ to, pieces }: Mend): Hole | undefined {
  const hole = pieces.find(({ isHole }) => isHole);
  return hole && { offset: to, name: hole.name };
}

const startOf = ({ span }: Diagnostic): number => span.start.offset;

/** The error of a mend, which points to the first bracket that this closes. */
function errorOf({ error: found, pieces }: Mend, locate: Locator, text: Text): Diagnostic {
  const error = withSpans(found, ({ start, end }) => locate(start.offset, end.offset));
  const opener = pieces.find(({ closes }) => closes && closes.from < closes.to)?.closes;
  if (!opener) return error;
  const message = `this ${quote(text.slice(opener.from, opener.to))} is not closed`;
  return {
    ...error,
    related: [...(error.related ?? []), { message, span: locate(opener.from, opener.to) }],
  };
}

/** The errors of the text with its holes `filled`, each with its fix from the one that is `fixed` without any. */
function withFixes(filled: Fixes, fixed: Fixes, locate: Locator, text: Text): Diagnostic[] {
  const mends = new Map(filled.entries.map((mend) => [mend.error, mend]));
  const holed = filled.entries.filter(holeOf);
  const errors: Diagnostic[] = [];
  for (const entry of fixed.entries) {
    const fix = editOf(entry);
    const near =
      holed[
        Math.max(
          0,
          lastWhere(holed.length, (index) => holed[index]!.from <= entry.to),
        )
      ];
    const own =
      mends.get(entry.error) ?? holed.find(({ error }) => startOf(error) === startOf(entry.error));
    const last = errors.at(-1);
    if (!own && last?.hole && last.fix) {
      // Only the loss of an unfinished item has caused this error, so it belongs to that item's fix.
      const insert = last.fix.insert + text.slice(last.fix.to, fix.from) + fix.insert;
      last.fix = { from: last.fix.from, to: fix.to, insert };
      continue;
    }
    const isAsMended =
      !own ||
      (!holeOf(own) &&
        own.from === fix.from &&
        own.to === fix.to &&
        textOf(own.pieces) === fix.insert);
    // A comma too many needs no hole, though the tree has one.
    const isComma = !fix.insert && text.slice(fix.from, fix.to).trim() === ",";
    // Nor does what a check has refused: it is wrong, not missing.
    const isRefused = !!own && own.from < own.to && !own.error.expected.length;
    const hole = isAsMended || isComma || isRefused ? undefined : (holeOf(own) ?? holeOf(near!));
    errors.push({ ...errorOf(own ?? entry, locate, text), fix, ...(hole && { hole }) });
  }
  return errors;
}

function withoutDeletions(filled: Fixes, locate: Locator, text: Text): Diagnostic[] {
  return filled.entries.map((mend) => {
    const hole = holeOf(mend);
    return { ...errorOf(mend, locate, text), ...(hole ? { hole } : { fix: editOf(mend) }) };
  });
}

/**
 * All the errors of the real text, and whether its mends account for `first`, the error of a plain parse.
 * That one leads, and the rest are in source order.
 */
export function errorsOf(
  filled: Mended,
  fixed: Mended | undefined,
  first: Diagnostic,
  locate: Locator,
  text: Text,
): [errors: Diagnostic[], isAccountedFor: boolean] {
  const errors = [
    ...(fixed
      ? withFixes(filled.fixes, fixed.fixes, locate, text)
      : withoutDeletions(filled.fixes, locate, text)),
    ...filled.parsed.errors.map((error) => inRealText(error, filled.fixes, locate)),
  ];
  const at = startOf(first);
  const covers = (fix?: TextEdit): boolean => !!fix && fix.from <= at && at <= fix.to;
  let index = errors.findIndex((error) => startOf(error) === at);
  // Its mend may have become one with that of an earlier error, which a lexer's had hidden.
  if (index < 0) index = errors.findIndex(({ fix }) => covers(fix));
  // Or that mend did away with it, as the end of a string does.
  const isAccountedFor = index >= 0;
  if (index < 0)
    index = Math.max(
      0,
      lastWhere(errors.length, (i) => startOf(errors[i]!) < at),
    );
  const [{ related, fix, hole } = first] = errors.splice(index, 1);
  const lead = {
    ...first,
    ...(related && { related }),
    ...(fix && { fix }),
    ...(hole && { hole }),
  };
  return [[lead, ...errors.sort((a, b) => startOf(a) - startOf(b))], isAccountedFor];
}
