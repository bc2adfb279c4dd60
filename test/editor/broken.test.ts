import { expect, test } from "@jest/globals";
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument, repair } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import { seeded } from "../../bench/repair/slips.js";
import { withFixes } from "../support/fixes.js";
import { applied, checkDocument, show, styled } from "./support.js";

test("a document has the errors that repair gives", () => {
  const text = '[1 2, {"a": ?? 3}, tru';
  expect(openDocument(json, text).errors).toEqual(json.pipe(repair()).parse(text).errors);
});

test("what a fix takes out is an error node, and the rest of the tree stands", () => {
  const document = openDocument(json, "[1, ?? 2, tru, [3");
  expect(show(document)).toBe(
    '(Value(Array("[" Value("1") "," " " error:"??" " " Value("2") "," " " Value(error:"tru" missing:true) "," " " Value(Array("[" Value("3") missing:])) missing:])))',
  );
  expect(styled(document, 7, 8)).toEqual(["2:number"]);
});

test("completion works after an error, and at a word that is half typed", () => {
  const document = openDocument(json, "[1 2, tr");
  expect(document.complete(8).map(({ from, text }) => [from, text])).toEqual([[6, "true"]]);
});

const definitions = Array.from(
  { length: 30 },
  (_, i) => `type T${i} {\n  first: Int\n  second(a: Int): [String]\n  third: Int\n}\n`,
);

test("errors move with an edit, and go when it mends them", () => {
  const text = definitions
    .map((each, i) => (i % 10 === 5 ? each.replace("second(", "second((") : each))
    .join("");
  const document = openDocument(graphql, text);
  const lines = ({ errors }) => errors.map(({ span }) => span.start.line);
  expect(lines(document)).toEqual([28, 78, 128]);
  expect(lines(document.edit({ from: 0, to: 0, insert: "\n\n" }))).toEqual([30, 80, 130]);
  expect(lines(document.edit(document.errors[1].fix))).toEqual([28, 128]);
  expect(document.edit(...document.errors.map(({ fix }) => fix)).errors).toEqual([]);
});

test("a closer typed far from the fix that stood for it ends that error", () => {
  const items = Array(60).fill("1").join(", ");
  const text = `[0 0, {"a": [${items}}, ${items}]`;
  const document = openDocument(json, text);
  expect(document.errors).toHaveLength(2);
  const opener = text.indexOf("[", 1);
  expect(
    document.edit({ from: opener, to: opener + 1 + items.length - 1, insert: "" }).errors,
  ).toHaveLength(1);
});

test("however edits pile up, the fixes of a document mend it", () => {
  const random = seeded(1);
  const below = (limit) => Math.floor(random() * limit);
  let text = definitions.join("");
  let document = openDocument(graphql, text);
  for (let step = 0; step < 40; step++) {
    const from = below(text.length - 3);
    const edit = {
      from,
      to: from + below(3),
      insert: ["", "{", "}", "(", '"', "x", " ", "#"][below(8)],
    };
    text = text.slice(0, from) + edit.insert + text.slice(edit.to);
    document = document.edit(edit);
    checkDocument(document, graphql, text, below(text.length));
    expect(graphql.parse(withFixes(text, document.errors)).ok).toBe(true);
  }
  expect(document.errors.length).toBeGreaterThan(3);
});

const token = C.lexeme(P.trivia({ line: "//" }));
const lets = P.seq(
  token(P.keyword("let")),
  token(/[a-z]+/),
  token(":="),
  token(P.alt(P.integer(), P.quoted())),
  token(";"),
).pipe(C.many());

test.each([
  ["let a := 1 ? ;", '("let" " " "a" " " ":=" " " "1" " " error:"?" " " ";")'],
  ["?let a 1;??", '(error:"?" "let" " " "a" missing::= " " "1" ";" error:"??")'],
  ['let a := "\\q";', '("let" " " "a" " " ":=" " " "\\"\\\\q\\"" ";")'],
  ['let a := "b', '("let" " " "a" " " ":=" " " "\\"b" missing:" missing:;)'],
])("the tree of %j", (text, expected) => expect(show(openDocument(lets, text))).toBe(expected));

test("errors far from an edit are those of a fresh document, and so are the fixes of their holes", () => {
  const sound = "let z := 0;\n".repeat(8);
  const text = `${sound}let a :=\n${sound}let b 2;\n${sound}`;
  for (const from of [3, text.indexOf("let b") - 84, text.length]) {
    const edit = { from, to: from, insert: from === 3 ? "  " : "\n" };
    const { errors } = openDocument(lets, text).edit(edit);
    expect(errors).toEqual(openDocument(lets, applied(text, edit)).errors);
  }
});

test("a mend is taken back if a far edit does its work", () => {
  const list = P.regexp(/\(?a+/).pipe(C.chain((run) => (run[0] === "(" ? P.string(")") : P.eof())));
  const document = openDocument(list.pipe(C.skip("!")), "a".repeat(99) + ")");
  expect(document.edit({ from: 0, to: 0, insert: "(" }).errors).toMatchObject([
    { fix: { from: 101, to: 101, insert: "!" } },
  ]);
});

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
