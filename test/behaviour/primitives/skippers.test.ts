import {
  abort,
  alt,
  balanced,
  eof,
  GrammarError,
  quoted,
  seq,
  skipPast,
  skipUntil,
  string,
} from "pipeparse";
import { byte } from "pipeparse/binary";
import { required } from "pipeparse/combinators";
import { item } from "pipeparse/tokens";
import { outcome } from "../../support/outcome.js";

const start = (parser, input) => outcome(parser, input, { prefix: true });
const is = (value) => item((found) => found === value, value);

test.each([
  ["skipPast", skipPast(";"), "ab;c;", 3],
  ["skipPast, at once", skipPast(";"), ";;", 1],
  ["skipPast, with no match", skipPast(";"), "ab", 2],
  ["skipPast, on nothing", skipPast(";"), "", 0],
  ["skipPast a pattern", skipPast(/;+/), "a\n;;b", 4],
  ["skipPast, before stopAt", skipPast(";", { stopAt: "}" }), "a;}", 2],
  ["skipPast, at stopAt", skipPast(";", { stopAt: "}" }), "a};", 1],
  ["skipPast, where both match", skipPast(";", { stopAt: ";" }), "a;", 2],
  ["skipPast, with stopAt undefined", skipPast(";", { stopAt: undefined }), "a};", 3],
  ["skipPast bytes", skipPast(byte(0)), Uint8Array.of(200, 0, 1), 2],
  ["skipPast items", skipPast(is(";"), { stopAt: is("}") }), [undefined, 0, "}", ";"], 2],
  ["skipUntil", skipUntil(";"), "ab;c;", 2],
  ["skipUntil, at once", skipUntil(";"), ";", 0],
  ["skipUntil, with no match", skipUntil(";"), "ab", 2],
  ["skipUntil, by whole code points", skipUntil(/\ude00/), "😀a", 3],
  ["balanced", balanced("(", ")"), "()()", 2],
  ["balanced, nested", balanced("(", ")"), "(a(b)(c(d)))e)", 12],
  ["balanced words", balanced("begin", /end\b/), "begin begin ends end end end", 24],
  ["balanced, with one mark for both", balanced("|", "|"), "|a|b|", 3],
  ["balanced, closed by the end", balanced("(", alt(")", eof())), "((a", 3],
  ["balanced bytes", balanced(byte(1), byte(2)), Uint8Array.of(1, 1, 9, 2, 2, 2), 5],
  ["balanced items", balanced(is("("), is(")")), ["(", null, ")", ")"], 3],
])("%s", (_, skipper, input, end) => {
  expect(start(skipper, input)).toStrictEqual({ value: undefined, end });
});

test.each([
  ["a()", '0: expected "(", found "a"'],
  ["", '0: expected "(", found end of input'],
  ["(a(b)", '5: expected "(" or ")", found end of input'],
])("balanced fails on %j, and can be backtracked from", (input, error) => {
  expect(start(balanced("(", ")"), input)).toEqual({ errors: [error] });
  expect(start(alt(balanced("(", ")"), ""), input)).toEqual({ value: "", end: 0 });
});

test("a commit or an abort in a mark stands", () => {
  const strict = seq(";", string(";").pipe(required()));
  expect(start(skipPast(strict), "a;b;;").errors).toEqual(['2: expected ";", found "b"']);
  expect(start(balanced("(", seq(")", abort("stop"))), "(a))").errors).toEqual(["3: stop"]);
});

test("a mark may be any parser", () => {
  expect(start(skipPast(quoted()), 'a "b\\"" c').end).toBe(7);
});

test("an opening mark that matches nothing is a GrammarError", () => {
  expect(() => balanced(/\(?/, ")").parse("(a)")).toThrow(GrammarError);
});

test("long and deep input uses no stack", () => {
  const deep = "(".repeat(100_000) + ")".repeat(100_000);
  expect(start(balanced("(", ")"), deep + ")").end).toBe(200_000);
  expect(start(skipPast(";"), deep).end).toBe(200_000);
});
