// Which mends of a document outlive an edit. Each is planted as an operator, where a search would
// supply a comma, so the result tells whether it was kept or found again.
import { createLocator } from "../../../src/core/position.js";
import { inRealText } from "../../../src/editor/repair/errors.js";
import { editOf, Fixes, textOf } from "../../../src/editor/repair/fixes.js";
import { mendDocument, mendedUpTo } from "../../../src/editor/repair/follow.js";
import { parsedBy } from "../../support/snapshots.js";
import { applied } from "../support.js";
import { braced } from "./support.js";

/** A version of a document whose mends are the `«pieces»` of a text. */
function planted(marked) {
  const text = marked.replace(/«.*?»/g, "");
  const real = parsedBy(braced, text);
  const fixes = new Fixes();
  let parsed = real;
  for (const [count, { index, 1: piece }] of [...marked.matchAll(/«(.*?)»/g)].entries()) {
    const from = index - 2 * count;
    const change = { from, to: from, pieces: [{ text: piece, name: piece }] };
    fixes.add(inRealText(parsed.errors[0], fixes, createLocator(text, 0)), change);
    parsed = parsed.snapshot.edited(editOf(change)).parse();
  }
  return { real, mended: { parsed, fixes } };
}

/** The next version, after some edits that are given last first. */
function after({ real: { snapshot }, mended }, ...edits) {
  const text = edits.reduce(applied, snapshot.text.toString());
  const real = parsedBy(braced, text);
  const earlier = { mended, text: snapshot.text, edits };
  const [next, errors] = mendDocument(real, createLocator(text, 0), earlier);
  return { real, mended: next, errors };
}

const key = (at, insert, to = at) => ({ from: at, to, insert });
const entriesOf = ({ mended }) => mended.fixes.entries;
const suppliedIn = (version) => entriesOf(version).map(({ pieces }) => textOf(pieces).trim());
const mendedText = ({ mended }) => mended.parsed.snapshot.text.toString();
const GAP = " ".repeat(100);

describe("a mend", () => {
  const LIST = `${GAP}a = [1«*»   2];${GAP}`;
  const [at, errorEnd] = [106, 110];

  test.each([
    [at - 65, "*"],
    [at - 64, ","],
    [errorEnd + 64, ","],
    [errorEnd + 65, "*"],
  ])("with an edit at %d supplies %s", (offset, supplied) => {
    expect(suppliedIn(after(planted(LIST), key(offset, "\n")))).toEqual([supplied]);
  });

  test.each([
    [key(0, "\n\n"), 2],
    [key(0, "\n", 4), -3],
    [key(200, "\n", 204), 0],
  ])("moves with its error after %j", (edit, shift) => {
    const version = after(planted(LIST), edit);
    const { text } = version.real.snapshot;
    expect(mendedText(version)).toBe(text.toString().replace("1", "1*"));
    expect(version.errors).toMatchObject([
      { span: { end: { offset: errorEnd + shift } }, fix: key(at + shift, "*") },
    ]);
  });

  test("outlives several edits at once", () => {
    const version = after(planted(LIST), key(200, "b{}"), key(0, "c{}"));
    expect(mendedText(version).replace(/ +/g, "")).toBe("c{}a=[1*2];b{}");
  });

  test("is looked for again near the key that caused it, however far that is", () => {
    const version = planted(LIST);
    entriesOf(version)[0].keyAt = 300;
    const longer = after(version, key(0, "\n\n"));
    expect(entriesOf(longer)).toMatchObject([{ keyAt: 302 }]);
    entriesOf(longer)[0].keyAt = 10;
    expect(suppliedIn(after(longer, key(10, "\n")))).toEqual([","]);
  });

  test.each([
    [4, [undefined, 200, 200, 200, 200]],
    [5, Array(6).fill(undefined)],
  ])("knows its key, if that caused no more than four: %d", (count, keys) => {
    const version = after(planted(LIST), key(200, "b = [1 2];".repeat(count)));
    expect(entriesOf(version).map(({ keyAt }) => keyAt)).toEqual(keys);
  });
});

describe("the opener that a mend closes", () => {
  const opened = () => after(planted(`${GAP}a{}${GAP}b = 1;${GAP}`), key(100, "if a then", 103));
  const openerIn = (version) => entriesOf(version)[0].pieces.find(({ closes }) => closes)?.closes;
  const farFromKey = (edit) => {
    const version = opened();
    entriesOf(version)[0].keyAt = undefined;
    return after(version, edit);
  };

  test.each([
    [key(0, "\n\n"), { from: 102, to: 104 }],
    [key(99, "", 100), { from: 99, to: 101 }],
    [key(102, "\n"), { from: 100, to: 102 }],
  ])("after %j is %j", (edit, opener) => {
    expect(openerIn(farFromKey(edit))).toEqual(opener);
  });

  test.each([
    ["b = [1", "2", 5],
    ["c = [1 2];" + GAP + "b = [1", "2", 115],
  ])("stays when a word grows in %j", (typed, letter, end) => {
    const version = after(after(planted(""), key(0, typed)), key(typed.length, letter));
    expect(entriesOf(version).at(-1).pieces[0].closes).toEqual({ from: end - 1, to: end });
  });
});

