import { expect, test } from "@jest/globals";
import { alt, integer, lazy, lookahead, seq, skipPast, take } from "pipeparse";
import * as C from "pipeparse/combinators";
import { refuses, settled } from "../../support/verdict.js";

const small = integer().pipe(
  C.warnUnless(
    (n) => n < 10,
    (n) => `${n} is large`,
  ),
);
const messages = (parser, input) => settled(parser, input).warnings?.map(({ message }) => message);

test("a warning lets the parse go on", () => {
  expect(settled(small.pipe(C.sepBy(",")), "1,22", { source: "a.cfg" })).toEqual({
    ok: true,
    value: [1, 22],
    warnings: [
      {
        kind: "warning",
        message: "22 is large",
        span: {
          start: { offset: 2, line: 1, column: 3 },
          end: { offset: 4, line: 1, column: 5 },
          source: "a.cfg",
        },
      },
    ],
  });
  expect(settled(small, "1")).toStrictEqual({ ok: true, value: 1 });
  expect(settled(small, "11;", { prefix: true })).toMatchObject({ end: 2, warnings: [{}] });
});

test("a reason gives it a code, data, a place and related places", () => {
  const reason = ([first, second]) => ({
    message: "twice",
    code: "twice",
    data: first.value,
    span: second,
    related: [{ message: "first", span: first }],
  });
  const pair = integer().pipe(
    C.mark(),
    C.sepBy(","),
    C.warnUnless(([a, b]) => a.value !== b.value, reason),
  );
  const at = (offset) => ({
    start: { offset, line: 1, column: offset + 1 },
    end: { offset: offset + 1, line: 1, column: offset + 2 },
  });
  expect(settled(pair, "7,7").warnings).toStrictEqual([
    {
      kind: "warning",
      message: "twice",
      code: "twice",
      data: 7,
      span: at(2),
      related: [{ message: "first", span: at(0) }],
    },
  ]);
});

test("warnings are in source order, with none from an abandoned branch", () => {
  const list = small.pipe(
    C.sepBy(","),
    C.between("[", "]"),
    C.warnUnless(() => false, "list"),
  );
  expect(messages(list, "[11,12]")).toEqual(["list", "11 is large", "12 is large"]);
  expect(messages(alt(seq(small, "!"), integer()), "11")).toBeUndefined();
  expect(messages(seq(lookahead(small), small), "11")).toEqual(["11 is large"]);
  expect(messages(take(2).pipe(C.reparse(small), C.many()), "1112")).toEqual([
    "11 is large",
    "12 is large",
  ]);
});

test("a recovered result has those of what was kept, and a plain failure has none", () => {
  const items = small.pipe(
    C.skip(";"),
    C.recover(skipPast(";"), () => null),
    C.many(),
  );
  expect(messages(items, "11;12x;13;")).toEqual(["11 is large", "13 is large"]);
  expect(settled(seq(small, ";"), "11")).not.toHaveProperty("warnings");
});

test("warnings do not defeat memo", () => {
  let calls = 0;
  const open = (message) => alt("(").pipe(C.warnUnless(() => (calls++, false), message));
  const nested = lazy(() =>
    alt(seq(open("a"), nested, "]"), seq(open("b"), nested, ")"), "x"),
  ).pipe(C.memo());
  const { warnings } = nested.parse("(".repeat(40) + "x" + ")".repeat(40));
  expect(warnings.map(({ message }) => message).join("")).toBe("b".repeat(40));
  expect(calls).toBe(80);
});

test("many warnings need no stack", () => {
  expect(small.pipe(C.sepBy(",")).parse(Array(50_000).fill(11).join()).warnings).toHaveLength(
    50_000,
  );
});

test("a promise or a missing message is refused", () => {
  refuses(
    () =>
      integer()
        .pipe(C.warnUnless(async () => false, "no"))
        .parse("1"),
    "warnUnless cannot wait",
  );
  refuses(() => C.warnUnless(() => false), "warnUnless needs a message");
});
