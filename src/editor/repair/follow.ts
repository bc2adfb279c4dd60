// Carries the fixes of a document over an edit, so that only the errors near it are looked for again.
import type { Locator } from "../../core/position.js";
import type { Diagnostic, Span, TextEdit } from "../../core/results.js";
import { lastWordOf } from "../../core/words.js";
import type { Draft, Verdict } from "../../reuse/draft.js";
import { Rope } from "../../reuse/rope.js";
import { lastWhere } from "../../reuse/bisect.js";
import { endOf, Fixes, type Entry, type Mend } from "./fixes.js";
import { errorsOf, inRealText, mend, withSpans, type Mended } from "./mend.js";
import { unlessThrown } from "./unless-thrown.js";
import { stopOf } from "./workbench.js";

/** A fix this close to an edit, or whose error is, may no longer be the right one. */
const NEAR = 64;

function isNear({ error: { span }, fix }: Mend, { from, to }: TextEdit): boolean {
  return (
    Math.min(fix.from, span.start.offset) <= to + NEAR &&
    from - NEAR <= Math.max(fix.to, span.end.offset)
  );
}

/** The edit of the mended text that takes a fix back. */
function undoing(entry: Entry, text: Rope): TextEdit {
  return { from: entry.start, to: endOf(entry), insert: text.slice(entry.fix.from, entry.fix.to) };
}

/** Only the offsets are moved. Lines and columns are worked out when the errors are listed. */
function moved({ error, fix, closes }: Mend, edit: TextEdit): Mend {
  const move = (offset: number): number =>
    offset < edit.from
      ? offset
      : Math.max(offset, edit.to) - edit.to + edit.from + edit.insert.length;
  const place = (span: Span): Span => ({
    ...span,
    start: { ...span.start, offset: move(span.start.offset) },
    end: { ...span.end, offset: move(span.end.offset) },
  });
  const touched = closes && closes.from <= edit.to && edit.from <= closes.to;
  return {
    error: withSpans(error, place),
    fix: { from: move(fix.from), to: move(fix.to), insert: fix.insert },
    closes: closes && !touched ? { from: move(closes.from), to: move(closes.to) } : undefined,
  };
}

/** A mended text that has not been parsed yet. */
interface Carried {
  readonly draft: Draft;
  readonly fixes: Fixes;
}

/** Makes an edit of the real `text` in the mended one, and takes back the fixes near it. */
function carriedOver({ draft, fixes }: Carried, text: Rope, edit: TextEdit): Carried {
  const stale = fixes.entries.filter((entry) => isNear(entry, edit));
  for (const entry of [...stale].reverse()) draft = draft.edited(undoing(entry, text));
  const kept = fixes.entries.filter((entry) => !stale.includes(entry));
  const from = new Fixes(kept).mendedOffset(edit.from);
  return {
    draft: draft.edited({ from, to: from + edit.to - edit.from, insert: edit.insert }),
    fixes: new Fixes(kept.map((entry) => moved(entry, edit))),
  };
}

/**
 * An edit may do the work of a fix that lies far from it, as a closer typed at last does. So on each
 * side of an offset of the real `text`, fixes are taken back for as long as the parse gets no less far.
 */
function withoutNeedless({ draft, fixes }: Carried, text: Rope, offset: number): Mended {
  const reachOf = (verdict: Verdict, fixes: Fixes): number => {
    const stop = stopOf(verdict.state);
    return stop ? fixes.realStart(stop.start) : Infinity;
  };
  let mended: Mended = { verdict: draft.judge(), fixes };
  for (const side of [0, 1]) {
    for (;;) {
      const { entries } = mended.fixes;
      const entry =
        entries[lastWhere(entries.length, (index) => entries[index]!.fix.from <= offset) + side];
      const reach = reachOf(mended.verdict, mended.fixes);
      // A parse that stops before a fix says nothing of it.
      if (!entry || reach <= entry.error.span.start.offset) break;
      const others = new Fixes(entries.filter((other) => other !== entry));
      const verdict = mended.verdict.draft.edited(undoing(entry, text)).judge();
      if (reachOf(verdict, others) < reach) break;
      mended = { verdict, fixes: others };
    }
  }
  return mended;
}

/** Carries a mended text over some edits of the real `text`, which are given last first. */
export function followEdits(
  { verdict, fixes }: Mended,
  text: Rope,
  edits: readonly TextEdit[],
): Mended {
  let carried: Carried = { draft: verdict.draft, fixes };
  for (const edit of edits) {
    carried = carriedOver(carried, text, edit);
    text = text.edited(edit.from, edit.to, edit.insert);
  }
  return withoutNeedless(carried, text, edits.at(-1)!.from);
}

/** A document's mended text and its errors, given what the grammar makes of the real text. */
export function mendDocument(
  real: Verdict,
  locate: Locator,
  carried?: () => Mended,
): [Mended, Diagnostic[]] {
  const { text } = real.draft;
  const plain = real.errors.map((error) => inRealText(error, new Fixes(), locate));
  // A valid text may be too deep for a pass, and then there is nothing to mend either.
  if (real.state.end >= 0 || !plain.length) return [{ verdict: real, fixes: new Fixes() }, plain];
  const start = (carried && unlessThrown(carried)) ?? { verdict: real, fixes: new Fixes() };
  const mended = mend(start.verdict, start.fixes, locate);
  const errors = errorsOf(mended, plain[0]!, locate, text);
  // The fixes that were carried over must account for the first error.
  const isSound = errors.length === mended.fixes.entries.length + mended.verdict.errors.length;
  return isSound || !carried ? [mended, errors] : mendDocument(real, locate);
}

/** The mended text up to an offset of the real `text`, with only the fixes that come before the word there. */
export function mendedUpTo({ verdict, fixes }: Mended, text: Rope, offset: number): Draft {
  const before = text.slice(Math.max(0, offset - NEAR), offset);
  const wordAt = offset - lastWordOf(before).length;
  const open = fixes.entries.find(
    ({ error, fix }) => Math.max(fix.to, error.span.start.offset) >= wordAt,
  );
  const from = Math.min(open?.fix.from ?? offset, offset);
  const { draft } = verdict;
  return draft.edited({
    from: fixes.mendedOffset(from),
    to: draft.text.length,
    insert: text.slice(from, offset),
  });
}