describe("a mend that a far edit makes needless", () => {
  test("goes, before the edit", () => {
    const version = after(planted(`b = [1«*» 2]; a { c = 1;«}»${GAP}`), key(120, "}"));
    expect(suppliedIn(version)).toEqual(["*"]);
  });

  test("goes, after the edit, and so do the next ones", () => {
    const version = planted(`b = [1«*» 2];${GAP}c = 1;${GAP}«a{»} «d{»} e = [1«*» 2];`);
    expect(suppliedIn(after(version, key(100, "x { y {")))).toEqual(["*", "*"]);
  });

  test("stays while the parse stops before it", () => {
    const version = planted(`${GAP}e = [1«*» 2];`);
    expect(suppliedIn(after(version, key(0, "a = 1")))).toEqual([";", "*"]);
  });
});

describe("a key near a mend", () => {
  test.each([
    ["a letter", "a = [b«*» c];", key(8, "d"), "a = [b* cd];"],
    ["a digit before it", "a = [1«*» c];", key(5, "2"), "a = [21* c];"],
    ["a letter at it", "a = [b«*» c];", key(6, "d"), "a = [bd* c];"],
    ["a space at it", "a = [b«*» c];", key(6, " "), "a = [b*  c];"],
    ["a deletion", "a = [bd«*» c];", key(6, "", 7), "a = [b* c];"],
    ["a letter after its space", "a = !«1;»  ", key(7, "b"), "a = !  b;"],
    ["a space on the next line", "a = b«*1;»\n", key(6, " "), "a = b*1;\n "],
    ["two letters", "a = [b«*» c];", key(0, "de"), "dea = [b, c];"],
    ["a symbol", "a = [b«*» c];", key(5, "!"), "a = [!b, c];"],
    ["the deletion of a symbol", "a = [!b«*» c];", key(5, "", 6), "a = [b, c];"],
    ["the deletion of two letters", "dea = [b«*» c];", key(0, "", 2), "a = [b, c];"],
    ["a letter near two mends", "a = [b«*» c«*» d];", key(0, "e"), "ea = [b, c, d];"],
  ])("that is %s", (_, marked, edit, expected) => {
    expect(mendedText(after(planted(marked), edit))).toBe(expected);
  });

  test("may start a statement, if it is a letter on the next line", () => {
    expect(mendedText(after(planted("a = b«*1;»\n"), key(6, "c")))).not.toContain("*");
  });

  test("is no slight one if it comes with another edit", () => {
    const version = after(planted("a = [b«*» c];"), key(8, "d"), key(0, "e"));
    expect(mendedText(version)).toBe("ea = [b, cd];");
  });
});

test("the fix of a hole is kept for the next version, unless the edit is near it", () => {
  const typed = `${GAP}a${GAP}=`;
  const first = after(planted(""), key(0, typed));
  const fixOf = (edit) => {
    const [entry] = entriesOf(first);
    Object.assign(entry, {
      keyAt: undefined,
      fix: { ...entry.fix, from: 100, pieces: [{ text: "z{}", name: "" }] },
    });
    return after(first, edit).errors[0].fix;
  };
  expect(entriesOf(first)[0].fix).toEqual({ from: 100, to: 202, pieces: [] });
  expect(fixOf(key(35, "\n"))).toEqual(key(101, "z{}", 203));
  expect(fixOf(key(36, "\n"))).toEqual(key(101, "", 203));
});

test.each([
  ["a = [1«*» 2]; b¦ = 1;", "a = [1* 2]; b"],
  ["a = [1«*» bc¦];", "a = [1 bc"],
  ["a = [1«*» bc ¦];", "a = [1* bc "],
  ["a = 1«;»  ¦", "a = 1  "],
  ["a = 1¦«;» b = [1«*» 2];", "a = 1"],
  [`${GAP}a = [1«*» 2]; b = 2«;»  c¦`, `${GAP}a = [1* 2]; b = 2  c`],
])("completion in %j sees %j", (marked, expected) => {
  const { real, mended } = planted(marked.replace("¦", ""));
  const offset = marked.replace(/«.*?»/g, "").indexOf("¦");
  expect(mendedUpTo(mended, real.snapshot.text, offset).text.toString()).toBe(expected);
});
