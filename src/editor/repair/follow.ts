// Carries the mends of a document over an edit, so that only the errors near it are looked for again.
import { lastWhere } from "../../core/bisect.js";
import type { Locator } from "../../core/position.js";
import type { Diagnostic, Span, TextEdit } from "../../core/results.js";
import { lastWordOf } from "../../core/words.js";
import type { Rope } from "../../editing/rope.js";
import type { Parsed, Snapshot } from "../../editing/snapshot.js";
import { errorsOf, inRealText, withSpans } from "./errors.js";
import { Fixes, type Change, type Entry, type Mend, type Mended } from "./fixes.js";
import { hasLineBreak } from "./lines.js";
import { mend } from "./mend.js";
import { spaced } from "./spacing.js";
import { withoutHoles } from "./unfinished.js";
import { unlessThrown } from "../../editing/unless-thrown.js";
import { PROVISIONAL, stopOf } from "./workbench.js";

/** A mend this close to an edit, or whose error or key is, may no longer be the right one. */
const NEAR = 64;

/** More new mends than this are not the doing of one key, and would be dear to find again at the next. */
const MAX_CAUSED = 4;

/** The version of a document before some edits of its real `text`, which are given last first. */
export interface Earlier {
  readonly mended: Mended;
  readonly text: Rope;
  readonly edits: readonly TextEdit[];
}

/** A mended text that has not been parsed yet. */
interface Carried {
  readonly snapshot: Snapshot;
  readonly fixes: Fixes;
}

function isNear({ error: { span }, from, to, keyAt }: Mend, edit: TextEdit): boolean {
  const touches = (start: number, end: number): boolean =>
    start <= edit.to + NEAR && edit.from - NEAR <= end;
  return (
    touches(Math.min(from, span.start.offset), Math.max(to, span.end.offset)) ||
    (keyAt !== undefined && touches(keyAt, keyAt))
  );
}

/** Takes back the mends of a real `text` that pass a test. */
function without(
  { snapshot, fixes }: Carried,
  text: Rope,
  test: (entry: Entry) => boolean,
): Carried {
  for (const { start, end, from, to } of fixes.entries.filter(test).reverse())
    snapshot = snapshot.edited({ from: start, to: end, insert: text.slice(from, to) });
  return { snapshot, fixes: new Fixes(fixes.entries.filter((entry) => !test(entry))) };
}

/** Only the offsets are moved. Lines and columns are worked out when the errors are listed. */
function moved({ error, from, to, pieces, fix, keyAt }: Mend, edit: TextEdit): Mend {
  const move = (offset: number): number =>
    offset < edit.from
      ? offset
      : Math.max(offset, edit.to) - edit.to + edit.from + edit.insert.length;
  const place = (span: Span): Span => ({
    ...span,
    start: { ...span.start, offset: move(span.start.offset) },
    end: { ...span.end, offset: move(span.end.offset) },
  });
  return {
    error: withSpans(error, place),
    from: move(from),
    to: move(to),
    keyAt: keyAt === undefined ? undefined : move(keyAt),
    fix:
      fix && (fix.to + NEAR < edit.from || edit.to + NEAR < fix.from)
        ? { from: move(fix.from), to: move(fix.to), pieces: fix.pieces }
        : undefined,
    pieces: pieces.map(({ closes, ...piece }) => {
      if (!closes || (closes.from < edit.to && edit.from < closes.to)) return piece;
      const start = move(closes.from);
      return { ...piece, closes: { from: start, to: start + closes.to - closes.from } };
    }),
  };
}

/** Makes an edit of the real `text` in the mended one, and takes back the mends near it. */
function carriedOver(carried: Carried, text: Rope, edit: TextEdit): Carried {
  const { snapshot, fixes } = without(carried, text, (entry) => isNear(entry, edit));
  const from = fixes.mendedOffset(edit.from);
  return {
    snapshot: snapshot.edited({ from, to: from + edit.to - edit.from, insert: edit.insert }),
    fixes: new Fixes(fixes.entries.map((entry) => moved(entry, edit))),
  };
}

/**
 * An edit may do the work of a mend that lies far from it, as a closer typed at last does. So on each
 * side of an offset of the real `text`, mends are taken back for as long as the parse gets no less far.
 */
