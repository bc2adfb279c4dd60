import { expect, test } from "@jest/globals";
import { alt, anyOrder, integer, rest, seq, string, succeed } from "pipeparse";
import { many, mark, next, optional, required, skip } from "pipeparse/combinators";
import { lint, sample, toEbnf } from "pipeparse/inspect";
import { error, refuses, split, value } from "../../support/verdict.js";
import { expectExact } from "../stream/support.js";

const field = (name) => string(name).pipe(next(integer()));
const parts = { w: field("w"), h: field("h").pipe(optional(1)), x: string("x").pipe(many()) };
const plain = anyOrder(parts);
const listed = anyOrder(parts, { separator: "," });

test("parts come in any order, and the object keeps its own", () => {
  for (const input of ["w2h3xx", "xxh3w2", "h3w2xx"])
    expect(JSON.stringify(value(plain, input))).toBe('{"w":2,"h":3,"x":["x","x"]}');
  expect(value(listed, "x,h3,w2")).toEqual({ w: 2, h: 3, x: ["x"] });
});

test("only a part that can match nothing may be missing", () => {
  expect(value(listed, "w2")).toEqual({ w: 2, h: 1, x: [] });
  expect(error(plain, "h3")).toBe('2-2 expected "w" or "x", found end of input');
  expect(error(listed, "h3")).toBe('2-2 expected ",", found end of input');
  expect(error(listed, "h3,")).toBe('3-3 expected "w" or "x", found end of input');
  expect(value(anyOrder({}), "")).toEqual({});
  expect(value(anyOrder({ a: "a", b: parts.x.pipe(mark()) }), "a").b.start.offset).toBe(1);
});

test("a repeated part is left unread, as is one that lacks its separator", () => {
  expect(split(plain, "w2w3")).toEqual([{ w: 2, h: 1, x: [] }, "w3"]);
  expect(split(listed, "w2,w3")[1]).toBe(",w3");
  expect(split(listed, "w2h3")).toEqual([{ w: 2, h: 1, x: [] }, "h3"]);
});

test("a part may commit", () => {
  const parser = seq(
    anyOrder({ a: seq("a", integer().pipe(required())).pipe(optional()) }),
    rest(),
  );
  expect(error(parser, "ax")).toBe('1-2 expected integer, found "x"');
});

test("any key is an own property", () => {
  expect(Object.keys(value(anyOrder({ ["__proto__"]: "a" }), "a"))).toEqual(["__proto__"]);
});

test("it streams", async () => {
  expect((await expectExact(listed.pipe(skip(";")), "w1;x,w22,h3;")).value).toHaveLength(2);
});

test("the tools see through it", () => {
  expect(lint(listed)).toEqual([]);
  expect(toEbnf(anyOrder({ a: "a", b: "b" }))).toBe('start ::= ? in any order ? ("a" | "b"){1,2}');
  const samples = sample(listed, { count: 20 });
  expect(samples.filter((text) => !listed.parse(text).ok)).toEqual([]);
  expect(new Set(samples.map((text) => text[0]))).toEqual(new Set("whx"));
});

test("bad arguments are refused", () => {
  refuses(() => anyOrder(["a"]), "anyOrder needs an object of parsers");
  refuses(() => anyOrder(parts, ","), "anyOrder needs an object as its options");
  refuses(() => anyOrder(parts, /,/), "{ separator }");
});

test("a separator with no part after it is the error, even if the parts left can only be empty", () => {
  const parser = anyOrder({ a: "a", none: succeed(0) }, { separator: alt(" ", "-") });
  for (let run = 0; run < 3; run++)
    expect(parser.parse("a-").error).toMatchObject({
      span: { start: { offset: 2 } },
      expected: [],
    });
});
