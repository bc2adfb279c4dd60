import { expect, test } from "@jest/globals";
import { openDocument, repair } from "pipeparse/editor";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import { seeded } from "../../bench/repair/slips.js";
import { withFixes } from "../support/fixes.js";
import { checkDocument, show, styled } from "./support.js";

test("a document has the errors that repair gives", () => {
  const text = '[1 2, {"a": ?? 3}, tru';
  expect(openDocument(json, text).errors).toEqual(json.pipe(repair()).parse(text).errors);
});

test("what a fix takes out is an error node, and the rest of the tree stands", () => {
  const document = openDocument(json, "[1, ?? 2, tru, [3");
  expect(show(document)).toBe(
    '(Value(Array("[" Value("1") "," " " error:"??" " " Value("2") "," " " Value(error:"tru") "," " " Value(Array("[" Value("3"))))))',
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
  expect(document.errors.length).toBeGreaterThan(5);
});