function withoutNeedless({ snapshot, fixes }: Carried, text: Rope, offset: number): Mended {
  const reachOf = ({ parsed, fixes }: Mended): number => {
    const stop = stopOf(parsed.state);
    return stop ? fixes.realStart(stop.start) : Infinity;
  };
  let mended: Mended = { parsed: snapshot.parse(undefined, PROVISIONAL), fixes };
  for (const side of [0, 1]) {
    for (;;) {
      const { parsed, fixes } = mended;
      const { entries } = fixes;
      const entry =
        entries[lastWhere(entries.length, (index) => entries[index]!.from <= offset) + side];
      // A parse that stops before a mend says nothing of it.
      if (!entry || reachOf(mended) <= entry.error.span.start.offset) break;
      const undone = without(
        { snapshot: parsed.snapshot, fixes },
        text,
        (other) => other === entry,
      );
      const other = { parsed: undone.snapshot.parse(undefined, PROVISIONAL), fixes: undone.fixes };
      if (reachOf(other) < reachOf(mended)) break;
      mended = other;
    }
  }
  return mended;
}

/** Most keys only lengthen a word or add a space, and then what was missing before them still is. */
function likelyAfter(
  { mended, text, edits: [edit, ...others] }: Earlier,
  now: Mended,
): Change | undefined {
  const [near, ...more] = mended.fixes.entries.filter((entry) => isNear(entry, edit!));
  const { from, to, insert } = edit!;
  const isSlight =
    /^[\p{L}\p{N}_ ]?$/u.test(insert) && /^[\p{L}\p{N}_ ]?$/u.test(text.slice(from, to));
  if (others.length || !isSlight || !near || more.length || near.from < near.to) return undefined;
  const follows = near.from <= from && !text.slice(near.from, from).trim();
  if (follows && insert.trim() && hasLineBreak(text, near.from, from)) return undefined;
  const { from: kept, pieces } = moved(near, edit!);
  const { fixes, parsed } = now;
  const at = fixes.mendedOffset(!follows || !insert ? kept : insert === " " ? near.from : from + 1);
  return spaced(parsed.snapshot.text, {
    from: at,
    to: at,
    pieces: pieces.map(({ closes, ...piece }) => {
      const start = closes && fixes.mendedOffset(closes.from + 1) - 1;
      return { ...piece, closes: closes && { from: start!, to: start! + closes.to - closes.from } };
    }),
  });
}

function followEdits({ mended, text, edits }: Earlier): Mended {
  let carried: Carried = { snapshot: mended.parsed.snapshot, fixes: mended.fixes };
  for (const edit of edits) {
    carried = carriedOver(carried, text, edit);
    text = text.edited(edit.from, edit.to, edit.insert);
  }
  return withoutNeedless(carried, text, edits.at(-1)!.from);
}

/** A document's mended text and its errors, given what the grammar makes of the real text. */
export function mendDocument(
  real: Parsed,
  locate: Locator,
  earlier?: Earlier,
): [Mended, Diagnostic[]] {
  const { text } = real.snapshot;
  const unmended = { parsed: real, fixes: new Fixes() };
  const plain = real.errors.map((error) => inRealText(error, unmended.fixes, locate));
  // A valid text may be too deep for a pass, and then there is nothing to mend either.
  if (real.state.end >= 0 || !plain.length) return [unmended, plain];
  const carried = earlier?.mended.fixes.entries.length
    ? unlessThrown(() => followEdits(earlier))
    : undefined;
  const edit = earlier?.edits.at(-1);
  const older = new Set(carried?.fixes.entries.map(({ error }) => error));
  const filled = mend(carried ?? unmended, locate, {
    allowsHoles: true,
    cursor: edit && edit.from + edit.insert.length,
    likely: carried && likelyAfter(earlier!, carried),
  });
  const caused = filled.fixes.entries.filter(({ error }) => !older.has(error));
  if (edit && caused.length <= MAX_CAUSED) for (const entry of caused) entry.keyAt = edit.from;
  const [errors, isAccountedFor] = errorsOf(
    filled,
    withoutHoles(filled, text, locate),
    plain[0]!,
    locate,
    text,
  );
  if (isAccountedFor || !carried) return [filled, errors];
  return mendDocument(real, locate, { ...earlier!, mended: { parsed: real, fixes: new Fixes() } });
}

/** The mended text up to an offset of the real `text`, without the mends that the word there may have caused. */
export function mendedUpTo({ parsed, fixes }: Mended, text: Rope, offset: number): Snapshot {
  const before = text.slice(Math.max(0, offset - NEAR), offset);
  const wordAt = offset - lastWordOf(before).length;
  const tokenEnd =
    offset - before.length + before.slice(0, before.length - offset + wordAt).trimEnd().length;
  const isOpen = ({ error, to }: Mend): boolean =>
    to >= tokenEnd || error.span.start.offset >= wordAt;
  const sound = without(
    { snapshot: parsed.snapshot, fixes },
    text,
    (entry) => entry.from <= offset && isOpen(entry),
  );
  const { snapshot } = sound;
  return snapshot.edited({
    from: sound.fixes.mendedOffset(offset),
    to: snapshot.text.length,
    insert: "",
  });
}
