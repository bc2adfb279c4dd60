// How fixes add up, and how a document carries them over an edit.
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument, repair } from "pipeparse/editor";
import { Fixes } from "../../../src/editor/repair/fixes.js";
import { followEdits, mendedUpTo } from "../../../src/editor/repair/follow.js";
import { mend } from "../../../src/editor/repair/mend.js";
import { Rope } from "../../../src/reuse/rope.js";
import { createLocator } from "../../../src/core/position.js";
import { seeded } from "../../../bench/repair/slips.js";
import { withFixes } from "../../support/fixes.js";
import { applied, show } from "../support.js";
import { brief, judged, lets } from "./support.js";

const errorAt = (offset) => ({ span: { start: { offset } } });

test("any edits of a mended text add up to fixes of the real one", () => {
  const random = seeded(1);
  const below = (limit) => Math.floor(random() * limit);
  const real = "abcdefghijklmnop";
  for (let round = 0; round < 150; round++) {
    const fixes = new Fixes();
    let text = real;
    for (let step = 0; step < 5; step++) {
      const from = below(text.length + 1);
      const edit = {
        from,
        to: Math.min(from + below(3), text.length),
        insert: "XYZ".slice(below(4)),
      };
      fixes.add(errorAt(from), edit, undefined);
      text = applied(text, edit);
    }
    expect(withFixes(real, fixes.entries)).toBe(text);
    const places = [...text.matchAll(/[a-z]/g)].map(({ index, 0: letter }) => [
      index,
      real.indexOf(letter),
    ]);
    const wrong = places.filter(
      ([at, was]) =>
        fixes.realStart(at) !== was ||
        fixes.realEnd(at + 1) !== was + 1 ||
        fixes.mendedOffset(was + 1) !== at + 1,
    );
    expect(wrong).toEqual([]);
  }
});

test("fixes that touch become one, under the earlier error", () => {
  const fixes = new Fixes();
  const state = () =>
    fixes.entries.map(({ error, fix, closes }) => [error.span.start.offset, brief(fix), closes]);
  fixes.add(errorAt(4), { from: 4, to: 5, insert: "ab" }, "first");
  expect([fixes.realExtent(4, 6), fixes.realExtent(5, 5), fixes.realExtent(2, 4)]).toEqual([
    { from: 4, to: 5 },
    { from: 4, to: 5 },
    { from: 2, to: 4 },
  ]);
  fixes.add(errorAt(9), { from: 6, to: 6, insert: "c" }, "second");
  expect(state()).toEqual([[4, "4-5:abc", "first"]]);
  fixes.add(errorAt(2), { from: 3, to: 5, insert: "d" }, "third");
  expect(state()).toEqual([[2, "3-5:dbc", "third"]]);
  fixes.add(errorAt(9), { from: 9, to: 9, insert: "e" }, undefined);
  fixes.add(errorAt(9), { from: 9, to: 10, insert: "" }, undefined);
  expect(state()).toHaveLength(1);
});

const sound = "let z := 0;\n".repeat(8);

function mendedOf(text) {
  return mend(judged(text), new Fixes(), createLocator(text, 0));
}

describe("a document's fixes", () => {
  const text = `${sound}let a := [${"1, ".repeat(50)}1;\n${sound}let b 2;\n${sound}`;
  const [opener, closer, last] = [
    text.indexOf("["),
    text.indexOf("1;") + 1,
    text.indexOf("b 2") + 1,
  ];
  const mended = mendedOf(text);
  const after = (...edits) => {
    const { verdict, fixes } = followEdits(mended, Rope.of(text), edits);
    expect(verdict.draft.text.toString()).toBe(
      withFixes(edits.reduce(applied, text), fixes.entries),
    );
    return fixes.entries.map(({ error: { span }, fix, closes }) => [
      span.start.offset,
      span.end.offset,
      fix.from,
      closes,
    ]);
  };
  const space = (from, to = from, insert = "  ") => ({ from, to, insert });
  const first = (shift, opened = shift) => [
    closer + shift,
    closer + shift + 1,
    closer + shift,
    { from: opener + opened, to: opener + opened + 1 },
  ];
  const second = (shift) => [last + shift + 1, last + shift + 2, last + shift, undefined];

  test("move with an edit before them, and stay before one", () => {
    expect(after(space(3, 4))).toEqual([first(1), second(1)]);
    expect(after(space(opener + 3))).toEqual([first(2, 0), second(2)]);
    expect(after(space(text.length), space(3))).toEqual([first(2), second(2)]);
  });

  test("forget an opener that an edit touches", () => {
    for (const at of [opener, opener + 1]) expect(after(space(at))[0][3]).toBeUndefined();
  });

  test("are taken back within 64 characters of an edit", () => {
    const kept = (at) => after(space(at, at, "")).length;
    expect([closer - 65, closer - 64, last + 66, last + 67].map(kept)).toEqual([2, 1, 1, 2]);
  });

  test("are taken back if a far edit does their work", () => {
    const list = P.regexp(/\(?a+/).pipe(
      C.chain((run) => (run[0] === "(" ? P.string(")") : P.eof())),
    );
    const open = "a".repeat(99) + ")";
    const mended = mend(judged(open, list), new Fixes(), createLocator(open, 0));
    const fixesAfter = (insert) =>
      followEdits(mended, Rope.of(open), [{ from: 0, to: 0, insert }]).fixes.entries.map(
        ({ fix }) => brief(fix),
      );
    expect([fixesAfter("a"), fixesAfter("(")]).toEqual([["100-101:"], []]);
  });

  test("give the errors of a fresh document", () => {
    for (const edit of [space(3), space(closer, closer, "]"), space(0, 3, "")]) {
      const { errors } = openDocument(lets, text).edit(edit);
      expect(errors).toEqual(openDocument(lets, applied(text, edit)).errors);
    }
  });
});

test.each([
  ["let a 1; let b := 2; le", "let a:= 1; let b := 2; le"],
  ["let a 1; let b 2", "let a:= 1; let b 2"],
  ["let a 1; let b 2; ", "let a:= 1; let b:= 2; "],
])("completion after %j sees the fixes before its word", (typed, expected) => {
  const text = typed + " let c := 3;".repeat(3);
  expect(mendedUpTo(mendedOf(text), Rope.of(text), typed.length).text.toString()).toBe(expected);
});

test.each([
  ["let a := 1 ? ;", '("let" " " "a" " " ":=" " " "1" " " error:"?" " " ";")'],
  ["?let a 1;??", '(error:"?" "let" " " "a" " " "1" ";" error:"??")'],
  ['let a := "\\q";', '("let" " " "a" " " ":=" " " "\\"\\\\q\\"" ";")'],
])("the tree of %j", (text, expected) => expect(show(openDocument(lets, text))).toBe(expected));

test("warnings and related spans after a fix point into the real text", () => {
  const item = P.digit().pipe(
    C.mark(),
    C.warnUnless(
      ({ value }) => value !== "0",
      (span) => ({ message: "zero", related: [{ message: "here", span }] }),
    ),
  );
  const list = item.pipe(C.sepBy(","));
  for (const { warnings } of [list.pipe(repair()).parse("12,0"), openDocument(list, "12,0")])
    expect(
      warnings.map(({ span, related }) => [span.start.offset, related[0].span.end.offset]),
    ).toEqual([[3, 4]]);
});
