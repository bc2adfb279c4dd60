import { expect, test } from "@jest/globals";
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";

const a = P.string("a");

// The compiler and the tools go by these, and fall back in silence on what they do not know.
test.each([
  ["string", a, { kind: "literal", text: "a" }],
  ["charWhere", P.charWhere(() => true, "any"), { kind: "unit" }],
  ["alt", P.alt(a, "b"), { kind: "choice" }],
  ["many", a.pipe(C.many()), { kind: "repeat", min: 0, max: Infinity }],
  ["manyTill", a.pipe(C.manyTill("b")), { kind: "repeat", until: true }],
  ["to", a.pipe(C.to(1)), { kind: "transform", mode: "constant", value: 1 }],
  ["text", a.pipe(C.text()), { kind: "transform", mode: "text" }],
  ["attempt", a.pipe(C.attempt()), { kind: "commit", mode: "attempt" }],
  ["aligned", a.pipe(C.aligned()), { kind: "block", aligned: true }],
  ["generate", P.generate(function* () {}), { kind: "dynamic", mode: "generate" }],
  ["precedence", a.pipe(C.precedence([[C.prefix("-", String)]])), { kind: "precedence" }],
  ["balanced", P.balanced("(", ")"), { kind: "balanced" }],
  ["debug", a.pipe(C.debug()), { kind: "wrapper", name: "debug" }],
  ["scoped", a.pipe(C.scoped(P.variable(0), (n) => n)), { kind: "wrapper", name: "scoped" }],
  ["a bad count", a.pipe(C.times(-1)), { kind: "primitive", name: "times" }],
])("the description of %s", (_, parser, description) => {
  expect(parser.node).toMatchObject(description);
});
