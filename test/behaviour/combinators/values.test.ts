import { describe, expect, test } from "@jest/globals";
import { digit, ignore, integer, lazy, letter, seq, string, succeed } from "pipeparse";
import { anyByte } from "pipeparse/binary";
import {
  and,
  append,
  between,
  chain,
  combine,
  followedBy,
  join,
  lexeme,
  many,
  map,
  mapSpan,
  mark,
  must,
  named,
  next,
  node,
  notFollowedBy,
  optional,
  or,
  skip,
  tap,
  text,
  times,
  to,
  tryMap,
} from "pipeparse/combinators";
import { anyItem } from "pipeparse/tokens";
import { error, settled, split, value } from "../../support/verdict.js";

const at = (offset, line, column) => ({ offset, line, column });

test("map, to, tap and combine", () => {
  expect(value(digit().pipe(map((...all) => all)), "1")).toEqual(["1"]);
  const constant = {};
  expect(value(digit().pipe(to(constant)), "1")).toBe(constant);
  expect(error(digit().pipe(to(1)), "x")).toBe('0-1 expected digit, found "x"');
  expect(value(digit().pipe(tap(() => "other")), "1")).toBe("1");
  expect(value(seq("a", ignore("b"), seq("c")).pipe(combine((a, c) => ({ a, c }))), "abc")).toEqual(
    { a: "a", c: ["c"] },
  );
});

describe("tryMap and must", () => {
  test("tryMap rejects only by returning the rejection", () => {
    const half = integer().pipe(tryMap((n, reject) => (n % 2 ? reject(`${n} is odd`) : n / 2)));
    expect(value(half, "8")).toBe(4);
    expect(error(seq("=", half), "=17;")).toBe("1-3 17 is odd");
    expect(value(digit().pipe(tryMap((_, reject) => void reject("unused"))), "1")).toBeUndefined();
    expect(value(digit().pipe(tryMap(() => ({ rejectedWith: "a" }))), "1")).toEqual({
      rejectedWith: "a",
    });
    expect(error(digit().pipe(tryMap((_, reject) => reject(""))), "1")).toBe("0-1 invalid value");
  });

  test("a rejection may be placed on a part", () => {
    const parser = seq("a", digit().pipe(mark()), "b").pipe(
      tryMap(([, part], reject) => reject("no", part)),
    );
    const span = { start: at(1, 1, 2), end: at(2, 1, 3) };
    expect(settled(parser, "a1b").error.span).toStrictEqual(span);
    expect(settled(parser, "a1b", { source: "f" }).error.span).toStrictEqual({
      ...span,
      source: "f",
    });
  });

  test("must makes its message from the value", () => {
    const byte = integer().pipe(
      must(
        (n) => n < 256,
        (n) => `${n} is too big`,
      ),
    );
    expect(value(byte, "255")).toBe(255);
    expect(error(byte, "256")).toBe("0-3 256 is too big");
  });
});

test("text is the matched input, and join makes one string", () => {
  expect(value(seq("=", seq(integer(), letter()).pipe(text())), "=01a")).toEqual(["=", "01a"]);
  expect(value(succeed(1).pipe(text()), "")).toBe("");
  expect(value(anyItem().pipe(times(2), text()), [1, 2, 3], { start: 1 })).toEqual([2, 3]);
  const bytes = Uint8Array.of(1, 2);
  const view = value(anyByte().pipe(text()), bytes, { start: 1 });
  expect([view.buffer === bytes.buffer, [...view]]).toEqual([true, [2]]);
  expect(value(letter().pipe(many(), join()), "ab")).toBe("ab");
  expect(value(letter().pipe(many(), join(", ")), "ab")).toBe("a, b");
});

test("mapSpan, mark and node give the place", () => {
  const read = (operator, options?) =>
    value(string("=").pipe(next(string("a\nb").pipe(operator))), "=a\nb", options);
  const span = { start: at(1, 1, 2), end: at(4, 2, 2) };
  expect(read(mapSpan((...all) => all))).toStrictEqual(["a\nb", span]);
  expect(read(mark())).toStrictEqual({ value: "a\nb", ...span });
  expect(read(node("N"))).toStrictEqual({ name: "N", value: "a\nb", ...span });
  expect(read(node("N"), { source: "f" })).toStrictEqual({
    name: "N",
    value: "a\nb",
    ...span,
    source: "f",
  });
});

test("and nests, and append extends", () => {
  expect(value(seq("a").pipe(and("b", ignore("-"), /c/), and()), "ab-c")).toEqual([
    [["a"], "b", "c"],
  ]);
  expect(value(seq("a").pipe(append(ignore("-"), seq("b")), append("c")), "a-bc")).toEqual([
    "a",
    ["b"],
    "c",
  ]);
  const shared = Object.freeze([1]);
  expect(value(succeed(shared).pipe(append("a")), "a")).toEqual([1, "a"]);
});

test("next, skip, between and lexeme keep one value", () => {
  expect(value(letter().pipe(next(/\d/)), "a1")).toBe("1");
  expect(value(letter().pipe(skip(/\d/)), "a1")).toBe("a");
  expect(value(letter().pipe(between("|")), "|a|")).toBe("a");
  expect(value(letter().pipe(between("|", "")), "|a")).toBe("a");
  expect(error(letter().pipe(between("(", ")")), "(a(")).toBe('2-3 expected ")", found "("');
  const token = lexeme(/ */);
  expect(value(seq(token("a"), token(/b/), digit().pipe(token)), "a  b1 ")).toEqual([
    "a",
    "b",
    "1",
  ]);
  expect(error(token("a"), " a")).toBe('0-1 expected "a", found " "');
});

test("chain lets the value pick what follows", () => {
  const doubled = letter().pipe(chain((char) => char));
  expect(value(doubled.pipe(many()), "aabb")).toEqual(["a", "b"]);
  expect(error(doubled, "ab")).toBe('1-2 expected "a", found "b"');
  expect(value(succeed(0).pipe(chain(() => /a+/)), "aa")).toBe("aa");
});

test("followedBy and notFollowedBy leave what follows", () => {
  expect(split(letter().pipe(followedBy("(")), "f(")).toEqual(["f", "("]);
  expect(error(letter().pipe(followedBy("(")), "f[")).toBe('1-2 expected "(", found "["');
  expect(split(letter().pipe(notFollowedBy("(")), "f[")).toEqual(["f", "["]);
  expect(error(letter().pipe(notFollowedBy("(")), "f(")).toBe('1-2 unexpected "("');
});

test("or and optional backtrack", () => {
  expect(value(string("a").pipe(or("ab", /b/), many()), "ab")).toEqual(["a", "b"]);
  expect(split(seq("a", "b").pipe(optional()), "ac")).toEqual([undefined, "ac"]);
  expect(value(digit().pipe(optional(null)), "")).toBeNull();
  expect(value(digit().pipe(optional(null)), "1")).toBe("1");
  expect(value(succeed(undefined).pipe(optional(1)), "")).toBeUndefined();
});

test("named changes no result", () => {
  for (const parser of [digit(), lazy(() => digit())]) {
    expect(value(parser.pipe(named("N")), "1")).toBe("1");
    expect(parser.pipe(named("N")).parse("x")).toEqual(parser.parse("x"));
  }
});
