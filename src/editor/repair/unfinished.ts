// No fix may invent a name or a number. So the fix for a hole deletes the unfinished item that holds it.
import { isChoice } from "../../analysis/roles.js";
import { structureOf } from "../../analysis/structure.js";
import type { Extent } from "../../core/extent.js";
import type { Locator } from "../../core/position.js";
import type { Rope } from "../../editing/rope.js";
import { isBlank } from "./brackets.js";
import type { Call } from "./calls.js";
import { Fixes, textOf, type Entry, type Mended } from "./fixes.js";
import { trimmed } from "./lines.js";
import { mend } from "./mend.js";
import { unlessThrown } from "../../editing/unless-thrown.js";
import { PROVISIONAL, stopOf, Workbench } from "./workbench.js";

type Text = Pick<Rope, "slice">;

/** How many tokens an operator may have, as `and not` has two. */
const MAX_OPERATOR = 3;

/** Whether the parts of a call are items, which it could do without. */
function holdsItems({ event: { type, parser } }: Call): boolean {
  const { node } = parser;
  if (type !== "other") return false;
  return isChoice(node)
    ? node.children.some(isBlank)
    : node.kind === "anyOrder" || !!structureOf(node).loop;
}

/** The items that hold an offset, innermost first: each alone, and with a separator or an operator beside it. */
function* itemsAround(bench: Workbench, at: number): Generator<Extent> {
  const { text } = bench;
  const covers = (from: number, to: number): boolean => from <= at && at < to;
  let inner: Call | undefined;
  let { roots: parts } = bench.listen({ from: at, to: at, insert: "" }, { covers });
  for (
    let call;
    (call = parts.filter(({ from, to }) => covers(from, to)).at(-1));
    parts = call.parts
  )
    inner = call;
  for (let call = inner; call?.parent; call = call.parent) {
    const { parent } = call;
    if (!holdsItems(parent)) continue;
    const { from, to: end } = trimmed(text, call.from, call.to)!;
    // A comment after its last token is not its own.
    const to = /\s/.test(text.slice(at, end))
      ? (bench.tokensBefore(end, 1, at).at(-1)?.to ?? end)
      : end;
    yield { from, to };
    if (to < call.to) yield { from, to: call.to };
    const { kind, children } = parent.event.parser.node;
    if (kind !== "precedence" && !(kind === "repeat" && children.length > 1)) continue;
    const [next] = bench.lexicon.split(text, call.to, 1);
    const withNext = next && next.to <= parent.to ? [{ from, to: next.to }] : [];
    if (kind === "repeat") yield* withNext;
    const before = parent.from < call.from ? bench.tokensBefore(from, MAX_OPERATOR, at) : [];
    for (const token of before.slice(kind === "repeat" ? -1 : -MAX_OPERATOR).reverse())
      if (token.from >= parent.from) yield { from: token.from, to };
    if (kind !== "repeat") yield* withNext;
  }
}

/** An item, cut at a space between each two mends in it, so that each of their errors has a share to delete. */
function sharesOf(item: Extent, fixes: Fixes, text: Rope): Extent[] {
  const inside = fixes.touching(item);
  const shares = [item];
  for (const [index, { start }] of inside.entries()) {
    const from = inside[index - 1]?.end ?? start;
    const gap = text.slice(from, start).search(/\s/);
    if (gap >= 0)
      shares.push(
        { from: shares.pop()!.from, to: from + gap },
        { from: from + gap + 1, to: item.to },
      );
  }
  return shares;
}

function holeIn({ start, pieces }: Entry): number | undefined {
  for (const { text, isHole } of pieces) {
    if (isHole) return start;
    start += text.length;
  }
  return undefined;
}

