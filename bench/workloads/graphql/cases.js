import { parse } from "./graphql-js.js";

export const expected = (text) => parse(text);

/** Only some contenders give locations, and plain spans end later than trimmed ones. */
export const comparable = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === "loc" ? undefined : value)));

export const valid = [
  "query Q($a: [A!] = [1.5]) { b: c(d: $a) @e { ...F ... on G { h } } }",
  'extend type T implements A & B { """\n  a\n   b\n""" f(a: A = "\\u{e9}"): F! } # c',
].map((text) => [text, parse(text)]);

export const invalid = [
  "",
  "{ a",
  "type T { a }",
  "{ a(b: 01) }",
  '{ a(b: "\\x") }',
  "extend type T",
];
