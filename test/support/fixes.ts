import assert from "node:assert";

/** A text with the fixes of its errors made, having checked that they do not overlap. */
export function withFixes(text: string, errors): string {
  const fixes = errors.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.from - b.from);
  let fixed = "";
  let at = -1;
  for (const { from, to, insert } of fixes) {
    assert.ok(
      at < from && from <= to && to <= text.length,
      `the fix at ${from}-${to} is out of place`,
    );
    fixed += text.slice(Math.max(at, 0), from) + insert;
    at = to;
  }
  return fixed + text.slice(Math.max(at, 0));
}