/** Deletes the least item around a hole that the text can do without. */
function withoutItem(bench: Workbench, fixes: Fixes, entry: Entry): Mended | undefined {
  const { text } = bench;
  for (const { from, to } of itemsAround(bench, holeIn(entry)!)) {
    // Space that the mend has put before the item goes with it.
    const isSpaced = entry.start < from && !text.slice(entry.start, from).trim();
    const item = { from: isSpaced ? entry.start : from, to };
    const shares = sharesOf(item, fixes, text);
    for (const cuts of shares.length > 1 ? [shares, [item]] : [shares]) {
      const insert = cuts
        .slice(1)
        .reduce((kept, { from }) => kept + text.slice(from - 1, from), "");
      const parsed = unlessThrown(() => bench.after({ ...item, insert }));
      // A check further on may miss the item, as it would a declaration.
      const isMissed =
        !!parsed?.state.failure.message &&
        (stopOf(parsed.state)?.start ?? 0) > item.from + insert.length;
      if (!parsed || (parsed.state.end < 0 && !isMissed)) continue;
      for (const cut of [...cuts].reverse())
        fixes.add(fixes.touching(cut)[0]!.error, { ...cut, pieces: [] });
      return { parsed: bench.adopt(parsed), fixes };
    }
  }
  return undefined;
}

/** The text with the fixes that are known in place of their mends, if the grammar accepts that. */
function withKnownFixes({ parsed, fixes: { entries } }: Mended): Mended | undefined {
  const mends = entries.map((entry) => ({ ...entry, ...entry.fix, error: entry.error }));
  const overlap = mends.some(({ from }, index) => from <= (mends[index - 1]?.to ?? -1));
  if (overlap || !entries.some(({ fix }) => fix)) return undefined;
  const edits = entries.flatMap(({ from, to, start, end, fix }) =>
    fix ? { from: start - from + fix.from, to: end - to + fix.to, insert: textOf(fix.pieces) } : [],
  );
  const snapshot = edits.reduceRight((edited, edit) => edited.edited(edit), parsed.snapshot);
  const known = unlessThrown(() => snapshot.parse(undefined, PROVISIONAL));
  return known && known.state.end >= 0 ? { parsed: known, fixes: new Fixes(mends) } : undefined;
}

function withoutMend(
  bench: Workbench,
  { fixes }: Mended,
  entry: Entry,
  real: Text,
): Mended | undefined {
  const undone = { from: entry.start, to: entry.end, insert: real.slice(entry.from, entry.to) };
  const parsed = unlessThrown(() => bench.adopt(bench.after(undone)));
  return parsed && { parsed, fixes: new Fixes(fixes.entries.filter((other) => other !== entry)) };
}

/** The text that a grammar accepts with no hole filled, if there is one. `real` is the text as it was given. */
export function withoutHoles(filled: Mended, real: Text, locate: Locator): Mended | undefined {
  const hasHole = (entry: Entry): boolean => holeIn(entry) !== undefined;
  if (!filled.fixes.entries.some(hasHole)) return filled;
  let fixed: Mended | undefined = withKnownFixes(filled) ?? {
    ...filled,
    fixes: new Fixes(filled.fixes.entries),
  };
  const bench = new Workbench(fixed.parsed.snapshot);
  const byLiterals = (mended: Mended): Mended =>
    mend(mended, locate, { allowsHoles: false }, bench);
  for (
    let entry;
    fixed && fixed.parsed.state.end >= 0 && (entry = fixed.fixes.entries.find(hasHole));
  ) {
    bench.budget.readTo(entry.from);
    // Where no item can go, literals alone must mend the error.
    fixed = withoutItem(bench, fixed.fixes, entry) ?? withoutMend(bench, fixed, entry, real);
    if (fixed && fixed.parsed.state.end < 0) fixed = byLiterals(fixed);
  }
  // A long check that has waited may refuse what is left.
  if (fixed && fixed.parsed.state.end >= 0) fixed = byLiterals(fixed);
  if (!fixed || fixed.parsed.state.end < 0) return undefined;
  const fixes = new Map(fixed.fixes.entries.map((entry) => [entry.error, entry]));
  for (const entry of filled.fixes.entries.filter(hasHole)) {
    const fix = fixes.get(entry.error);
    if (fix && fix.from <= entry.from && entry.to <= fix.to)
      entry.fix = { from: fix.from, to: fix.to, pieces: fix.pieces };
  }
  return fixed;
}
